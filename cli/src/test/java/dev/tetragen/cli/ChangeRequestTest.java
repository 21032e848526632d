package dev.tetragen.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the commands that the manual shows for examples/change-request. */
class ChangeRequestTest {
  private static final Path EXAMPLE = Call.ROOT.resolve("examples/change-request");
  private static final Pattern COMMAND_AND_OUTPUT =
      Pattern.compile(
          "^\\$ \\.\\./\\.\\./tetragen (.*)\n((?:(?!\\$ |```).*\n)*)", Pattern.MULTILINE);
  private static final Pattern ARGUMENT = Pattern.compile("\"[^\"]*\"|\\S+");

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

  /** Returns each command of a page with its exit code. A line "…" stands for any lines. */
  private List<String> run(Path page) throws IOException {
    List<String> results = new ArrayList<>();
    String text = String.join("\n", Files.readAllLines(page));
    for (MatchResult shown : COMMAND_AND_OUTPUT.matcher(text).results().toList()) {
      Object[] arguments =
          ARGUMENT.matcher(shown.group(1)).results().map(word -> located(word.group())).toArray();
      Call call = Call.of(arguments);

      assertThat(relative(call.err() + call.out()))
          .matches(
              Stream.of(shown.group(2).split("…\n", -1))
                  .map(Pattern::quote)
                  .collect(joining("(?s:.*)")));
      results.add(arguments[0] + " " + call.exitCode());
    }
    return results;
  }

  private Object located(String argument) {
    if (argument.startsWith("target/")) {
      return folder.resolve(argument);
    }
    return argument.matches(".*\\.(md|tspec)")
        ? EXAMPLE.resolve(argument)
        : argument.replace("\"", "");
  }

  private String relative(String output) {
    return output
        .replace(folder + File.separator, "")
        .replace(EXAMPLE + File.separator, "")
        .replace(File.separator, "/")
        .replace("\r", "");
  }
}
