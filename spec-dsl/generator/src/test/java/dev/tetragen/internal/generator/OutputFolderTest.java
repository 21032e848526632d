package dev.tetragen.internal.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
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

  @Test
  void aFileThatMovesToAnotherOwnerStays() throws IOException {
    sync("second", "Moved.java");

    sync("first", "Moved.java");
    sync("second");

    assertThat(root.resolve("Moved.java")).exists();
    assertThat(sync("first")).isOne();
  }

  @Test
  void aFileThatTheUserHasTakenOverIsNeitherOverwrittenNorDeleted() throws IOException {
    sync("java", "A.java");
    Files.writeString(root.resolve("A.java"), "class A {}");

    assertThatThrownBy(() -> sync("java", "A.java")).hasMessageContaining("will not overwrite");
    sync("java");

    assertThat(root.resolve("A.java")).hasContent("class A {}");
  }

  @Test
  void aManifestCannotReachOutOfItsFolder() throws IOException {
    Path outside = Files.writeString(root.resolve("outside.txt"), "mine");
    Path folder = Files.createDirectory(root.resolve("out"));
    Files.writeString(folder.resolve(".tetragen-java"), "../outside.txt\n" + outside + "\n\0\n");

    new OutputFolder(folder, "java", names -> assertThat(names).isEmpty()).sync(Map.of());

    assertThat(outside).exists();
  }

  @Test
  void theRunAfterAnInterruptedOneRepairsIt() throws IOException {
    sync("java", "a/Kept.java", "a/Zeroed.java", "a/Old.java");
    // A file in the place of a folder stops the run after it has written b/Early.java.
    Files.writeString(root.resolve("c"), "");
    Map<String, String> next = new TreeMap<>(files("a/Kept.java", "a/Zeroed.java"));
    next.putAll(files("b/Early.java", "c/Late.java"));
    assertThatThrownBy(() -> new OutputFolder(root, "java").sync(next))
        .isInstanceOf(IOException.class);
    assertThat(root.resolve("b/Early.java")).exists();
    Files.writeString(root.resolve("b/.tetragen.draft"), "// Gener");
    Files.write(root.resolve("a/Zeroed.java"), new byte[30]);

    sync("java", "a/Kept.java", "a/Zeroed.java");

    assertThat(root.resolve("a").toFile().list())
        .containsExactlyInAnyOrder("Kept.java", "Zeroed.java");
    assertThat(root.resolve("a/Zeroed.java")).content().contains(OutputFolder.MARK);
    assertThat(root.resolve("b")).doesNotExist();
  }
}
