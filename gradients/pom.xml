<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.fvgrad</groupId>
    <artifactId>fvgrad</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>fvgrad-gradients</artifactId>
  <description>Gradient schemes: values in, gradients out</description>

  <properties>
    <module.name>org.fvgrad.gradients</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.fvgrad</groupId>
      <artifactId>fvgrad-grids</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
