package dev.tetragen.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.internal.language.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class MutateCommandTest {
  private static final Path FLOOR =
      Call.ROOT.resolve("examples/quickstart/src/main/tspec/floor.tspec");

  @TempDir Path folder;

  private static List<Map<?, ?>> mutants(Path spec, Object... more) {
    Call call =
        Call.of(
            Stream.concat(Stream.of("mutate", "--format", "json", "--spec", spec), Stream.of(more))
                .toArray());
    return ((List<?>) ((Map<?, ?>) Json.parse(call.out())).get("mutants"))
        .stream().<Map<?, ?>>map(each -> (Map<?, ?>) each).toList();
  }

  @Test
  void aSurvivorIsListedWithItsPlaceAndItsRecord() {
    Call call = Call.of("mutate", "--spec", FLOOR, "--process", "Controller", "--out", folder);

    String change = "negate `mayTalk(user: demand.user)`";
    assertThat(call.exitCode()).isEqualTo(1);
    assertThat(call.out())
        .contains(FLOOR + ":71:10: survived: " + change, "@survives(\"" + change + ": <reason>\")")
        .doesNotContain("Radio,");
    assertThat(folder.resolve("mutation.html")).content().contains("floor.tspec:71");
    assertThat(folder.resolve("mutation.json")).content().contains(change);
  }

  @Test
  void recordsGiveAPassAndStayOutOfTheJava() throws IOException {
    List<String> lines = new ArrayList<>(Files.readAllLines(FLOOR));
    for (Map<?, ?> mutant : mutants(FLOOR)) {
      if (mutant.get("verdict").equals("survived")) {
        int index = ((Number) mutant.get("recordLine")).intValue() - 1;
        String record = mutant.get("record").toString().replace("<reason>", "a private matter");
        lines.set(index, record + "\n" + lines.get(index));
      }
    }
    Path spec = Files.write(folder.resolve("floor.tspec"), lines);

    assertThat(Call.of("fmt", spec).exitCode()).isZero();
    Call call = Call.of("mutate", "--spec", spec);
    assertThat(call.exitCode()).isZero();
    assertThat(call.out()).contains("survived, on record");
    assertThat(Call.of("generate", "--spec", spec, "--out", folder).exitCode()).isZero();
    assertThat(folder.resolve("example/floor/Controller.java"))
        .content()
        .doesNotContain("a private matter");
  }

  @Test
  void theShardsAddUpToTheWhole() {
    List<Map<?, ?>> shares = new ArrayList<>(mutants(FLOOR, "--shard", "1/2"));
    assertThat(shares).isNotEmpty();
    shares.addAll(mutants(FLOOR, "--shard", "2/2"));

    assertThat(shares).containsExactlyInAnyOrderElementsOf(mutants(FLOOR));
  }

  @Test
  void aRevisionNarrowsToTheChangedLinesAndToNewFiles() throws Exception {
    Path spec = Files.copy(FLOOR, folder.resolve("floor.tspec"));
    git("init", "-q");
    git("add", ".");
    git("-c", "user.name=Test", "-c", "user.email=test@example.org", "commit", "-qm", "First");
    assertThat(mutants(folder, "--since", "HEAD")).isEmpty();

    Files.writeString(spec, "// A new line\n" + Files.readString(spec).replace("30", "20"));
    Files.writeString(
        folder.resolve("new.tspec"),
        "spec more\nprocess P { start state A { spontaneous S { goto A } } }");

    assertThat(mutants(folder, "--since", "HEAD"))
        .map(each -> each.get("line") + " " + each.get("change"))
        .containsExactly(
            "73 drop `send Answer(granted: true, seconds: 20) via air`", "2 drop `goto A`");
    Call unknown = Call.of("mutate", "--spec", folder, "--since", "nowhere");
    assertThat(unknown.exitCode()).isEqualTo(2);
    assertThat(unknown.err()).contains("'nowhere' is no revision");
  }

  private void git(String... arguments) throws Exception {
    List<String> command = Stream.concat(Stream.of("git"), Stream.of(arguments)).toList();
    ProcessBuilder git = new ProcessBuilder(command).directory(folder.toFile());
    git.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
    assertThat(git.start().waitFor()).isZero();
  }

  @Test
  void aWrongNameAFailingSystemAndALimitHaveTheirExitCodes() {
    Call misspelt = Call.of("mutate", "--spec", FLOOR, "--process", "Radoi");
    assertThat(misspelt.exitCode()).isEqualTo(2);
    assertThat(misspelt.err()).contains("did you mean 'Radio'");

    Call failing = Call.of("mutate", "--spec", Call.SAMPLES, "--system", "Reliable");
    assertThat(failing.exitCode()).isEqualTo(1);
    assertThat(failing.err()).contains("Reliable fails before any fault is planted");

    assertThat(Call.of("mutate", "--spec", FLOOR, "--max-states", 2).exitCode()).isEqualTo(3);
  }
}
