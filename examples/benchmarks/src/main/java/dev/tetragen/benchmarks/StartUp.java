package dev.tetragen.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One PDU through the launcher, against a JVM that prints one line. */
final class StartUp implements Comparison {
  private static final int ROUNDS = 15;

  /** Of the library's types, this one needs the most specs. */
  private static final String TYPE = "tetra.cmce.Downlink";

  private static final String D_RELEASE = "00110" + "00000000000111" + "00001" + "0";

  @Override
  public String name() {
    return "start-up";
  }

  @Override
  public List<Figure> measure(Path scratch) throws IOException, InterruptedException {
    Path output = scratch.resolve("output");
    List<Command.Cost> bare = new ArrayList<>();
    List<Command.Cost> decode = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      bare.add(
          Command.run(
              Command.java("-cp", "examples/benchmarks/target/classes", OneLine.class.getName()),
              output));
      decode.add(Command.run(Command.tetragen("decode", "--type", TYPE, D_RELEASE), output));
      if (!Files.readString(output).contains("callIdentifier: 7")) {
        throw new IllegalStateException("decode printed " + Files.readString(output));
      }
    }
    double ours = Samples.median(decode, Command.Cost::seconds);
    double theirs = Samples.median(bare, Command.Cost::seconds);
    return List.of(
        Figure.atMost(
            "`tetragen decode`, one PDU",
            "a JVM that prints a line",
            Figure.format("%.0f / %.0f ms", ours * 1e3, theirs * 1e3),
            ours / theirs,
            10));
  }
}
