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

  <artifactId>poim-cypher</artifactId>
  <description>Property-graph files and Cypher.</description>

  <properties>
    <module.name>dev.poim.cypher</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.poim</groupId>
      <artifactId>property-graphs</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.poim</groupId>
      <artifactId>triple-graphs</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.poim</groupId>
      <artifactId>poim-rules</artifactId>
    </dependency>
    <dependency>
      <groupId>org.neo4j</groupId>
      <artifactId>cypher-v5-antlr-parser</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
    </dependency>
  </dependencies>

  <profiles>
    <!-- The oracles are large, and the launcher's build runs no test. Neo4j is GPL: it is for tests only. -->
    <profile>
      <id>oracles</id>
      <activation>
        <property>
          <name>!maven.test.skip</name>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>org.neo4j</groupId>
          <artifactId>neo4j</artifactId>
          <version>5.26.30</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>org.opencypher</groupId>
          <artifactId>tck</artifactId>
          <version>1.0.0-M23</version>
          <scope>test</scope>
          <exclusions>
            <exclusion>
              <groupId>*</groupId>
              <artifactId>*</artifactId>
            </exclusion>
          </exclusions>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
