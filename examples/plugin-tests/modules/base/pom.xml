<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>example</groupId>
    <artifactId>modules</artifactId>
    <version>1.0-SNAPSHOT</version>
  </parent>

  <artifactId>base</artifactId>

  <properties>
    <base.specs>src/main/tspec</base.specs>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.tetragen</groupId>
        <artifactId>tetragen-maven-plugin</artifactId>
        <configuration>
          <sourceDirectory>${base.specs}</sourceDirectory>
          <excludes>
            <exclude>drafts/**</exclude>
          </excludes>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
