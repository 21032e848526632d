package dev.tetragen.checker;

import dev.tetragen.checker.result.SystemResult;
import dev.tetragen.checker.tlc.Tlc;
import dev.tetragen.generator.OutputFolder;
import dev.tetragen.generator.tla.TlaModel;
import dev.tetragen.language.model.SystemDef;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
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
    int cores = Runtime.getRuntime().availableProcessors();
    int sideBySide = Math.max(1, Math.min(systems.size(), cores / options.workers().orElse(1)));
    int workers = options.workers().orElse(cores / sideBySide);
    List<Callable<SystemResult>> checks = new ArrayList<>();
    for (SystemDef system : systems) {
      TlaModel model = new TlaModel(system);
      Path folder = options.out().resolve("tla").resolve(system.name().toString());
      new OutputFolder(folder, "tla").sync(model.files());
      checks.add(() -> check(system, model, folder, workers));
    }
    ExecutorService threads = Executors.newFixedThreadPool(sideBySide);
    try {
      List<SystemResult> results = new ArrayList<>();
      for (Future<SystemResult> result : threads.invokeAll(checks)) {
        results.add(result.get());
      }
      return List.copyOf(results);
    } catch (ExecutionException bug) {
      throw new IllegalStateException(bug.getCause());
    } finally {
      threads.shutdownNow();
    }
  }

  private SystemResult check(SystemDef system, TlaModel model, Path folder, int workers) {
    long start = System.nanoTime();
    Tlc tlc =
        new Tlc(
            options.tlc(), folder, progress -> tell(() -> listener.progressed(system, progress)));
    SystemResult result = new SystemCheck(system, model, tlc).exhaustive(workers);
    tell(() -> listener.finished(result, Duration.ofNanos(System.nanoTime() - start)));
    return result;
  }

  private synchronized void tell(Runnable news) {
    news.run();
  }
}
