package dev.tetragen.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.internal.language.source.SourceFile;
import dev.tetragen.internal.language.source.SpecFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SpecsAreFormattedTest {
  @Test
  void theLibrary() {
    assertThat(Call.of("fmt", "--check", Call.ROOT.resolve("models/src/main/tspec")))
        .as("run ./tetragen fmt")
        .isEqualTo(new Call(0, "", ""));
  }

  /** An example may show a file that does not parse, so only the list counts. */
  @Test
  void theExamples() throws IOException {
    Path examples = Call.ROOT.resolve("examples");
    List<String> sources =
        SpecFiles.read(List.of(examples)).stream()
            .map(SourceFile::path)
            .filter(path -> !isBuildOutput(examples.relativize(Path.of(path))))
            .toList();
    assertThat(sources).isNotEmpty();

    Call call = Call.of(Stream.concat(Stream.of("fmt", "--check"), sources.stream()).toArray());

    assertThat(call.exitCode()).as(call.err()).isIn(Exit.OK, Exit.FAILED);
    assertThat(call.out()).as("run ./tetragen fmt on these").isEmpty();
  }

  private static boolean isBuildOutput(Path file) {
    return List.of(file.toString().split("[/\\\\]")).contains("target");
  }
}
