<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.poim</groupId>
    <artifactId>poim-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>category-laws</artifactId>
  <description>The laws of the capabilities, as a kit for a model's tests.</description>

  <properties>
    <module.name>dev.poim.laws</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.poim</groupId>
      <artifactId>category-api</artifactId>
    </dependency>
    <!-- The laws do not call it, but a project may have come to get its jqwik from this kit. -->
    <!-- Not jqwik-api and jqwik-engine: a level further down, their JUnit version gives way to the user's own. -->
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <scope>compile</scope>
    </dependency>
  </dependencies>
</project>
