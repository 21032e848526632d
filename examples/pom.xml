<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.tetragen</groupId>
    <artifactId>tetragen-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>tetragen-examples</artifactId>
  <name>Tetragen examples</name>
  <description>Builds each standalone example as a stranger would, outside this reactor.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <standalone.folder>${project.build.directory}/stand alone</standalone.folder>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.tetragen</groupId>
      <artifactId>tetragen-runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.tetragen</groupId>
      <artifactId>tetragen-maven-plugin</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.tetragen</groupId>
      <artifactId>tetragen-models</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <!-- Only so that it is built first. -->
    <dependency>
      <groupId>dev.tetragen</groupId>
      <artifactId>tetragen-archive</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <!-- The example's own POM stays as plain as a user's, so its Java is compiled here too, for the linter. -->
    <sourceDirectory>quickstart/src/main/java</sourceDirectory>
    <testSourceDirectory>quickstart/src/test/java</testSourceDirectory>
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
            <configuration>
              <sourceDirectory>quickstart/src/main/tspec</sourceDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-invoker-plugin</artifactId>
        <version>3.10.1</version>
        <configuration>
          <projectsDirectory>${project.basedir}</projectsDirectory>
          <pomIncludes>
            <pomInclude>quickstart/pom.xml</pomInclude>
            <pomInclude>plugin-tests/*/pom.xml</pomInclude>
          </pomIncludes>
          <cloneProjectsTo>${standalone.folder}/projects</cloneProjectsTo>
          <cloneClean>true</cloneClean>
          <localRepositoryPath>${standalone.folder}/repository</localRepositoryPath>
          <settingsFile>settings.xml</settingsFile>
          <mergeUserSettings>true</mergeUserSettings>
          <scope>test</scope>
          <goals>
            <goal>verify</goal>
          </goals>
          <mavenOpts>-XX:TieredStopAtLevel=1 -XX:+IgnoreUnrecognizedVMOptions -XX:+NeverActAsServerClassMachine</mavenOpts>
          <scriptVariables>
            <checkout>${project.basedir}/..</checkout>
            <version>${project.version}</version>
          </scriptVariables>
          <preBuildHookScript>setup</preBuildHookScript>
          <postBuildHookScript>verify</postBuildHookScript>
          <streamLogsOnFailures>true</streamLogsOnFailures>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>install</goal>
              <goal>run</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- The examples build in a path with a space, and with an accent where Java can name one. -->
    <profile>
      <id>accents</id>
      <activation>
        <property>
          <name>sun.jnu.encoding</name>
          <value>UTF-8</value>
        </property>
      </activation>
      <properties>
        <standalone.folder>${project.build.directory}/stand aloné</standalone.folder>
      </properties>
    </profile>
  </profiles>
</project>
