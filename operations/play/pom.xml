<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.tetragen</groupId>
    <artifactId>tetragen-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>tetragen-play</artifactId>
  <name>Tetragen play</name>
  <description>The reference SwMI and terminal as peers on the line protocol, and their logs.</description>

  <dependencies>
    <dependency>
      <groupId>dev.tetragen</groupId>
      <artifactId>tetragen-log</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.tetragen</groupId>
      <artifactId>tetragen-models</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.tetragen</groupId>
      <artifactId>tetragen-checker</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.tetragen</groupId>
      <artifactId>tetragen-store</artifactId>
      <version>${project.version}</version>
      <optional>true</optional>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- What the command line loads for 'play', beyond its own class path. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeArtifactIds>tetragen-models,tetragen-store,sqlite-jdbc</includeArtifactIds>
              <outputDirectory>${project.build.directory}/play</outputDirectory>
              <stripVersion>true</stripVersion>
              <overWriteReleases>true</overWriteReleases>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <outputDirectory>${project.build.directory}/play</outputDirectory>
        </configuration>
      </plugin>
    </plugins>
    <finalName>tetragen-play</finalName>
  </build>
</project>
