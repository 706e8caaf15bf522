<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.poim</groupId>
    <artifactId>poim-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>poim-diagrams</artifactId>
  <description>Pictures of graphs and derivations.</description>

  <properties>
    <module.name>dev.poim.diagrams</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.poim</groupId>
      <artifactId>structures</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.poim</groupId>
      <artifactId>poim-rules</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.poim</groupId>
      <artifactId>systems</artifactId>
    </dependency>
    <dependency>
      <groupId>org.eclipse.elk</groupId>
      <artifactId>org.eclipse.elk.alg.layered</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.poim</groupId>
      <artifactId>poim-sparql</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.poim</groupId>
      <artifactId>property-graphs</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>test</scope>
    </dependency>
    <!-- ELK needs it, but does not declare it. -->
    <dependency>
      <groupId>org.eclipse.xtext</groupId>
      <artifactId>org.eclipse.xtext.xbase.lib</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <profiles>
    <!-- The launcher's build runs no test, so it need not fetch this. -->
    <profile>
      <id>browser</id>
      <activation>
        <property>
          <name>!maven.test.skip</name>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>org.seleniumhq.selenium</groupId>
          <artifactId>selenium-chrome-driver</artifactId>
          <version>4.53.0</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
