<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.tetragen</groupId>
    <artifactId>tetragen-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>tetragen-benchmarks</artifactId>
  <name>Tetragen benchmarks</name>
  <description>Generated code and the command line, measured against hand-written rivals.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <jmh.version>1.37</jmh.version>
    <kaitai.home>${project.build.directory}/kaitai</kaitai.home>
    <kaitai.sources>${project.build.directory}/generated-sources/kaitai</kaitai.sources>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.tetragen</groupId>
      <artifactId>tetragen-checker</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.tetragen</groupId>
      <artifactId>tetragen-models</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
    </dependency>
    <dependency>
      <groupId>io.kaitai</groupId>
      <artifactId>kaitai-struct-runtime</artifactId>
      <version>0.11</version>
    </dependency>
  </dependencies>

  <build>
    <finalName>benchmarks</finalName>
    <plugins>
      <plugin>
        <groupId>dev.tetragen</groupId>
        <artifactId>tetragen-maven-plugin</artifactId>
        <version>${project.version}</version>
        <executions>
          <execution>
            <goals>
              <goal>generate</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <executions>
          <execution>
            <id>fetch-kaitai</id>
            <phase>generate-sources</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>npm</executable>
              <commandlineArgs>install --prefix "${kaitai.home}" --prefer-offline --ignore-scripts --no-audit
                --no-fund --loglevel=error kaitai-struct-compiler@0.11.0 js-yaml@4.3.3</commandlineArgs>
            </configuration>
          </execution>
          <execution>
            <id>run-kaitai</id>
            <phase>generate-sources</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>node</executable>
              <commandlineArgs>src/main/kaitai/compile.js "${kaitai.sources}"</commandlineArgs>
              <environmentVariables>
                <NODE_PATH>${kaitai.home}/node_modules</NODE_PATH>
              </environmentVariables>
              <sourceRoot>${kaitai.sources}</sourceRoot>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>${jmh.version}</version>
            </path>
          </annotationProcessorPaths>
          <compilerArgs combine.children="append">
            <arg>-Xlint:-processing</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputDirectory>${project.build.directory}/lib</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
