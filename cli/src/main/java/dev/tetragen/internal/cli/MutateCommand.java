package dev.tetragen.internal.cli;

import dev.tetragen.internal.checker.mutate.MutationJson;
import dev.tetragen.internal.checker.mutate.MutationOptions;
import dev.tetragen.internal.checker.mutate.MutationResult;
import dev.tetragen.internal.checker.mutate.MutationRun;
import dev.tetragen.internal.checker.mutate.MutationText;
import dev.tetragen.internal.checker.mutate.NoBaseline;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "mutate",
    description = "Plants faults in the named specs, and lists those that no claim notices.")
final class MutateCommand extends Subcommand {

  @Mixin private SpecOptions specs = new SpecOptions();

  @Option(
      names = "--process",
      paramLabel = "NAME",
      description = "Mutate only the text of this process, and its functions. Repeatable.")
  private List<String> processes = new ArrayList<>();

  @Option(
      names = "--since",
      paramLabel = "REVISION",
      description = "Mutate only the lines that differ from this git revision.")
  private @Nullable String since;

  @Option(
      names = "--system",
      paramLabel = "NAME",
      description = "Judge by this system alone, and mutate only what it has. Repeatable.")
  private List<String> systems = new ArrayList<>();

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Judge only the I-th of N shares of the mutants, from 1.")
  private String shard = "1/1";

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to keep the reports and the cache. Default: nowhere.")
  private @Nullable Path out;

  @Option(
      names = "--workers",
      paramLabel = "N",
      description = "The mutants that are judged at once. Default: one for each core.")
  private @Nullable Integer workers;

  @Option(
      names = "--max-states",
      paramLabel = "N",
      description = "For each search. Default: ${DEFAULT-VALUE}.")
  private int maxStates = MutationOptions.DEFAULT_STATES;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "For the whole command. Default: ${DEFAULT-VALUE}.")
  private long seconds = MutationOptions.DEFAULT_SECONDS;

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (default) or json.")
  private ReportFormat format = ReportFormat.TEXT;

  @Override
  public Integer call() throws IOException, InterruptedException {
    MutationOptions options =
        new MutationOptions(
            processes,
            systems,
            Optional.ofNullable(since),
            shard,
            Optional.ofNullable(out),
            workers == null ? OptionalInt.empty() : OptionalInt.of(workers),
            maxStates,
            Duration.ofSeconds(seconds));
    ProgressDisplay display = new ProgressDisplay(streams());
    MutationResult result;
    try {
      result =
          new MutationRun(options, progress -> display.show(progress.toString()))
              .run(specs.model(streams()));
    } catch (NoBaseline unfit) {
      throw new Exit(Exit.codeOf(unfit.verdict()), unfit.getMessage());
    } finally {
      display.clear();
    }
    if (format == ReportFormat.JSON) {
      streams().out().println(MutationJson.of(result));
    } else {
      MutationText.details(result).forEach(streams().out()::println);
      streams().out().println(MutationText.total(result));
    }
    return Exit.codeOf(result.verdict());
  }
}
