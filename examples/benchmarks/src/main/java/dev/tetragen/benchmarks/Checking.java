package dev.tetragen.benchmarks;

import dev.tetragen.internal.checker.tlc.TlcSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The whole of `check` on a large system, against TLC on two hand-written models of it. */
final class Checking implements Comparison {
  private record Search(double seconds, long states) {}

  private static final int ROUNDS = 5;
  private static final long FEWEST_STATES = 1_000_000;
  private static final Path SOURCES = Path.of("examples/benchmarks/src/main/check");
  private static final Pattern PASSED = Pattern.compile("Busy: passed \\(([\\d,]+) states");
  private static final Pattern NO_ERROR =
      Pattern.compile("(?s)No error has been found.* (\\d+) distinct states found, 0 states left");

  @Override
  public String name() {
    return "check";
  }

  @Override
  public List<Figure> measure(Path scratch) throws IOException, InterruptedException {
    List<Search> generated = new ArrayList<>();
    List<Search> plain = new ArrayList<>();
    List<Search> tuned = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      plain.add(tlc("Plain", scratch));
      generated.add(check(scratch));
      tuned.add(tlc("Tuned", scratch));
    }
    long states = generated.get(0).states;
    // The tuned model leaves out the same as the generator does, so here the two must agree.
    if (states < FEWEST_STATES || states != tuned.get(0).states) {
      throw new IllegalStateException("check has " + states + " states, and TLC " + tuned);
    }
    return List.of(
        time(generated, "TLC on a plain hand-written model", plain),
        time(generated, "TLC on a model tuned by hand", tuned),
        Figure.atMost(
            "`tetragen check`, distinct states",
            "the plain model",
            Figure.format("%,d / %,d", states, plain.get(0).states),
            (double) states / plain.get(0).states,
            1));
  }

  private static Figure time(List<Search> generated, String against, List<Search> byHand) {
    double ours = Samples.least(generated, Search::seconds);
    double theirs = Samples.least(byHand, Search::seconds);
    return Figure.atMost(
        Figure.format("`tetragen check`, %,d states", generated.get(0).states),
        against,
        Figure.format("%.1f / %.1f s", ours, theirs),
        ours / theirs,
        1.25);
  }

  private static Search check(Path scratch) throws IOException, InterruptedException {
    return search(
        Command.tetragen(
            "check",
            "--spec",
            "examples/samples/crossing.tspec",
            "--spec",
            SOURCES.resolve("busy.tspec"),
            "--system",
            "Busy"),
        PASSED,
        scratch);
  }

  /** With the heap, the collector and the workers that `check` gives its own TLC. */
  private static Search tlc(String module, Path scratch) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory(scratch, module);
    TlcSettings settings =
        new TlcSettings(Duration.ofHours(1), TlcSettings.DEFAULT_MEGABYTES, Optional.empty());
    Files.copy(SOURCES.resolve(module + ".tla"), folder.resolve(module + ".tla"));
    Files.copy(SOURCES.resolve("hand.cfg"), folder.resolve(module + ".cfg"));
    ProcessBuilder command =
        Command.java(
            "-Xmx" + settings.memoryMegabytes() + "m",
            "-XX:+UseParallelGC",
            "-Djava.io.tmpdir=.",
            "-cp",
            settings.tlcJar(),
            "tlc2.TLC",
            "-workers",
            Runtime.getRuntime().availableProcessors(),
            "-checkpoint",
            0,
            module);
    return search(command.directory(folder.toFile()), NO_ERROR, scratch);
  }

  private static Search search(ProcessBuilder command, Pattern success, Path scratch)
      throws IOException, InterruptedException {
    Path output = scratch.resolve("output");
    Command.Cost cost = Command.run(command, output);
    Matcher verdict = success.matcher(Files.readString(output));
    if (!verdict.find()) {
      throw new IllegalStateException(command.command() + " printed " + Files.readString(output));
    }
    return new Search(cost.seconds(), Long.parseLong(verdict.group(1).replace(",", "")));
  }
}
