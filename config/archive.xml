<?xml version="1.0" encoding="UTF-8"?>
<!-- What the archive holds. It keeps the checkout's layout, so that one launcher and one manual serve both. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 http://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>archive</id>
  <formats>
    <format>zip</format>
    <format>tar.gz</format>
  </formats>

  <files>
    <file>
      <source>${project.basedir}/../fvgrad</source>
      <fileMode>0755</fileMode>
      <lineEnding>lf</lineEnding>
    </file>
    <file>
      <source>${project.basedir}/../fvgrad.cmd</source>
      <lineEnding>crlf</lineEnding>
    </file>
    <file>
      <source>${project.build.directory}/fvgrad.jar</source>
    </file>
    <file>
      <source>${project.build.directory}/fvgrad.bash</source>
      <outputDirectory>completion</outputDirectory>
      <lineEnding>lf</lineEnding>
    </file>
  </files>

  <fileSets>
    <fileSet>
      <directory>${project.basedir}/..</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>README.md</include>
        <include>LICENSE</include>
        <include>CITATION.cff</include>
        <include>config/java.options</include>
        <include>config/collector.options</include>
        <include>config/one-mesh.options</include>
        <include>docs/**</include>
        <include>examples/**</include>
        <include>licenses/**</include>
      </includes>
    </fileSet>
  </fileSets>

  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
    </dependencySet>
  </dependencySets>
</assembly>
