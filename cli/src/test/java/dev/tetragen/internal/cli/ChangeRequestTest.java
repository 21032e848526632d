package dev.tetragen.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the commands that the manual shows for examples/change-request. */
class ChangeRequestTest {
  private static final Path EXAMPLE = Call.ROOT.resolve("examples/change-request");

  @TempDir Path folder;

  @Test
  void theWalkGoesAsItsReadmeSays() throws IOException {
    assertThat(run(EXAMPLE.resolve("README.md")))
        .containsExactly("import 0", "lint 1", "audit 0", "diff 1", "decode 0", "check 0", "doc 0");

    List<String> drafted = Files.readAllLines(folder.resolve("target/draft.tspec"));
    assertThat(Files.readAllLines(EXAMPLE.resolve("proposed.tspec")))
        .filteredOn(line -> !drafted.contains(line))
        .as("what a person wrote")
        .containsExactly(
            "  pduType : PduType = Release",
            "  @provisional(\"Table 4 gives RELEASE no value.\")",
            "  19 Release");
    assertThat(folder.resolve("target/doc/provisional.html"))
        .content()
        .contains("Table 4 gives RELEASE no value.");
  }

  @Test
  void theManualShowsItsGrade() throws IOException {
    assertThat(run(Call.ROOT.resolve("docs/diff.md"))).containsExactly("diff 1");
  }

  private List<String> run(Path page) throws IOException {
    return new Transcript(EXAMPLE, folder).run(Transcript.read(page));
  }
}
