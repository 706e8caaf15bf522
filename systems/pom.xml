<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.poim</groupId>
    <artifactId>poim-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>systems</artifactId>
  <description>The language of rewriting systems, and a Java face without type parameters.</description>

  <properties>
    <module.name>dev.poim.systems</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.poim</groupId>
      <artifactId>structures</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.poim</groupId>
      <artifactId>category-laws</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.poim</groupId>
      <artifactId>poim-rules</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.poim</groupId>
      <artifactId>triple-graphs</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
