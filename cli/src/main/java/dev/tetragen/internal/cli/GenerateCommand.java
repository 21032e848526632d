package dev.tetragen.internal.cli;

import dev.tetragen.internal.generator.OutputFolder;
import dev.tetragen.internal.generator.java.JavaBackend;
import dev.tetragen.internal.language.model.Model;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.*;

@Command(
    name = "generate",
    description = "Writes Java for the named specs, not for their library imports.")
final class GenerateCommand implements Callable<Integer> {
  private final Streams streams;

  @Mixin private SpecOptions specs = new SpecOptions();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The source root to write to.")
  private Path out = Path.of("");

  GenerateCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws IOException {
    generate(specs.model(streams), out, streams);
    return Exit.OK;
  }

  static void generate(Model model, Path out, Streams streams) throws IOException {
    Map<String, String> files = JavaBackend.generate(model);
    new OutputFolder(out, "java").syncWithinFolders(files);
    streams.note(files.size() + (files.size() == 1 ? " Java file in " : " Java files in ") + out);
  }
}
