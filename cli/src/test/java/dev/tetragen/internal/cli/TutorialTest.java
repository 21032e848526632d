package dev.tetragen.internal.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows docs/tutorial.md. */
@Tag("slow")
class TutorialTest {
  private static final Pattern FILE =
      Pattern.compile("as `(\\S+)`:\n\n```\\w+\n(.*?)```", Pattern.DOTALL);

  @TempDir Path folder;

  @Test
  void aNewcomerFindsTheRaceAndRepairsIt() throws IOException {
    String[] halves = Transcript.read(Call.ROOT.resolve("docs/tutorial.md")).split("```diff\n", -1);
    Transcript transcript = new Transcript(folder, folder);
    for (Matcher file = FILE.matcher(halves[0]); file.find(); ) {
      Files.writeString(folder.resolve(file.group(1)), file.group(2));
    }

    assertThat(transcript.run(halves[0]))
        .containsExactly("import 0", "encode 0", "decode 0", "check 1");

    String change = halves[1].substring(0, halves[1].indexOf("```"));
    Path behaviour = folder.resolve("behaviour.tspec");
    Files.writeString(
        behaviour, Files.readString(behaviour).replace(side(change, "-"), side(change, "+")));
    assertThat(transcript.run(halves[1])).containsExactly("build 0");
    assertThat(folder.resolve("target/mic/java/mic/Console.java")).exists();

    Files.writeString(
        behaviour, Files.readString(behaviour).replace("capacity 4", "capacity 4 lossy"));
    assertThat(Call.of("check", "--spec", folder.resolve("pdus.tspec"), "--spec", behaviour).out())
        .containsPattern("Shut .* is lost");
  }

  private static String side(String change, String mark) {
    return change
        .lines()
        .filter(line -> line.startsWith(mark))
        .map(line -> line.substring(1))
        .collect(joining("\n"));
  }
}
