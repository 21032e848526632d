<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>example</groupId>
    <artifactId>siblings</artifactId>
    <version>1.0-SNAPSHOT</version>
  </parent>

  <artifactId>lamp</artifactId>

  <properties>
    <tetragen.sourceDirectory>${lamp.specs}</tetragen.sourceDirectory>
  </properties>
</project>
