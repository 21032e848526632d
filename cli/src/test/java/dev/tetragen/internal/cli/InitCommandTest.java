package dev.tetragen.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** examples/plugin-tests/newcomer builds a project that this command starts. */
class InitCommandTest {
  @TempDir Path folder;

  @Test
  void theProjectHasTheUsersNames() {
    Path project = folder.resolve("My <Radio> & co");

    assertThat(Call.of("init", project, "--package", "org.example.ptt").exitCode()).isZero();

    assertThat(project.resolve("pom.xml"))
        .content()
        .contains("<groupId>org.example.ptt<", "<artifactId>my-radio-co<");
    assertThat(project.resolve("src/test/java/org/example/ptt/FloorTest.java"))
        .content()
        .contains("package org.example.ptt;", "import org.example.ptt.floor.*;");
    assertThat(Call.of("fmt", "--check", project).exitCode()).isZero();
  }

  @Test
  void aFreshRepositoryKeepsItsIgnoreFile() throws IOException {
    Files.writeString(folder.resolve(".gitignore"), "mine");

    assertThat(Call.of("init", folder).out()).contains("pom.xml").doesNotContain(".gitignore");
    assertThat(folder.resolve(".gitignore")).hasContent("mine");
  }

  @ParameterizedTest
  @ValueSource(strings = {"pom.xml", "src"})
  void aFileInTheWayLeavesTheFolderAsItWas(String name) throws IOException {
    Files.writeString(folder.resolve(name), "mine");

    Call call = Call.of("init", folder);

    assertThat(call.exitCode()).isOne();
    assertThat(call.err()).contains(folder.resolve(name).toString());
    assertThat(folder.toFile().list()).containsExactly(name);
    assertThat(folder.resolve(name)).hasContent("mine");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "a..b", "../up", "my-radio", "com.class", "java.radio", "$1"})
  void aPackageThatJavaRefusesIsAWrongCall(String name) {
    Call call = Call.of("init", folder, "--package", name);

    assertThat(call.exitCode()).isEqualTo(2);
    assertThat(call.err()).contains("'" + name + "' cannot be the package");
    assertThat(folder).isEmptyDirectory();
  }
}
