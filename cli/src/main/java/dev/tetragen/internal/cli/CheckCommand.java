package dev.tetragen.internal.cli;

import dev.tetragen.internal.checker.tlc.Scratch;
import dev.tetragen.internal.language.model.Model;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.*;

@Command(name = "check", description = "Model-checks the systems of the named specs.")
final class CheckCommand implements Callable<Integer> {
  private final Streams streams;

  @Mixin private SpecOptions specs = new SpecOptions();
  @Mixin private CheckFlags flags = new CheckFlags();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to keep the TLA+ and the reports. Default: nowhere.")
  private @Nullable Path out;

  CheckCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Model model = specs.model(streams);
    if (out != null) {
      return flags.check(model, out, streams);
    }
    try (Scratch scratch = Scratch.in(Path.of(System.getProperty("java.io.tmpdir")))) {
      return flags.check(model, scratch.path(), streams);
    }
  }
}
