package dev.tetragen.internal.cli;

import dev.tetragen.internal.analysis.vectors.Goal;
import dev.tetragen.internal.analysis.vectors.Vector;
import dev.tetragen.internal.analysis.vectors.VectorJson;
import dev.tetragen.internal.analysis.vectors.VectorSearch;
import dev.tetragen.internal.language.model.NamedType;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "vectors",
    description = "Prints valid and invalid PDUs as JSON lines, to test another implementation.")
final class VectorsCommand extends Subcommand {

  @Mixin private SpecOptions specs = new SpecOptions();

  @Option(
      names = "--type",
      required = true,
      paramLabel = "a.b.T",
      description = "The qualified name of the type.")
  private String typeName = "";

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The same seed gives the same lines. Default: 0.")
  private long seed;

  @Option(
      names = "--count",
      paramLabel = "N",
      description = "Random valid PDUs to add after those that cover the type. Default: 0.")
  private int count;

  @Override
  public Integer call() throws IOException {
    if (count < 0) {
      throw new Exit(Exit.WRONG_CALL, "--count must be 0 or more");
    }
    NamedType type = specs.wireType(typeName, streams());
    for (Goal goal : new VectorSearch(type, seed, vector -> print(type, vector)).run(count)) {
      streams().note("tetragen: found no vector for: " + goal.text());
    }
    return Exit.OK;
  }

  private void print(NamedType type, Vector vector) {
    streams().out().println(VectorJson.line(type, vector));
    if (streams().out().checkError()) {
      // The reader is gone, as after `| head`.
      throw new Exit(Exit.OK, null);
    }
  }
}
