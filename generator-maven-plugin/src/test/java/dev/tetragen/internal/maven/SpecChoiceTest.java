package dev.tetragen.internal.maven;

import static dev.tetragen.internal.maven.TestProject.PACKED;
import static dev.tetragen.internal.maven.TestProject.SOURCES;
import static dev.tetragen.internal.maven.TestProject.execution;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.nio.file.Path;
import org.apache.maven.model.PluginExecution;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which specs a goal generates, and which it may import. */
class SpecChoiceTest {
  private TestProject project;

  @BeforeEach
  void start(@TempDir Path root) throws Exception {
    project = new TestProject(root);
    project.declare(execution("generate", "default"));
    project.write("src/main/tspec/a.tspec", "spec a\nelement A { x : u3 }");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "''|drafts/**|a/A.java b/B.java",
        "''|drafts/|a/A.java b/B.java",
        "*.tspec|''|a/A.java",
        "**/b.tspec, a.*|''|a/A.java b/B.java",
        "deep\\er\\*|''|b/B.java",
        "**/*.tspec|**/b*,a.tspec,drafts/*|''"
      })
  void patternsChooseWhatIsGeneratedAndPacked(String includes, String excludes, String java)
      throws Exception {
    project.write("src/main/tspec/deep/er/b.tspec", "spec b\nelement B { x : u3 }");
    project.write("src/main/tspec/drafts/c.tspec", "not a spec");
    project.write("src/main/tspec/.#a.tspec", "an editor's lock");
    project.declare(execution("generate", "x", "includes=" + includes, "excludes=" + excludes));

    project.build();

    assertThat(String.join(" ", project.files(SOURCES))).isEqualTo(java);
    assertThat(project.files(PACKED)).hasSameSizeAs(project.files(SOURCES));
    assertThat(project.log.stream().anyMatch(line -> line.startsWith("warn No .tspec file")))
        .isEqualTo(java.isEmpty());
  }

  @Test
  void anExecutionImportsFromOneThatRunsLater() throws Exception {
    project.write("other/a.tspec", "spec b\nimport a\nelement B { a : A }");
    project.declare(
        execution("generate", "a b", "sourceDirectory=other"), execution("generate", "a_b"));

    project.build();

    assertThat(project.files(SOURCES)).containsExactly("a/A.java", "b/B.java");
    assertThat(project.files(PACKED)).containsExactly("a/a.tspec", "b/a.tspec");
    assertThat(project.project.getResources()).hasSize(1);
  }

  @Test
  void aTestSpecImportsTheMainOnesFromWhereAPropertyPutsThem() throws Exception {
    project.write("moved/m.tspec", "spec m\nelement M { x : u3 }");
    project.write("src/test/tspec/t.tspec", "spec t\nimport m\nelement T { m : M }");
    project.properties.put("tetragen.sourceDirectory", "moved");
    project.declare(execution("generate", "default"), execution("generate-test", "tests"));

    project.build();

    assertThat(project.files("target/tests")).containsExactly("t/T.java");
    assertThat(project.files(PACKED)).containsExactly("m/m.tspec");
    assertThat(project.project.getTestCompileSourceRoots())
        .containsExactly(project.root.resolve("target/tests").toString());
  }

  @Test
  void aMainSpecCannotImportATestSpec() throws Exception {
    project.write("src/main/tspec/a.tspec", "spec a\nimport t");
    project.write("src/test/tspec/t.tspec", "spec t");
    project.declare(execution("generate", "default"), execution("generate-test", "tests"));

    assertThatThrownBy(project::build).hasMessageContaining("a.tspec:2:8: ");
  }

  @Test
  void aNamespaceIsNotSplitBetweenGoals() throws Exception {
    project.write("src/test/tspec/t.tspec", "// Tests.\n  spec a\nelement T { x : u1 }");
    project.declare(execution("generate", "default"), execution("generate-test", "tests"));

    assertThatThrownBy(project::build)
        .hasMessageContaining("t.tspec:2:8: another goal or execution generates spec 'a'");
    assertThat(project.files("target/tests")).isEmpty();
  }

  @Test
  void theFirstDependencyWithANamespaceIsImportedAndItsChangesArrive() throws Exception {
    project.write("src/main/tspec/a.tspec", "spec a\nimport lib\nelement A { id : Id }");
    project.write("first/META-INF/tspec/lib.tspec", "spec lib\ntype Id = u8");
    project.write("second/META-INF/tspec/lib.tspec", "spec lib\ntype Id = bool");
    project.dependOn("first", "1", project.root.resolve("first"));
    project.dependOn("second", "1", project.root.resolve("second"));
    Path java = project.root.resolve(SOURCES + "/a/A.java");

    project.build();
    assertThat(java).content().contains("A(int id)");

    project.write("first/META-INF/tspec/lib.tspec", "spec lib\ntype Id = u40");
    project.build();
    assertThat(java).content().contains("A(long id)");
  }

  @Test
  void executionsThatWouldShareTheirReportsGetAFolderEach() {
    PluginExecution quick = execution("check", "quick");
    PluginExecution apart = execution("check", "apart", "checkDirectory=elsewhere");
    project.declare(quick, execution("check", "slow"), apart);

    assertThat(project.seenFrom(quick).apart(new File("out"), "checkDirectory"))
        .isEqualTo(Path.of("out-quick"));
    assertThat(project.seenFrom(apart).apart(new File("elsewhere"), "checkDirectory"))
        .isEqualTo(Path.of("elsewhere"));
  }
}
