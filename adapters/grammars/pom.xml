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

  <artifactId>poim-grammars</artifactId>
  <description>GROOVE's and AGG's grammars, as rewriting systems.</description>

  <properties>
    <module.name>dev.poim.grammars</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.poim</groupId>
      <artifactId>systems</artifactId>
    </dependency>
  </dependencies>
</project>
