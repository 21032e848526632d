<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.tetragen</groupId>
    <artifactId>tetragen-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>tetragen-network-example</artifactId>
  <name>Tetragen network example</name>
  <description>Three terminals and two SwMIs that play a script over the line protocol.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.tetragen</groupId>
      <artifactId>tetragen-play</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
