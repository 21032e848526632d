package dev.tetragen.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Runs JMH benchmarks by turns, each in a JVM of its own, so that a slow minute hits them alike.
 */
final class Jmh {
  /** The time and the allocation of one operation. */
  record Score(double nanos, double bytes) {
    Figure against(Score rival, String work, String rivalName, double limit) {
      String times = Figure.format("%.1f / %.1f ns", nanos, rival.nanos);
      return Figure.atMost(work, rivalName, times, nanos / rival.nanos, limit);
    }

    /** JMH's own allocations come to a fraction of a byte for each operation. */
    Figure allocationBeyond(double allowed, String work, String allowedName) {
      long excess = Math.max(0, Math.round(bytes - allowed));
      String measured = Figure.format("%.0f / %.0f B", bytes, allowed);
      return new Figure(work, allowedName, measured, "+" + excess + " B", "+0 B", excess == 0);
    }
  }

  private static final int FORKS = Integer.getInteger("forks", 5);
  private static final int WARM_UP_MILLIS = Integer.getInteger("warmUp", 1500);
  private static final int ITERATIONS = 10;
  private static final int ITERATION_MILLIS = 30;

  private Jmh() {}

  /** Returns for each method the time of its fastest fork, and the most that any allocated. */
  static List<Score> run(Class<?> benchmark, Enum<?> workload, String... methods)
      throws RunnerException {
    Map<String, List<Score>> forks = new LinkedHashMap<>();
    for (int round = 0; round < FORKS; round++) {
      for (String method : methods) {
        forks
            .computeIfAbsent(method, key -> new ArrayList<>())
            .add(once(benchmark, workload, method));
      }
    }
    return forks.values().stream()
        .map(all -> new Score(Samples.least(all, Score::nanos), Samples.most(all, Score::bytes)))
        .toList();
  }

  /** Takes the fastest iteration, since whatever else the machine does can only add time. */
  private static Score once(Class<?> benchmark, Enum<?> workload, String method)
      throws RunnerException {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(Pattern.quote(benchmark.getName() + "." + method) + "$")
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.NANOSECONDS)
            .forks(1)
            .jvmArgs("-XX:+UseSerialGC", "-Xms128m", "-Xmx128m", "-XX:+AlwaysPreTouch")
            .warmupIterations(WARM_UP_MILLIS / 100)
            .warmupTime(TimeValue.milliseconds(100))
            .measurementIterations(ITERATIONS)
            .measurementTime(TimeValue.milliseconds(ITERATION_MILLIS))
            .addProfiler(GCProfiler.class)
            .param("workload", workload.name())
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    List<IterationResult> iterations =
        new Runner(options.build())
            .runSingle().getBenchmarkResults().stream()
                .flatMap(result -> result.getIterationResults().stream())
                .toList();
    return new Score(
        Samples.least(iterations, each -> each.getPrimaryResult().getScore()),
        Samples.median(iterations, Jmh::bytes));
  }

  private static double bytes(IterationResult iteration) {
    return requireNonNull(iteration.getSecondaryResults().get("gc.alloc.rate.norm")).getScore();
  }
}
