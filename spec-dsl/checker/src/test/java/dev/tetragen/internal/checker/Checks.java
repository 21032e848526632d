package dev.tetragen.internal.checker;

import static java.util.stream.Collectors.joining;

import dev.tetragen.internal.checker.result.SystemResult;
import dev.tetragen.internal.checker.tlc.TlcSettings;
import dev.tetragen.internal.language.Compilation;
import dev.tetragen.internal.language.SpecCompiler;
import dev.tetragen.internal.language.model.FindingId;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.source.SourceFile;
import dev.tetragen.internal.language.source.SpecFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;

/** Runs the checker for a test. */
final class Checks {
  static final TlcSettings DEFAULTS = new TlcSettings(Duration.ofMinutes(5), 512, Optional.empty());

  /** A square of states with one fault deep inside; {@code %d} is its side. */
  static final String GRID =
      """
      process Grid {
        var x : u16 = 0
        var y : u16 = 0
        start state Walking {
          spontaneous Right when x < %1$d { x = x + 1 }
          spontaneous Up when y < %1$d { y = y + 1 }
        }
      }
      system Walk {
        grid : Grid
        invariant Avoids: not (grid.x == 30 and grid.y == 20)
        reachable Corner: grid.x == %1$d and grid.y == %1$d
        expect violation Avoids
      }
      """;

  private Checks() {}

  static List<SystemDef> systems(String declarations) {
    return systems(List.of(new SourceFile("case.tspec", "spec test\n" + declarations)));
  }

  static List<SystemDef> samples() throws IOException {
    return systemsIn("examples/samples");
  }

  static List<SystemDef> systemsIn(String folder) throws IOException {
    return systems(SpecFiles.read(List.of(Path.of(System.getProperty("project.root"), folder))));
  }

  private static List<SystemDef> systems(List<SourceFile> files) {
    Compilation compilation = SpecCompiler.compile(files, List.of());
    return compilation
        .model()
        .orElseThrow(() -> new AssertionError(compilation.diagnostics()))
        .systems();
  }

  static CheckOptions options(Path out, int workers, TlcSettings tlc, SearchMode mode) {
    return new CheckOptions(out, out, OptionalInt.of(workers), tlc, mode);
  }

  static CheckOptions local(Path out, int workers) {
    return options(out, workers, DEFAULTS, new SearchMode.Local());
  }

  /** For a test of verdicts, which needs no JVM of its own. */
  static CheckOptions warm(Path out) {
    return options(out, 1, WarmTlc.SETTINGS, new SearchMode.Local());
  }

  static List<SystemResult> run(CheckOptions options, List<SystemDef> systems) {
    return run(options, systems, new CheckListener() {});
  }

  static List<SystemResult> run(
      CheckOptions options, List<SystemDef> systems, CheckListener listener) {
    try {
      return new Checker(options, listener).check(systems);
    } catch (IOException | InterruptedException failure) {
      throw new AssertionError(failure);
    }
  }

  /**
   * Returns the verdict and each finding, with the length of its trace where that is a shortest
   * one.
   */
  static String outline(SystemResult result) {
    Stream<String> findings =
        result.findings().stream()
            .map(
                each ->
                    each.id()
                        + (each.id().kind() == FindingId.Kind.PROGRESS
                            ? ""
                            : " in " + each.trace().steps().size()));
    return Stream.of(Stream.of(result.verdict().word()), result.doubt().stream(), findings)
        .flatMap(Function.identity())
        .collect(joining("; "));
  }
}
