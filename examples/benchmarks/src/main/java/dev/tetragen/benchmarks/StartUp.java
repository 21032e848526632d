package dev.tetragen.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One PDU through the launcher, against a JVM that prints one line. */
record StartUp(String type, String bits, String expected) implements Comparison {
  static final StartUp SERVICE =
      new StartUp("tetra.dl.DlPdu", "010100100101000000000001010", "callReference: 5");

  /** Of the library's types, this one needs the most specs. */
  static final StartUp DOWNLINK =
      new StartUp("tetra.cmce.Downlink", "0011000000000000111000010", "callIdentifier: 7");

  private static final int ROUNDS = 21;

  @Override
  public String name() {
    return "start-up-" + type;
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
      decode.add(Command.run(Command.tetragen("decode", "--type", type, bits), output));
      if (!Files.readString(output).contains(expected)) {
        throw new IllegalStateException("decode printed " + Files.readString(output));
      }
    }
    double ours = Samples.median(decode, Command.Cost::seconds);
    double theirs = Samples.median(bare, Command.Cost::seconds);
    return List.of(
        Figure.atMost(
            "`tetragen decode`, one `" + type + "`",
            "a JVM that prints a line",
            Figure.format("%.0f / %.0f ms", ours * 1e3, theirs * 1e3),
            ours / theirs,
            10));
  }
}
