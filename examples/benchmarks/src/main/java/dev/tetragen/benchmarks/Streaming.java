package dev.tetragen.benchmarks;

import dev.tetragen.benchmarks.codec.Workload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A million lines through the launcher, against a tenth of them. */
final class Streaming implements Comparison {
  private static final int FEW = 100_000;
  private static final int MANY = 10 * FEW;
  private static final String WORK = "`tetragen decode`, a million lines";
  private static final String AGAINST = "100,000 lines";

  /** The peak differs by about so much between two runs of one command. */
  private static final double SAME_MEMORY = 1.2;

  @Override
  public String name() {
    return "lines";
  }

  @Override
  public List<Figure> measure(Path scratch) throws IOException, InterruptedException {
    Command.Cost few = decode(FEW, scratch);
    Command.Cost many = decode(MANY, scratch);
    return List.of(many.time(few, WORK, AGAINST, 10), many.memory(few, WORK, AGAINST, SAME_MEMORY));
  }

  private static Command.Cost decode(int lines, Path scratch)
      throws IOException, InterruptedException {
    Path input = scratch.resolve("input");
    Path output = scratch.resolve("output");
    List<String> pdus =
        Workload.STREAM.pdus().stream().map(pdu -> pdu.encode().toString()).toList();
    Files.write(
        input, IntStream.range(0, lines).mapToObj(line -> pdus.get(line % pdus.size())).toList());
    ProcessBuilder decode =
        Command.tetragen("decode", "--type", "tetra.cmce.Downlink", "--format", "json");
    Command.Cost cost = Command.run(decode.redirectInput(input.toFile()), output);
    try (Stream<String> answers = Files.lines(output)) {
      if (answers.count() != lines) {
        throw new IllegalStateException("decode did not answer each of " + lines + " lines");
      }
    }
    return cost;
  }
}
