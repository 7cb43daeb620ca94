<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.fvgrad</groupId>
    <artifactId>fvgrad</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>fvgrad-validation</artifactId>
  <description>Error norms, convergence studies, suites and reports</description>

  <properties>
    <module.name>org.fvgrad.validation</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.fvgrad</groupId>
      <artifactId>fvgrad-problems</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.samskivert</groupId>
      <artifactId>jmustache</artifactId>
      <version>1.16</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
      <version>2.23.0</version>
    </dependency>
  </dependencies>
</project>
