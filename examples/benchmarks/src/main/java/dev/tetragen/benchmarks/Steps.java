package dev.tetragen.benchmarks;

import dev.tetragen.benchmarks.machine.Stepping;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.openjdk.jmh.runner.RunnerException;

/** A generated machine against a hand-written switch, which allocates only what it sends. */
record Steps(Stepping.Script script) implements Comparison {
  @Override
  public String name() {
    return "step-" + order();
  }

  private String order() {
    return script.name().toLowerCase(Locale.ROOT);
  }

  @Override
  public List<Figure> measure(Path scratch) throws RunnerException {
    Stepping.requireAgreement();
    List<Jmh.Score> scores = Jmh.run(Stepping.class, script, "generated", "handWritten");
    String title = "One step, " + order() + " inputs";
    Jmh.Score byHand = scores.get(1);
    return List.of(
        scores.get(0).against(byHand, title, "a hand-written `switch`", 1.5),
        scores.get(0).allocationBeyond(byHand.bytes(), title, "the messages sent"));
  }
}
