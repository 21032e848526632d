package dev.tetragen.internal.cli;

import dev.tetragen.internal.language.model.Model;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.*;

@Command(
    name = "build",
    description = "Generates the Java and the reference, and checks the systems.")
final class BuildCommand extends Subcommand {

  @Mixin private SpecOptions specs = new SpecOptions();
  @Mixin private CheckFlags flags = new CheckFlags();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "Gets the Java in java/, the reference in doc/, and the TLA+ in tla/.")
  private Path out = Path.of("");

  @Override
  public Integer call() throws IOException, InterruptedException {
    return new ReportFolder(out).fill(this::build);
  }

  private int build() throws IOException, InterruptedException {
    Model model = specs.model(streams());
    GenerateCommand.generate(model, out.resolve("java"), streams());
    DocCommand.document(model, out.resolve("doc"), streams());
    return flags.check(model, out, streams());
  }
}
