<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>example</groupId>
    <artifactId>siblings</artifactId>
    <version>1.0-SNAPSHOT</version>
  </parent>

  <artifactId>room</artifactId>

  <dependencies>
    <dependency>
      <groupId>example</groupId>
      <artifactId>lamp</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
