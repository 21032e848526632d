package dev.tetragen.internal.maven;

import static dev.tetragen.internal.maven.TestProject.execution;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.codehaus.plexus.util.xml.Xpp3DomBuilder;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sonatype.plexus.build.incremental.BuildContext;

/** What the plugin tells a person: in the log, in an IDE and as help. */
class FeedbackTest {
  private static final String DEAD_STATE = "process P {\n  start state On {}\n  state Off {}\n}\n";

  private final List<String> ide = new ArrayList<>();
  private TestProject project;

  @BeforeEach
  void start(@TempDir Path root) {
    project = new TestProject(root);
    project.declare(execution("generate", "default"));
    project.context =
        TestProject.recording(
            BuildContext.class,
            (call, arguments) -> {
              if (!call.equals("isIncremental")) {
                ide.add(
                    call
                        + " "
                        + ((File) arguments[0]).getName()
                        + (arguments.length == 1
                            ? ""
                            : " " + List.of(arguments[1], arguments[2], arguments[4])));
              }
            });
  }

  @Test
  void problemsAreLoggedAndMarkedUntilTheyAreFixed() throws Exception {
    Path spec = project.write("src/main/tspec/a.tspec", "spec a\npdu A { x : Nope }");

    assertThatThrownBy(project::build).hasMessageStartingWith(spec + ":2:13: unknown type 'Nope'");
    assertThat(project.log).anyMatch(line -> line.startsWith("error " + spec + ":2:13: error: "));
    assertThat(ide)
        .containsExactly(
            "removeMessages a.tspec",
            "addMessage a.tspec [2, 13, " + BuildContext.SEVERITY_ERROR + "]");
    assertThat(project.project.getCompileSourceRoots()).hasSize(1);

    ide.clear();
    Files.writeString(spec, "spec a\n" + DEAD_STATE);
    String warning = "addMessage a.tspec [4, 9, " + BuildContext.SEVERITY_WARNING + "]";
    project.build();
    assertThat(project.log).anyMatch(line -> line.startsWith("warn " + spec + ":4:9: warning: "));
    assertThat(ide)
        .containsExactly("removeMessages a.tspec", warning, "refresh tetragen", "refresh tetragen");

    // A refresh starts another build, so one without a change would never end.
    ide.clear();
    project.build();
    assertThat(ide).containsExactly("removeMessages a.tspec", warning);
  }

  @Test
  void aDependencysWarningsAreNotThisProjects() throws Exception {
    project.write("lib/META-INF/tspec/lib.tspec", "spec lib\n" + DEAD_STATE);
    project.dependOn("lib", "1", project.root.resolve("lib"));
    project.write("src/main/tspec/a.tspec", "spec a\nimport lib");

    project.build();

    assertThat(project.log).containsExactly("info Java files: 0, up to date");
  }

  @Test
  void aMissingOrOtherRuntimeIsNamed() throws Exception {
    String advice = "warn The generated Java needs the dependency dev.tetragen:tetragen-runtime:7";
    project.write("src/main/tspec/a.tspec", "spec a\npdu A { x : u1 }");

    project.build();
    assertThat(project.log).contains(advice);

    project.dependOn("tetragen-runtime", "6", project.root.resolve("runtime"));
    project.build();
    assertThat(project.log).contains(advice + ", but the project has 6");
  }

  @Test
  void everyGoalAndParameterIsExplainedInTheHelpAndTheManual() throws Exception {
    String manual = Files.readString(Path.of("../docs/plugin.md"));
    String both = manual + Files.readString(Path.of("../docs/diff.md"));

    assertThat(mojos()).hasSizeGreaterThan(5);
    for (Xpp3Dom mojo : mojos()) {
      assertThat(manual).contains("`" + mojo.getChild("goal").getValue() + "`");
      assertThat(mojo.getChild("threadSafe").getValue()).isEqualTo("true");
      for (Xpp3Dom parameter : mojo.getChild("parameters").getChildren()) {
        String name = parameter.getChild("name").getValue();
        if (parameter.getChild("editable").getValue().equals("true")) {
          assertThat(parameter.getChild("description").getValue()).as(name).isNotBlank();
          assertThat(both).contains("`" + name + "`");
        }
      }
    }
  }

  @Test
  void eclipseKnowsWhatToDoWithEveryGoal() throws Exception {
    Xpp3Dom mapping = read("m2e/lifecycle-mapping-metadata.xml").getChild("pluginExecutions");

    assertThat(
            Arrays.stream(mapping.getChildren())
                .map(each -> each.getChild("pluginExecutionFilter").getChild("goals"))
                .flatMap(goals -> Arrays.stream(goals.getChildren()).map(Xpp3Dom::getValue)))
        .containsExactlyInAnyOrderElementsOf(
            mojos().stream().map(mojo -> mojo.getChild("goal").getValue()).toList());
  }

  private static List<Xpp3Dom> mojos() throws Exception {
    return List.of(read("maven/plugin.xml").getChild("mojos").getChildren());
  }

  private static Xpp3Dom read(String name) throws Exception {
    try (Reader xml =
        new InputStreamReader(
            SpecMojo.class.getResourceAsStream("/META-INF/" + name), StandardCharsets.UTF_8)) {
      return Xpp3DomBuilder.build(xml);
    }
  }
}
