package dev.tetragen.conformance.unforeseen;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.conformance.codec.Capture;
import dev.tetragen.conformance.codec.Tshark;
import dev.tetragen.internal.checker.CheckListener;
import dev.tetragen.internal.checker.CheckOptions;
import dev.tetragen.internal.checker.Checker;
import dev.tetragen.internal.checker.SearchMode;
import dev.tetragen.internal.checker.result.SystemResult;
import dev.tetragen.internal.checker.result.Verdict;
import dev.tetragen.internal.checker.tlc.TlcSettings;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.model.SystemDef;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;

/** Hands generated files to the tools that read them. */
final class Outputs {
  private Outputs() {}

  static void assertTlcPasses(List<SystemDef> systems, Path folder)
      throws IOException, InterruptedException {
    TlcSettings tlc = new TlcSettings(Duration.ofMinutes(5), 512, Optional.empty());
    CheckOptions options =
        new CheckOptions(folder, folder, OptionalInt.of(1), tlc, new SearchMode.Local());
    for (SystemResult result : new Checker(options, new CheckListener() {}).check(systems)) {
      assertThat(result.verdict()).as("%s", result).isEqualTo(Verdict.PASSED);
    }
  }

  static void assertWiresharkLoads(Model model, Path folder)
      throws IOException, InterruptedException {
    Tshark.assumeInstalled(Outputs.class);
    Capture capture = new Capture(Capture.FIRST_USER_LINK).packet(new byte[2]);
    assertThat(new Tshark(folder, model, Optional.empty()).info(capture))
        .containsExactly("Set the preference tetragen.type");
  }

  /** Windows and macOS ignore case, Windows has devices, and all bound the length of a name. */
  static void assertPortable(Collection<String> paths) {
    assertThat(paths)
        .map(path -> path.toLowerCase(Locale.ROOT))
        .isNotEmpty()
        .doesNotHaveDuplicates();
    assertThat(paths)
        .flatMap(path -> List.of(path.split("[/\\\\]", -1)))
        .noneMatch(name -> name.matches("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?"))
        .noneMatch(name -> name.length() > 255);
  }
}
