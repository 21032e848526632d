package dev.tetragen.internal.cli;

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

/**
 * Runs the commands that a page shows, and compares their output. A line "…" stands for any lines.
 *
 * @param inputs the folder of the files that the commands name
 * @param scratch the folder of what they keep in {@code target}
 */
record Transcript(Path inputs, Path scratch) {
  private static final Pattern COMMAND_AND_OUTPUT =
      Pattern.compile("^\\$ [./]*tetragen (.*)\n((?:(?!\\$ |```).*\n)*)", Pattern.MULTILINE);
  private static final Pattern ARGUMENT = Pattern.compile("'[^']*'|\"[^\"]*\"|\\S+");

  static String read(Path page) throws IOException {
    return String.join("\n", Files.readAllLines(page));
  }

  /** Returns each command with its exit code. */
  List<String> run(String text) {
    List<String> results = new ArrayList<>();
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
      return scratch.resolve(argument);
    }
    return argument.matches(".*\\.(md|tspec)")
        ? inputs.resolve(argument)
        : argument.replaceAll("^(['\"])(.*)\\1$", "$2");
  }

  private String relative(String output) {
    return output
        .replace(scratch + File.separator, "")
        .replace(inputs + File.separator, "")
        .replace(File.separator, "/")
        .replace("\r", "");
  }
}
