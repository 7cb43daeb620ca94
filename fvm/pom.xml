<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.fvgrad</groupId>
    <artifactId>fvgrad</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>fvgrad-fvm</artifactId>
  <description>A cell-centred finite-volume solver for steady convection-diffusion</description>

  <properties>
    <module.name>org.fvgrad.fvm</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.fvgrad</groupId>
      <artifactId>fvgrad-gradients</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.googlecode.matrix-toolkits-java</groupId>
      <artifactId>mtj</artifactId>
      <version>1.0.4</version>
      <exclusions>
        <!-- 15 MB of native libraries; the pure Java LAPACK below is enough. -->
        <exclusion>
          <groupId>com.github.fommil.netlib</groupId>
          <artifactId>all</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>com.github.fommil.netlib</groupId>
      <artifactId>core</artifactId>
      <version>1.1.2</version>
    </dependency>
  </dependencies>
</project>
