package dev.tetragen.internal.cli;

import dev.tetragen.internal.checker.CheckOptions;
import dev.tetragen.internal.checker.Checker;
import dev.tetragen.internal.checker.SearchMode;
import dev.tetragen.internal.checker.SystemFilter;
import dev.tetragen.internal.checker.report.JsonReport;
import dev.tetragen.internal.checker.report.TextReport;
import dev.tetragen.internal.checker.result.SystemResult;
import dev.tetragen.internal.checker.result.Verdict;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.model.SystemDef;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of a model check, for {@code check} and {@code build}. */
final class CheckFlags {
  @Option(
      names = "--system",
      paramLabel = "NAME",
      description = "Check only this system. Repeatable.")
  private List<String> systems = new ArrayList<>();

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Check only the I-th of N shares of the systems, from 1.")
  private String shard = "1/1";

  @Option(
      names = "--workers",
      paramLabel = "N",
      description = "TLC's threads for each system. Default: share the cores.")
  private @Nullable Integer workers;

  @Mixin private TlcFlags tlc = new TlcFlags();

  @Option(
      names = "--simulate",
      description = "Try random behaviours instead. It can fail, but never passes.")
  private boolean simulate;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "For --simulate. Default: ${DEFAULT-VALUE}.")
  private long seed = 1;

  @Option(
      names = "--behaviours",
      paramLabel = "N",
      description = "For --simulate. Default: ${DEFAULT-VALUE}.")
  private long behaviours = SearchMode.DEFAULT_BEHAVIOURS;

  @Option(
      names = "--depth",
      paramLabel = "STEPS",
      description = "For --simulate. Default: ${DEFAULT-VALUE}.")
  private int depth = SearchMode.DEFAULT_DEPTH;

  @Option(
      names = "--serve",
      paramLabel = "[HOST:]PORT",
      description =
          "Let `tetragen worker` search one system. Whoever reaches the port is trusted. Default"
              + " host: loopback.")
  private @Nullable String serve;

  @Option(names = "--show-expected", description = "Draw the charts of expected findings too.")
  private boolean showExpected;

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (default) or json.")
  private ReportFormat format = ReportFormat.TEXT;

  /** Checks the chosen systems, prints the results, and returns the exit code. */
  int check(Model model, Path out, Streams streams) throws IOException, InterruptedException {
    SearchMode mode =
        SearchMode.of(
            simulate
                ? Optional.of(new SearchMode.Sampled(seed, behaviours, depth))
                : Optional.empty(),
            Optional.ofNullable(serve));
    CheckOptions options =
        new CheckOptions(
            out,
            Path.of(""),
            workers == null ? OptionalInt.empty() : OptionalInt.of(workers),
            tlc.settings(),
            mode,
            tlc.deadline());
    List<SystemDef> chosen =
        SystemFilter.shard(SystemFilter.named(model.systems(), systems), shard);
    List<SystemResult> results = new Checker(options, new ProgressDisplay(streams)).check(chosen);
    print(results, streams.out());
    return Exit.codeOf(Verdict.worst(results));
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
