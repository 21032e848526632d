package dev.tetragen.cli;

import dev.tetragen.checker.CheckOptions;
import dev.tetragen.checker.Checker;
import dev.tetragen.checker.SystemFilter;
import dev.tetragen.checker.report.JsonReport;
import dev.tetragen.checker.report.TextReport;
import dev.tetragen.checker.result.SystemResult;
import dev.tetragen.checker.result.Verdict;
import dev.tetragen.checker.tlc.BadSetting;
import dev.tetragen.checker.tlc.TlcSettings;
import dev.tetragen.language.model.Model;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of a model check, for {@code check} and {@code build}. */
final class CheckFlags {
  @Option(
      names = "--system",
      paramLabel = "NAME",
      description = "Check only this system. Repeatable.")
  private List<String> systems = new ArrayList<>();

  @Option(
      names = "--workers",
      paramLabel = "N",
      description = "TLC's threads for each system. Default: share the cores.")
  private @Nullable Integer workers;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "For each system. Default: ${DEFAULT-VALUE}.")
  private long seconds = TlcSettings.DEFAULT_SECONDS;

  @Option(
      names = "--memory",
      paramLabel = "MB",
      description = "The heap of each TLC. Default: ${DEFAULT-VALUE}.")
  private int megabytes = TlcSettings.DEFAULT_MEGABYTES;

  @Option(
      names = "--tlc-jar",
      paramLabel = "FILE",
      description = "A tla2tools jar in place of the bundled one.")
  private @Nullable Path jar;

  @Option(names = "--show-expected", description = "Draw the charts of expected findings too.")
  private boolean showExpected;

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (default) or json.")
  private ReportFormat format = ReportFormat.TEXT;

  /** Checks the chosen systems, prints the results, and returns the exit code. */
  int check(Model model, Path out, Streams streams) throws IOException, InterruptedException {
    List<SystemResult> results;
    try {
      CheckOptions options =
          new CheckOptions(
              out,
              workers == null ? OptionalInt.empty() : OptionalInt.of(workers),
              new TlcSettings(Duration.ofSeconds(seconds), megabytes, Optional.ofNullable(jar)));
      results =
          new Checker(options, new ProgressDisplay(streams))
              .check(SystemFilter.named(model.systems(), systems));
    } catch (BadSetting wrong) {
      throw new Exit(Exit.WRONG_CALL, wrong.getMessage());
    }
    print(results, streams.out());
    return switch (Verdict.worst(results)) {
      case PASSED -> Exit.OK;
      case FAILED -> Exit.FAILED;
      case INCONCLUSIVE -> Exit.NO_VERDICT;
    };
  }

  private void print(List<SystemResult> results, PrintWriter out) {
    if (format == ReportFormat.JSON) {
      out.println(JsonReport.of(results));
      return;
    }
    for (SystemResult result : results) {
      TextReport.system(result, showExpected).forEach(out::println);
      out.println();
    }
    out.println(TextReport.total(results));
  }
}
