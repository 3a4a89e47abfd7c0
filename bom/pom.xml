<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.mathconst</groupId>
    <artifactId>mathconst-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>mathconst-bom</artifactId>
  <packaging>pom</packaging>
  <description>The versions of mathconst's artifacts, for a build to import.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.mathconst</groupId>
        <artifactId>mathconst-runtime</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.mathconst</groupId>
        <artifactId>mathconst-processor</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.mathconst</groupId>
        <artifactId>mathconst-generator</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.mathconst</groupId>
        <artifactId>mathconst-generator-cli</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.mathconst</groupId>
        <artifactId>mathconst-maven-plugin</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.mathconst</groupId>
        <artifactId>mathconst-gradle-plugin</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>
</project>
