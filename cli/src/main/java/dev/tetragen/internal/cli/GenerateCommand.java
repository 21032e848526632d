package dev.tetragen.internal.cli;

import dev.tetragen.internal.generator.OutputFolder;
import dev.tetragen.internal.generator.java.JavaBackend;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.source.Spelling;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import picocli.CommandLine.*;

@Command(
    name = "generate",
    description = "Writes Java for the named specs, not for their library imports.")
final class GenerateCommand extends Subcommand {

  @Mixin private SpecOptions specs = new SpecOptions();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The source root to write to.")
  private Path out = Path.of("");

  @Override
  public Integer call() throws IOException {
    generate(specs.model(streams()), out, streams());
    return Exit.OK;
  }

  static void generate(Model model, Path out, Streams streams) throws IOException {
    Map<String, String> files = JavaBackend.generate(model);
    new OutputFolder(out, "java").syncWithinFolders(files);
    streams.note(Spelling.count(files.size(), "Java file") + " in " + out);
  }
}
