<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.fvgrad</groupId>
    <artifactId>fvgrad</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>fvgrad-problems</artifactId>
  <description>Exact fields, model problems, formulas and case files</description>

  <properties>
    <module.name>org.fvgrad.problems</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.fvgrad</groupId>
      <artifactId>fvgrad-fvm</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.tomlj</groupId>
      <artifactId>tomlj</artifactId>
      <version>2.2.0</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <!-- The named benchmarks are these very files. -->
      <resource>
        <directory>../examples</directory>
        <targetPath>org/fvgrad/problems/examples</targetPath>
        <includes>
          <include>*.toml</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
