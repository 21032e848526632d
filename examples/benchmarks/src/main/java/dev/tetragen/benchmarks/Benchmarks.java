package dev.tetragen.benchmarks;

import dev.tetragen.benchmarks.codec.Workload;
import dev.tetragen.benchmarks.machine.Stepping;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Runs the comparisons whose names start with an argument, or all, and prints their table. */
public final class Benchmarks {
  private Benchmarks() {}

  private static List<Comparison> all() {
    List<Comparison> all = new ArrayList<>();
    for (Codecs.Work work : Codecs.Work.values()) {
      for (Workload workload : Workload.values()) {
        all.add(new Codecs(work, workload));
      }
    }
    for (Stepping.Script script : Stepping.Script.values()) {
      all.add(new Steps(script));
    }
    all.add(new Scaling());
    all.add(new Checking());
    all.add(new Mutating());
    all.add(new Generating());
    all.add(StartUp.SERVICE);
    all.add(StartUp.DOWNLINK);
    all.add(new Streaming());
    all.add(new Reading());
    return all;
  }

  public static void main(String[] arguments) throws Exception {
    List<String> names = all().stream().map(Comparison::name).toList();
    List<String> filters = arguments.length == 0 ? names : List.of(arguments);
    if (!filters.stream().allMatch(filter -> names.stream().anyMatch(n -> n.startsWith(filter)))) {
      System.err.println("Give no argument, or the start of any of: " + String.join(" ", names));
      System.exit(2);
    }
    List<Figure> figures = new ArrayList<>();
    for (Comparison comparison : all()) {
      if (filters.stream().anyMatch(comparison.name()::startsWith)) {
        System.err.println("Measuring " + comparison.name() + "...");
        figures.addAll(measure(comparison));
      }
    }
    PrintStream out = new PrintStream(System.out, true, StandardCharsets.UTF_8);
    out.println(Figure.HEADER);
    figures.forEach(figure -> out.println(figure.markdown()));
  }

  private static List<Figure> measure(Comparison comparison) throws Exception {
    Path scratch = Files.createTempDirectory("tetragen-benchmark");
    try {
      return comparison.measure(scratch);
    } finally {
      delete(scratch);
    }
  }

  private static void delete(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
