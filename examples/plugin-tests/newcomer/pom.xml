<?xml version="1.0" encoding="UTF-8"?>
<!-- setup.groovy makes both modules, which inherit nothing from here. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>example</groupId>
  <artifactId>newcomer</artifactId>
  <version>1.0-SNAPSHOT</version>
  <packaging>pom</packaging>

  <modules>
    <module>started</module>
    <module>pasted</module>
  </modules>
</project>
