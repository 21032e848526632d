package dev.tetragen.internal.maven;

import static dev.tetragen.internal.maven.TestProject.PACKED;
import static dev.tetragen.internal.maven.TestProject.SOURCES;
import static dev.tetragen.internal.maven.TestProject.execution;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a build does with the output of the one before. */
class RebuildTest {
  private static final String CLASSES = "target/classes";

  private TestProject project;
  private Path spec;

  @BeforeEach
  void buildOnce(@TempDir Path root) throws Exception {
    project = new TestProject(root);
    project.declare(execution("generate", "default"));
    spec = project.write("src/main/tspec/a.tspec", "spec a\nelement A { x : u3 }");
    project.build();
    for (String name : List.of("a/A.class", "a/A$Builder.class", "META-INF/tspec/a/a.tspec")) {
      project.write(CLASSES + "/" + name, "");
    }
  }

  @Test
  void anUnchangedBuildTouchesNothing() throws Exception {
    List<Path> all;
    try (Stream<Path> entries = Files.walk(project.root.resolve("target"))) {
      all = entries.toList();
    }
    for (Path each : all) {
      Files.setLastModifiedTime(each, FileTime.fromMillis(0));
    }

    project.build();

    assertThat(all).allMatch(each -> each.toFile().exists() && each.toFile().lastModified() == 0);
  }

  @Test
  void whatAnotherVersionOfThePluginWroteIsReplacedWithItsClasses() throws Exception {
    Path java = project.root.resolve(SOURCES + "/a/A.java");
    String current = Files.readString(java);
    Files.writeString(java, current + "// older");

    project.build();

    assertThat(java).hasContent(current);
    assertThat(project.files(CLASSES)).containsExactly("META-INF/tspec/a/a.tspec");
  }

  @Test
  void aRenameLeavesNoSourceClassOrSpecButSparesTheUsersFiles() throws Exception {
    project.write(CLASSES + "/a/Another.class", "");
    project.write(CLASSES + "/a/A.properties", "");
    project.write(SOURCES + "/a/Mine.java", "");
    Files.delete(spec);
    project.write("src/main/tspec/b.tspec", "spec b\nelement B { x : u3 }");

    project.build();

    assertThat(project.files(SOURCES)).containsExactly("a/Mine.java", "b/B.java");
    assertThat(project.files(PACKED)).containsExactly("b/b.tspec");
    assertThat(project.files(CLASSES)).containsExactly("a/A.properties", "a/Another.class");
  }

  @Test
  void deletingTheLastSpecLeavesNothing() throws Exception {
    Files.delete(spec);
    Files.delete(spec.getParent());

    project.build();

    assertThat(project.root.resolve(SOURCES)).doesNotExist();
    assertThat(project.root.resolve(CLASSES)).isEmptyDirectory();
  }

  @Test
  void theOutputOfARemovedExecutionGoes() throws Exception {
    project.write("other/b.tspec", "spec b\nelement B { x : u3 }");
    project.declare(execution("generate", "renamed", "sourceDirectory=other"));

    project.build();

    assertThat(project.files(SOURCES)).containsExactly("b/B.java");
    assertThat(project.files(CLASSES)).isEmpty();
  }

  @Test
  void aRunFromTheCommandLineErasesNothingAndLeavesNothingStale() throws Exception {
    project.write("other/b.tspec", "spec b\nelement B { x : u3 }");

    project.run(
        execution("generate", "default-cli", "sourceDirectory=other"),
        execution("generate", "default"));
    assertThat(project.files(SOURCES)).containsExactly("a/A.java", "b/B.java");

    project.build();
    assertThat(project.files(SOURCES)).containsExactly("a/A.java");
    assertThat(project.files(CLASSES)).hasSize(3);
  }

  @Test
  void aSpecMayMoveBetweenExecutionsEitherWay() throws Exception {
    project.declare(
        execution("generate", "first", "sourceDirectory=other"), execution("generate", "default"));
    Path moved = Files.createDirectory(project.root.resolve("other")).resolve("a.tspec");

    for (List<Path> move : List.of(List.of(spec, moved), List.of(moved, spec))) {
      Files.writeString(Files.move(move.get(0), move.get(1)), "spec a\nelement A { y : u3 }");
      project.build();

      assertThat(project.files(SOURCES)).containsExactly("a/A.java");
      assertThat(project.files(PACKED)).containsExactly("a/a.tspec");
    }
  }

  @Test
  void aFormerSourceRootIsClearedOnlyWithinTheBuildDirectory() throws Exception {
    project.properties.put("tetragen.outputDirectory", "export");
    project.build();
    assertThat(project.root.resolve(SOURCES)).doesNotExist();

    project.properties.clear();
    project.build();
    assertThat(project.files("export")).containsExactly("a/A.java");
  }

  @Test
  void aSkippedGoalReadsNoSpecAndKeepsItsEarlierOutputInTheBuild() throws Exception {
    Files.writeString(spec, "broken");
    project.properties.put("tetragen.skip", "true");

    project.build();

    assertThat(project.files(SOURCES)).containsExactly("a/A.java");
    assertThat(project.project.getCompileSourceRoots())
        .containsExactly(project.root.resolve(SOURCES).toString());
  }
}
