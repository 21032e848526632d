package dev.tetragen.internal.checker.report;

import dev.tetragen.internal.checker.result.Finding;
import dev.tetragen.internal.checker.result.SystemResult;
import dev.tetragen.internal.checker.result.Times;
import dev.tetragen.internal.checker.result.Trace;
import dev.tetragen.internal.language.Compilation;
import dev.tetragen.internal.language.SpecCompiler;
import dev.tetragen.internal.language.model.FindingId;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.simulate.Simulator;
import dev.tetragen.internal.language.simulate.Step;
import dev.tetragen.internal.language.simulate.SystemState;
import dev.tetragen.internal.language.source.Position;
import dev.tetragen.internal.language.source.SourceFile;
import dev.tetragen.internal.language.source.SpecFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/** Results for the reports to tell, from a search on the interpreter: TLC takes seconds. */
final class Results {
  static final Path ROOT = Path.of(System.getProperty("project.root"));
  static final Path RESOURCES =
      ROOT.resolve("spec-dsl/checker/src/test/resources/dev/tetragen/internal/checker/report");

  private static final Model MODEL =
      compile(
          read(ROOT.resolve("examples/samples"), RESOURCES),
          read(ROOT.resolve("models/src/main/tspec")));

  private Results() {}

  private static List<SourceFile> read(Path... folders) {
    try {
      return SpecFiles.read(List.of(folders));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static Model compile(List<SourceFile> files, List<SourceFile> library) {
    Compilation compilation = SpecCompiler.compile(files, library);
    return compilation.model().orElseThrow(() -> new AssertionError(compilation.diagnostics()));
  }

  static List<SystemResult> all() {
    return MODEL.systems().stream().map(Results::search).toList();
  }

  /** Checks a system of the samples or of shapes.tspec. */
  static SystemResult of(String name) {
    return search(
        MODEL.systems().stream()
            .filter(each -> each.name().simple().equals(name))
            .findFirst()
            .orElseThrow());
  }

  /** Checks the first system of a file. */
  static SystemResult of(String path, String text) {
    return search(compile(List.of(new SourceFile(path, text)), List.of()).systems().get(0));
  }

  /** Returns a result whose search ended early, having found only {@code findings}. */
  static SystemResult cutShort(SystemDef system, String cause, List<Finding> findings) {
    return new SystemResult(
        system, findings, Optional.of(cause), Map.of(), 0, Set.of(), Set.of(), Times.NONE);
  }

  static FindingText story(String system, String finding) {
    SystemResult result = of(system);
    return new FindingText(
        result.system(),
        result.findings().stream()
            .filter(each -> each.id().name().equals(finding))
            .findFirst()
            .orElseThrow());
  }

  private static SystemResult search(SystemDef system) {
    Simulator simulator = new Simulator(system);
    Map<SystemState, List<Step>> paths = new HashMap<>(Map.of(simulator.initial(), List.of()));
    Deque<SystemState> open = new ArrayDeque<>(paths.keySet());
    Map<FindingId, Trace> found = new LinkedHashMap<>();
    Set<Position> fired = new HashSet<>();
    while (!open.isEmpty()) {
      SystemState state = open.remove();
      List<Step> path = paths.get(state);
      simulator
          .claimsMetIn(state)
          .forEach(id -> found.putIfAbsent(id, new Trace(path, OptionalInt.empty())));
      for (Step step : simulator.steps(state)) {
        List<Step> longer = Stream.concat(path.stream(), Stream.of(step)).toList();
        step.finding()
            .ifPresent(id -> found.putIfAbsent(id, new Trace(longer, OptionalInt.empty())));
        if (step.outcome() instanceof Step.Taken taken) {
          fired.add(taken.rule().position());
        }
        if (step.continues()) {
          addProgress(system, longer, found);
          if (paths.putIfAbsent(step.after(), longer) == null) {
            open.add(step.after());
          }
        }
      }
    }
    for (SystemDef.Claim claim : system.claims(FindingId.Kind.REACHABLE)) {
      if (found.remove(claim.id()) == null) {
        found.put(claim.id(), Trace.NONE);
      }
    }
    system.expected().stream()
        .filter(id -> !found.containsKey(id))
        .forEach(id -> found.put(new FindingId(FindingId.Kind.EXPECTATION, id.name()), Trace.NONE));
    List<Finding> findings =
        found.keySet().stream()
            .map(id -> new Finding(id, system.expected().contains(id), found.get(id)))
            .toList();
    return new SystemResult(
        system, findings, Optional.empty(), Map.of(), paths.size(), Set.of(), fired, Times.NONE);
  }

  /** Finds the easy cases only: a path that comes to rest, or that closes a loop with no choice. */
  private static void addProgress(SystemDef system, List<Step> path, Map<FindingId, Trace> found) {
    Simulator simulator = new Simulator(system);
    SystemState last = path.get(path.size() - 1).after();
    int start =
        last.isSettled() ? path.size() : path.stream().map(Step::before).toList().indexOf(last);
    if (start < 0
        || path.stream().skip(start).anyMatch(step -> simulator.steps(step.before()).size() > 1)) {
      return;
    }
    Trace trace = new Trace(path, OptionalInt.of(start));
    system.claims(FindingId.Kind.PROGRESS).stream()
        .filter(claim -> trace.shows(claim.id(), system))
        .forEach(claim -> found.putIfAbsent(claim.id(), trace));
  }
}
