<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.edgewise</groupId>
    <artifactId>edgewise</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>edgewise-cli</artifactId>
  <description>The command line and the report.</description>

  <properties>
    <module.name>edgewise.cli</module.name>
    <internal.only>true</internal.only>
    <main.class>edgewise.cli.Main</main.class>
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
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <configuration>
          <outputFile>${project.build.directory}/edgewise.jar</outputFile>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
