package dev.tetragen.internal.cli;

import dev.tetragen.internal.checker.tlc.Scratch;
import dev.tetragen.internal.language.model.Model;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.*;

@Command(name = "check", description = "Model-checks the systems of the named specs.")
final class CheckCommand extends Subcommand {

  @Mixin private SpecOptions specs = new SpecOptions();
  @Mixin private CheckFlags flags = new CheckFlags();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to keep the TLA+ and the reports. Default: nowhere.")
  private @Nullable Path out;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Path kept = out;
    if (kept != null) {
      return new ReportFolder(kept)
          .fill(() -> flags.check(specs.model(streams()), kept, streams()));
    }
    Model model = specs.model(streams());
    try (Scratch scratch = Scratch.in(Path.of(System.getProperty("java.io.tmpdir")))) {
      return flags.check(model, scratch.path(), streams());
    }
  }
}
