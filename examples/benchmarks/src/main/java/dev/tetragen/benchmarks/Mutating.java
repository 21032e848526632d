package dev.tetragen.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The whole of `mutate` on small systems, against a `check` for each of its mutants. */
final class Mutating implements Comparison {
  private static final int ROUNDS = 5;
  private static final int TARGET_RATE = 5;
  private static final String SPEC = "examples/samples/crossing.tspec";
  private static final Pattern TOTAL = Pattern.compile("(?m)^\\d+ of (\\d+) mutants caught.*");

  @Override
  public String name() {
    return "mutate";
  }

  @Override
  public List<Figure> measure(Path scratch) throws IOException, InterruptedException {
    Path output = scratch.resolve("output");
    List<Command.Cost> checks = new ArrayList<>();
    List<Command.Cost> mutations = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      checks.add(Command.run(Command.tetragen("check", "--spec", SPEC), output));
      // The sample has survivors.
      mutations.add(Command.run(Command.tetragen("mutate", "--spec", SPEC), output, 1));
    }
    Matcher total = TOTAL.matcher(Files.readString(output));
    if (!total.find() || total.group().contains("inconclusive")) {
      throw new IllegalStateException("mutate printed " + Files.readString(output));
    }
    int mutants = Integer.parseInt(total.group(1));
    double rate = mutants / Samples.least(mutations, Command.Cost::seconds);
    double rateOfChecks = 1 / Samples.least(checks, Command.Cost::seconds);
    return List.of(
        new Figure(
            "`tetragen mutate`, " + mutants + " mutants",
            "a `check` with TLC for each",
            Figure.format("%.1f / %.2f a second", rate, rateOfChecks),
            Figure.format("%.0f× as fast", rate / rateOfChecks),
            "≥ " + TARGET_RATE + " a second",
            rate >= TARGET_RATE));
  }
}
