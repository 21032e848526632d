package dev.tetragen.internal.maven;

import static dev.tetragen.internal.maven.TestProject.execution;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sonatype.plexus.build.incremental.DefaultBuildContext;

/** The builds that an IDE starts at each save. */
class IdeBuildTest {
  private final List<Path> saved = new ArrayList<>();
  private boolean incremental = true;
  private TestProject project;

  @BeforeEach
  void buildOnce(@TempDir Path root) throws Exception {
    project = new TestProject(root);
    project.declare(execution("generate", "default"));
    project.context =
        new DefaultBuildContext() {
          @Override
          public boolean isIncremental() {
            return incremental;
          }

          @Override
          public boolean hasDelta(File folder) {
            return saved.stream().anyMatch(file -> file.startsWith(folder.toPath()));
          }

          @Override
          public void addMessage(
              File file, int line, int column, String text, int severity, Throwable cause) {}
        };
    project.write("lib/META-INF/tspec/lib.tspec", "spec lib\ntype Id = u8");
    project.dependOn("lib", "1", root.resolve("lib"));
    project.write("src/main/tspec/a.tspec", "spec a\nimport lib\npdu A { id : Id }");
    project.write("src/main/tspec/b.tspec", "spec b\npdu B { x : u1 }");
    project.build();
  }

  @Test
  void savingAnotherFileGeneratesNothing() throws Exception {
    saved.add(project.write("src/main/java/Main.java", ""));
    project.build();
    assertThat(project.log).isEmpty();
    assertThat(project.project.getCompileSourceRoots()).hasSize(1);

    incremental = false;
    project.build();
    assertThat(project.log).contains("info Java files: 2, up to date");
  }

  @Test
  void aDeletedOutputComesBack() throws Exception {
    Path output = project.root.resolve(TestProject.SOURCES + "/b/B.java");
    Files.delete(output);
    saved.add(output);
    project.build();
    assertThat(output).exists();
  }

  @Test
  void whatTheDeltaLeavesOutIsNoticedToo() throws Exception {
    project.write("lib/META-INF/tspec/lib.tspec", "spec lib\ntype Id = u40");
    project.build();
    assertThat(project.root.resolve(TestProject.SOURCES + "/a/A.java"))
        .content()
        .contains("long id");

    project.properties.setProperty("tetragen.outputDirectory", "target/moved");
    project.build();
    assertThat(project.files("target/moved")).containsExactly("a/A.java", "b/B.java");

    Files.delete(project.root.resolve("src/main/tspec/b.tspec"));
    project.build();
    assertThat(project.files("target/moved")).containsExactly("a/A.java");
  }

  @Test
  void anErrorStaysUntilItIsMended() throws Exception {
    project.write("src/main/tspec/b.tspec", "spec b\npdu B { x : Nope }");
    assertThatThrownBy(project::build).hasMessageContaining("Nope");
    assertThatThrownBy(project::build).hasMessageContaining("Nope");

    project.write("src/main/tspec/b.tspec", "spec b\npdu B { x : u1 }");
    project.build();
    assertThat(project.log).contains("info Java files: 2, up to date");
  }
}
