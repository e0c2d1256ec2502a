<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.edgewise</groupId>
    <artifactId>edgewise</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>edgewise-checker</artifactId>
  <description>Judges a certificate, sharing no code with what wrote it.</description>

  <properties>
    <module.name>edgewise.checker</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.jscience</groupId>
      <artifactId>jscience</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.tomlj</groupId>
      <artifactId>tomlj</artifactId>
    </dependency>
  </dependencies>
</project>
