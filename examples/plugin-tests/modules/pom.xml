<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>example</groupId>
  <artifactId>modules</artifactId>
  <version>1.0-SNAPSHOT</version>
  <packaging>pom</packaging>

  <modules>
    <module>base</module>
    <module>app</module>
    <module>skipped</module>
  </modules>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <!-- The generated Java must not depend on the project's encoding. -->
    <project.build.sourceEncoding>US-ASCII</project.build.sourceEncoding>
    <tetragen.version>0.1.0</tetragen.version>
    <edition>first</edition>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.tetragen</groupId>
      <artifactId>tetragen-runtime</artifactId>
      <version>${tetragen.version}</version>
    </dependency>
  </dependencies>

  <build>
    <finalName>${edition}</finalName>
    <plugins>
      <plugin>
        <groupId>dev.tetragen</groupId>
        <artifactId>tetragen-maven-plugin</artifactId>
        <version>${tetragen.version}</version>
        <executions>
          <execution>
            <goals>
              <goal>generate</goal>
              <goal>check</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
        <configuration>
          <!-- So the compiler deletes no stale class by itself. -->
          <useIncrementalCompilation>false</useIncrementalCompilation>
          <compilerArgs>
            <arg>-Xlint:all</arg>
            <arg>-Werror</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.6</version>
      </plugin>
    </plugins>
  </build>
</project>
