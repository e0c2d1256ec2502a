<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.edgewise</groupId>
    <artifactId>edgewise</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>edgewise-examples</artifactId>
  <description>Short programs and problem files, each run by a test.</description>

  <properties>
    <module.name>edgewise.examples</module.name>
    <internal.only>true</internal.only>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.edgewise</groupId>
      <artifactId>edgewise-rational-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.edgewise</groupId>
      <artifactId>edgewise-solver</artifactId>
    </dependency>
    <dependency>
      <groupId>org.edgewise</groupId>
      <artifactId>edgewise-io</artifactId>
    </dependency>
    <dependency>
      <groupId>org.edgewise</groupId>
      <artifactId>edgewise-checker</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-ddense</artifactId>
    </dependency>
    <dependency>
      <groupId>com.hazelcast</groupId>
      <artifactId>hazelcast</artifactId>
    </dependency>
  </dependencies>
</project>
