package dev.tetragen.conformance.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A failure here is a break for a release's users: mend the code, never the frozen files. */
@Tag("slow")
class ReleasesKeepWorkingTest {
  static List<Release> releases() throws IOException {
    return Release.all();
  }

  @BeforeAll
  static void freezeANewRelease(@TempDir Path scratch) throws Exception {
    for (Release release : releases()) {
      if (release.toString().equals(System.getProperty("freeze"))) {
        release.freeze(scratch);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void thePublicJava(Release release) throws IOException {
    assertThat(Release.api().breaksOf(release.frozen("api.txt"))).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("releases")
  void specsTracesAndPrograms(Release release, @TempDir Path scratch) throws Exception {
    ClassLoader compiled = release.compile(scratch);

    JavaApi generated = JavaApi.ofFolder(scratch.resolve("classes/example"), compiled);
    assertThat(generated.breaksOf(release.frozen("specs-api.txt"))).isEmpty();
    assertThat(release.runPrograms(compiled)).isEqualTo(release.frozen("programs.txt"));
  }

  @ParameterizedTest
  @MethodSource("releases")
  void exitCodesAndJson(Release release) throws IOException {
    List<String> calls = release.calls();
    List<String> answers = release.frozen("calls.jsonl");
    assertThat(calls).hasSameSizeAs(answers);
    for (int index = 0; index < calls.size(); index++) {
      String call = calls.get(index);
      Set<String> loose = new HashSet<>(Set.of("message", "reason", "file"));
      if (call.contains(" # ")) {
        loose.addAll(List.of(call.split(" # ", -1)[1].split(" ", -1)));
      }
      assertThat(
              KeptJson.breaks(
                  "", JsonParser.parseString(answers.get(index)), release.answer(call), loose))
          .as(call)
          .isEmpty();
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void commandsAndOptions(Release release) throws IOException {
    List<String> before = release.frozen("options.txt");
    List<String> now = Release.options();

    List<String> accepted = new ArrayList<>(now);
    now.forEach(option -> accepted.add(option.replaceAll("[\\[\\]]", "")));
    assertThat(accepted).containsAll(before);
    assertThat(now)
        .filteredOn(option -> option.contains(" --") && before.contains(option.split(" ", -1)[0]))
        .as("required options")
        .isSubsetOf(before);
  }

  @ParameterizedTest
  @MethodSource("releases")
  void goalsAndParameters(Release release) throws Exception {
    assertThat(Release.pluginParameters()).containsAll(release.frozen("plugin.txt"));
  }
}
