package dev.tetragen.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
  @TempDir Path root;

  private int sync(String owner, String... names) throws IOException {
    return new OutputFolder(root, owner).sync(files(names));
  }

  private static Map<String, String> files(String... names) {
    return Arrays.stream(names)
        .collect(Collectors.toMap(name -> name, name -> "// " + OutputFolder.MARK + ": " + name));
  }

  @Test
  void anUnchangedFileIsNotWrittenAgain() throws IOException {
    sync("java", "a/A.java");
    Files.setLastModifiedTime(root.resolve("a/A.java"), FileTime.fromMillis(0));

    assertThat(sync("java", "a/A.java")).isZero();
    assertThat(Files.getLastModifiedTime(root.resolve("a/A.java")).toMillis()).isZero();
  }

  @Test
  void onlyItsOwnStaleFilesAreDeleted() throws IOException {
    sync("first", "a/Old.java", "b/Gone.java");
    sync("second", "a/Other.java");
    Files.writeString(root.resolve("a/Mine.java"), "class Mine {}");

    sync("first", "a/New.java");

    assertThat(root.resolve("a").toFile().list())
        .containsExactlyInAnyOrder("New.java", "Other.java", "Mine.java");
    assertThat(root.resolve("b")).doesNotExist();
  }

  @Test
  void aUsersFileStopsTheRunBeforeAnythingIsWritten() throws IOException {
    Files.writeString(root.resolve("B.java"), "class B {}");

    assertThatThrownBy(() -> sync("java", "A.java", "B.java"))
        .hasMessageEndingWith(
            "B.java: Tetragen did not write this file, and will not overwrite it");
    assertThat(root.resolve("A.java")).doesNotExist();
    assertThat(root.resolve("B.java")).hasContent("class B {}");
  }

  @Test
  void runsOnDifferentSpecsCanShareAFolder() throws IOException {
    new OutputFolder(root, "java").syncWithinFolders(files("a/Old.java", "b/Kept.java"));

    new OutputFolder(root, "java").syncWithinFolders(files("a/New.java"));

    assertThat(root.resolve("a").toFile().list()).containsExactly("New.java");
    assertThat(root.resolve("b/Kept.java")).exists();
  }
}
