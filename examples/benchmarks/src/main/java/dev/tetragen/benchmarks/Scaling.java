package dev.tetragen.benchmarks;

import dev.tetragen.reference.Terminal;
import dev.tetragen.runtime.machine.VirtualClock;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import tetra.call.HangUpRequest;

/** The reference SwMI with many calls up, against few; and the heap for a user and for a call. */
final class Scaling implements Comparison {
  private static final int FEW = 100;
  private static final int MANY = 8_000;
  private static final int ROUNDS = 40;
  private static final int CALLS_A_ROUND = 1_000;
  private static final int IDLE_PAIRS = 50_000;

  @Override
  public String name() {
    return "calls";
  }

  @Override
  public List<Figure> measure(Path scratch) {
    return List.of(setUp(), idleUser(), liveCall(), idleTerminal());
  }

  /** The two take turns, and the median round counts, so that collecting garbage is paid for. */
  private static Figure setUp() {
    Busy few = new Busy(FEW);
    Busy many = new Busy(MANY);
    List<double[]> rounds = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      rounds.add(new double[] {many.microsForASetUp(), few.microsForASetUp()});
    }
    List<double[]> warm = rounds.subList(ROUNDS / 2, ROUNDS);
    double ofMany = Samples.median(warm, round -> round[0]);
    double ofFew = Samples.median(warm, round -> round[1]);
    return Figure.atMost(
        "A call's set-up, with 8,000 calls up",
        "100 calls up",
        Figure.format("%.1f / %.1f µs", ofMany, ofFew),
        ofMany / ofFew,
        1.5);
  }

  /** Each new call replaces the oldest, so their number stays the same. */
  private static final class Busy {
    private final Cell cell = new Cell();
    private final int[] calls;
    private int oldest;

    Busy(int live) {
      cell.addPairs(live);
      calls = new int[live];
      for (int pair = 0; pair < live; pair++) {
        calls[pair] = cell.connect(pair);
      }
    }

    double microsForASetUp() {
      long nanos = 0;
      for (int count = 0; count < CALLS_A_ROUND; count++) {
        cell.clear(oldest, calls[oldest]);
        long start = System.nanoTime();
        calls[oldest] = cell.connect(oldest);
        nanos += System.nanoTime() - start;
        oldest = (oldest + 1) % calls.length;
      }
      cell.check();
      return nanos / 1000.0 / CALLS_A_ROUND;
    }
  }

  private static Figure idleUser() {
    Cell cell = new Cell();
    return heap(
        "An idle user in the SwMI and its directory",
        2 * IDLE_PAIRS,
        cell,
        () -> cell.addPairs(IDLE_PAIRS));
  }

  private static Figure liveCall() {
    Cell cell = new Cell();
    cell.addPairs(MANY);
    return heap(
        "An individual call in the SwMI",
        MANY,
        cell,
        () -> {
          for (int pair = 0; pair < MANY; pair++) {
            cell.connect(pair);
          }
          cell.check();
        });
  }

  /** A terminal may make its machines only at its first use, so each has had one. */
  private static Figure idleTerminal() {
    VirtualClock clock = new VirtualClock();
    List<Terminal> terminals = new ArrayList<>(MANY);
    return heap(
        "An idle terminal",
        MANY,
        terminals,
        () -> {
          for (int user = 1; user <= MANY; user++) {
            Terminal terminal = new Terminal(clock, user, bits -> {}, shown -> {});
            terminal.request(new HangUpRequest());
            terminals.add(terminal);
          }
        });
  }

  private static Figure heap(String what, int count, Object holder, Runnable making) {
    long before = heapInUse();
    making.run();
    long bytes;
    try {
      bytes = heapInUse() - before;
    } finally {
      Reference.reachabilityFence(holder);
    }
    return Figure.stated(
        what,
        Figure.format("%.1f MB for %,d", bytes / 1e6, count),
        Figure.format("%,d B each", bytes / count));
  }

  private static long heapInUse() {
    // Some collectors leave dead objects in place until every fourth full collection.
    long least = Long.MAX_VALUE;
    for (int count = 0; count < 4; count++) {
      System.gc();
      least = Math.min(least, ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
    }
    return least;
  }
}
