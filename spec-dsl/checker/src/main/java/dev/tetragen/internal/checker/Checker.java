package dev.tetragen.internal.checker;

import dev.tetragen.internal.checker.result.SystemResult;
import dev.tetragen.internal.checker.tlc.BadSetting;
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
import java.time.Duration;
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
      TlaModel model = TlaModel.reduced(system);
      Path folder = options.out().resolve("tla").resolve(folders.get(system.name().toString()));
      new OutputFolder(folder, "tla").sync(model.files());
      checks.add(() -> check(system, model, folder, workers, start));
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

  private SystemResult check(
      SystemDef system, TlaModel model, Path folder, int workers, Optional<QuickStart> start)
      throws IOException {
    long began = System.nanoTime();
    Tlc tlc =
        new Tlc(
            options.tlc(),
            start,
            folder,
            progress -> tell(() -> listener.progressed(system, progress)));
    OutputCache cache =
        new OutputCache(options.out().resolve("cache").resolve(folder.getFileName()));
    SystemResult result = new SystemCheck(system, model, tlc, cache, workers).run(options.mode());
    boolean local = options.mode() instanceof SearchMode.Local;
    if (local && result.doubt().isEmpty()) {
      cache.prune();
    }
    tell(
        () ->
            listener.finished(
                result, Duration.ofNanos(System.nanoTime() - began), local && cache.answeredAll()));
    return result;
  }

  private synchronized void tell(Runnable news) {
    news.run();
  }
}
