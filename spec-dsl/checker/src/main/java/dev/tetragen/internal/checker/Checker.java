package dev.tetragen.internal.checker;

import dev.tetragen.internal.checker.result.SystemResult;
import dev.tetragen.internal.checker.tlc.BadSetting;
import dev.tetragen.internal.checker.tlc.Deadline;
import dev.tetragen.internal.checker.tlc.NoVerdict;
import dev.tetragen.internal.checker.tlc.OutputCache;
import dev.tetragen.internal.checker.tlc.QuickStart;
import dev.tetragen.internal.checker.tlc.Tlc;
import dev.tetragen.internal.generator.FileNames;
import dev.tetragen.internal.generator.NameScope;
import dev.tetragen.internal.generator.OutputFolder;
import dev.tetragen.internal.generator.tla.TlaModel;
import dev.tetragen.internal.language.model.SystemDef;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Writes the TLA+ of systems, and checks them. */
public final class Checker {
  private final CheckOptions options;
  private final CheckListener listener;

  public Checker(CheckOptions options, CheckListener listener) {
    this.options = options;
    this.listener = listener;
  }

  /** Returns a result for each system, in their order. */
  public List<SystemResult> check(List<SystemDef> systems)
      throws IOException, InterruptedException {
    if (options.mode() instanceof SearchMode.Distributed && systems.size() != 1) {
      throw new BadSetting(
          "a distributed check takes one system, not " + systems.size() + ": name it");
    }
    int cores = Runtime.getRuntime().availableProcessors();
    int sideBySide = Math.max(1, Math.min(systems.size(), cores / options.workers().orElse(1)));
    int workers = options.workers().orElse(cores / sideBySide);
    ReportFiles reports = new ReportFiles(options);
    reports.clear();
    QuickStart quickStart =
        new QuickStart(
            options.tlc(), options.out().resolve("tla"), systems.size(), QuickStart.PATIENCE);
    // A system that is checked alone may well be a large one, and would only start twice.
    Optional<QuickStart> start =
        Optional.of(quickStart)
            .filter(any -> systems.size() > 1 && options.mode() instanceof SearchMode.Local);
    List<Callable<SystemResult>> checks = new ArrayList<>();
    Map<String, String> folders =
        NameScope.ignoringCase(name -> false)
            .takeAll(
                systems.stream().map(each -> each.name().toString()).toList(), FileNames::portable);
    for (SystemDef system : systems) {
      Path folder = options.out().resolve("tla").resolve(folders.get(system.name().toString()));
      checks.add(() -> check(system, folder, workers, start));
    }
    ExecutorService threads = Executors.newFixedThreadPool(sideBySide);
    try (quickStart) {
      List<SystemResult> results = new ArrayList<>();
      for (Future<SystemResult> result : threads.invokeAll(checks)) {
        results.add(result.get());
      }
      reports.write(results);
      return List.copyOf(results);
    } catch (ExecutionException failure) {
      if (failure.getCause() instanceof IOException cause) {
        throw cause;
      }
      throw new IllegalStateException(failure.getCause());
    } finally {
      threads.shutdownNow();
    }
  }

  private SystemResult check(SystemDef system, Path folder, int workers, Optional<QuickStart> start)
      throws Exception {
    Deadline deadline = options.deadline().orElse(Deadline.after(options.tlc().timeLimit()));
    Tlc tlc =
        new Tlc(
            options.tlc(),
            start,
            folder,
            progress -> tell(() -> listener.progressed(system, progress)),
            deadline);
    OutputCache cache =
        new OutputCache(options.out().resolve("cache").resolve(folder.getFileName()));
    Tally tally = new Tally(system);
    Optional<String> brokenOff =
        TimeBox.run(
                deadline.extendedBy(SafetyCheck.GRACE),
                () -> {
                  TlaModel model = TlaModel.reduced(system);
                  new OutputFolder(folder, "tla").sync(model.files());
                  return search(system, model, tlc, cache, tally, workers);
                })
            .orElse(Optional.of(deadline.reached()));
    SystemResult result = tally.result(brokenOff);
    boolean local = options.mode() instanceof SearchMode.Local;
    if (local && brokenOff.isEmpty()) {
      cache.prune();
    }
    tell(() -> listener.finished(result, result.times().whole(), local && cache.answeredAll()));
    return result;
  }

  /** Returns why the search did not end, if it did not. */
  private Optional<String> search(
      SystemDef system, TlaModel model, Tlc tlc, OutputCache cache, Tally tally, int workers) {
    SafetyCheck safety = new SafetyCheck(system, model, tlc, cache, tally);
    try {
      if (options.mode() instanceof SearchMode.Sampled sampled) {
        return Optional.of(safety.sample(sampled));
      }
      safety.search(options.mode(), workers);
      new ProgressCheck(system, model, tlc, cache, tally).run();
      return Optional.empty();
    } catch (NoVerdict failure) {
      return Optional.of(failure.reason());
    }
  }

  private synchronized void tell(Runnable news) {
    news.run();
  }
}
