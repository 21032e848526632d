package dev.tetragen.internal.cli;

import dev.tetragen.internal.generator.OutputFolder;
import dev.tetragen.internal.generator.docs.DocsBackend;
import dev.tetragen.internal.language.model.Model;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.*;

@Command(name = "doc", description = "Writes an HTML reference of the specs and their imports.")
final class DocCommand extends Subcommand {

  @Mixin private SpecOptions specs = new SpecOptions();

  @Option(names = "--out", required = true, paramLabel = "DIR", description = "Gets the pages.")
  private Path out = Path.of("");

  @Override
  public Integer call() throws IOException {
    document(specs.model(streams()), out, streams());
    return Exit.OK;
  }

  static void document(Model model, Path out, Streams streams) throws IOException {
    new OutputFolder(out, "doc").sync(DocsBackend.generate(model));
    streams.note("Reference in " + out.resolve(DocsBackend.INDEX));
  }
}
