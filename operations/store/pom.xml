<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.tetragen</groupId>
    <artifactId>tetragen-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>tetragen-store</artifactId>
  <name>Tetragen store</name>
  <description>A durable store and an audit trail for the reference SwMI, in an SQLite file.</description>

  <dependencies>
    <dependency>
      <groupId>dev.tetragen</groupId>
      <artifactId>tetragen-models</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.xerial</groupId>
      <artifactId>sqlite-jdbc</artifactId>
      <version>3.53.4.0</version>
    </dependency>
  </dependencies>
</project>
