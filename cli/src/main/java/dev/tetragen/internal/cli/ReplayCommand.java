package dev.tetragen.internal.cli;

import dev.tetragen.internal.checker.SystemFilter;
import dev.tetragen.internal.checker.replay.BadTrace;
import dev.tetragen.internal.checker.replay.Replay;
import dev.tetragen.internal.checker.replay.SavedTrace;
import dev.tetragen.internal.checker.replay.TraceFile;
import dev.tetragen.internal.checker.report.ReplayReport;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.model.SystemDef;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "replay",
    description =
        "Runs a saved trace again. Exits with 1 if its finding still occurs, else with 0.")
final class ReplayCommand extends Subcommand {

  @Parameters(paramLabel = "FILE", description = "A trace that `check --out` saved.")
  private Path file = Path.of("");

  @Mixin private SpecOptions specs = new SpecOptions();

  @Option(
      names = "--system",
      paramLabel = "NAME",
      description = "Run it on this system, such as a repaired one. Default: the trace's own.")
  private @Nullable String otherSystem;

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (default) or json.")
  private ReportFormat format = ReportFormat.TEXT;

  @Override
  public Integer call() throws IOException {
    if (!Files.exists(file)) {
      throw new Exit(Exit.WRONG_CALL, file + ": no such file");
    }
    Replay replay;
    try {
      SavedTrace saved = TraceFile.read(file);
      Model model = specs.model(streams());
      replay =
          Replay.of(saved, otherSystem == null ? saved.systemIn(model) : named(otherSystem, model));
    } catch (BadTrace bad) {
      throw new Exit(Exit.FAILED, file + ": " + bad.getMessage());
    }
    if (format == ReportFormat.JSON) {
      streams().out().println(ReplayReport.json(replay));
    } else {
      ReplayReport.text(replay).forEach(streams().out()::println);
    }
    return replay.occurs() ? Exit.FAILED : Exit.OK;
  }

  private static SystemDef named(String name, Model model) {
    List<SystemDef> systems = SystemFilter.named(model.systems(), List.of(name));
    if (systems.size() > 1) {
      throw new Exit(
          Exit.WRONG_CALL, "several systems are named '" + name + "'; add the spec's name");
    }
    return systems.get(0);
  }
}
