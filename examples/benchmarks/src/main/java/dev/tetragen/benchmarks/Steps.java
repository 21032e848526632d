package dev.tetragen.benchmarks;

import dev.tetragen.benchmarks.machine.Stepping;
import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.runner.RunnerException;

/** A generated machine against a hand-written switch, which allocates only what it sends. */
final class Steps implements Comparison {
  private static final String TITLE = "One step of a machine";

  @Override
  public String name() {
    return "step";
  }

  @Override
  public List<Figure> measure(Path scratch) throws RunnerException {
    Stepping.requireAgreement();
    List<Jmh.Score> scores = Jmh.run(Stepping.class, null, "generated", "handWritten");
    Jmh.Score byHand = scores.get(1);
    return List.of(
        scores.get(0).against(byHand, TITLE, "a hand-written `switch`", 1.5),
        scores.get(0).allocationBeyond(byHand.bytes(), TITLE, "the messages sent"));
  }
}
