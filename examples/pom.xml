<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.poim</groupId>
    <artifactId>poim-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>poim-examples</artifactId>
  <description>Runnable programs that use the public API only.</description>

  <properties>
    <module.name>dev.poim.examples</module.name>
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.poim</groupId>
      <artifactId>poim-sparql</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.poim</groupId>
      <artifactId>category-laws</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.poim</groupId>
      <artifactId>poim-cypher</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.poim</groupId>
      <artifactId>poim-diagrams</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.poim</groupId>
      <artifactId>systems</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <workingDirectory>${maven.multiModuleProjectDirectory}</workingDirectory>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
