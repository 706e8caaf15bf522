<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- It has no parent, so that importing it pins the version of no other library. -->
  <groupId>dev.poim</groupId>
  <artifactId>poim-bom</artifactId>
  <version>0.1.0</version>
  <packaging>pom</packaging>
  <description>The versions of POIM's modules.</description>

  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0.txt</url>
    </license>
  </licenses>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.poim</groupId>
        <artifactId>category-api</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.poim</groupId>
        <artifactId>category-laws</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.poim</groupId>
        <artifactId>structures</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.poim</groupId>
        <artifactId>triple-graphs</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.poim</groupId>
        <artifactId>property-graphs</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.poim</groupId>
        <artifactId>systems</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.poim</groupId>
        <artifactId>poim-rules</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.poim</groupId>
        <artifactId>poim-sparql</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.poim</groupId>
        <artifactId>poim-cypher</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.poim</groupId>
        <artifactId>poim-diagrams</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.poim</groupId>
        <artifactId>poim-grammars</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.poim</groupId>
        <artifactId>poim-spark</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.poim</groupId>
        <artifactId>poim-cli</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <!-- Maven looks up the prefix of "spotless:apply" in the build's first project, which is this one. -->
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
