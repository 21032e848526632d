package dev.tetragen.internal.checker.mutate;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.tetragen.internal.checker.SystemFilter;
import dev.tetragen.internal.checker.search.Budget;
import dev.tetragen.internal.checker.tlc.Deadline;
import dev.tetragen.internal.generator.OutputFolder;
import dev.tetragen.internal.language.Mutator;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.model.QualifiedName;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.mutant.Excuse;
import dev.tetragen.internal.language.mutant.Mutant;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/** Judges the mutants of a model's named specs by its systems. */
public final class MutationRun {
  /** A handler may nest as deep as the language's limits allow. Only what is used is touched. */
  private static final long STACK_BYTES = 128L << 20;

  /** So that a run which is killed loses little. */
  private static final Duration BETWEEN_SAVES = Duration.ofSeconds(10);

  private final MutationOptions options;
  private final Consumer<MutationProgress> listener;
  private final Budget budget;
  private final List<Judge> judges = new ArrayList<>();
  private Deadline nextSave = Deadline.after(BETWEEN_SAVES);

  /** The time starts to run here. The reports of the last run go, even if this one never starts. */
  public MutationRun(MutationOptions options, Consumer<MutationProgress> listener)
      throws IOException {
    this.options = options;
    this.listener = listener;
    this.budget = new Budget(options.maxStates(), Deadline.after(options.timeLimit()));
    writeReports(Map.of());
  }

  /** Throws {@link NoBaseline} if a system that is needed does not pass as it is. */
  public MutationResult run(Model model) throws IOException, InterruptedException {
    ExecutorService threads =
        Executors.newFixedThreadPool(
            options.workers().orElse(Runtime.getRuntime().availableProcessors()),
            work -> {
              Thread thread = new Thread(null, work, "tetragen-mutate", STACK_BYTES);
              thread.setDaemon(true);
              return thread;
            });
    try {
      Mutator mutator = await(threads.submit(() -> new Mutator(model)));
      Subjects subjects = await(threads.submit(() -> choose(model, mutator)));
      awaitAll(
          judges.stream().map(judge -> threads.submit(judge::states)).toList(),
          "systems without a fault",
          states -> false);
      judges.sort(Comparator.comparingInt(Judge::states));
      List<Optional<MutantResult>> verdicts =
          awaitAll(
              startTrials(threads, mutator, subjects),
              "mutants",
              verdict -> verdict.filter(each -> each.fate() == Fate.SURVIVED).isPresent());
      MutationResult result = result(subjects, verdicts);
      writeReports(
          Map.of(
              "mutation.html",
              MutationHtml.of(result),
              "mutation.json",
              MutationJson.of(result) + "\n"));
      return result;
    } finally {
      threads.shutdownNow();
      save();
    }
  }

  private Subjects choose(Model model, Mutator mutator) throws IOException {
    List<SystemDef> systems = SystemFilter.named(model.systems(), options.systems());
    Map<QualifiedName, Mutator.Footing> footings =
        model.systems().stream().collect(toMap(SystemDef::name, mutator::footingOf));
    Function<SystemDef, Mutator.Footing> footing =
        system -> requireNonNull(footings.get(system.name()));
    Subjects subjects =
        Subjects.of(
            mutator,
            options,
            mutant ->
                options.systems().isEmpty()
                    || systems.stream()
                        .anyMatch(system -> Judge.has(system, footing.apply(system), mutant)));
    Map<QualifiedName, Path> files =
        options.out().isPresent() ? OutcomeCache.filesFor(options.out().get(), footings) : Map.of();
    for (SystemDef system : systems) {
      OutcomeCache cache = new OutcomeCache(Optional.ofNullable(files.get(system.name())));
      Judge judge = new Judge(system, footing.apply(system), cache, budget);
      if (subjects.mutants().stream().anyMatch(judge::has)) {
        judges.add(judge);
      }
    }
    return subjects;
  }

  private List<Future<Optional<MutantResult>>> startTrials(
      ExecutorService threads, Mutator mutator, Subjects subjects) {
    @SuppressWarnings("ThreadLocalUsage") // The threads end with this run.
    ThreadLocal<Mutator.Planter> planters = ThreadLocal.withInitial(mutator::newPlanter);
    List<Future<Optional<MutantResult>>> started = new ArrayList<>();
    for (List<Mutant> batch : subjects.batches()) {
      Deque<Judge> catchers = new ArrayDeque<>();
      List<FutureTask<Optional<MutantResult>>> trials =
          batch.stream()
              .map(
                  mutant ->
                      new FutureTask<>(
                          () ->
                              new Trial(planters.get(), subjects, mutant).before(judges, catchers)))
              .toList();
      threads.execute(
          () -> trials.stream().takeWhile(any -> !threads.isShutdown()).forEach(FutureTask::run));
      started.addAll(trials);
    }
    return started;
  }

  private <R> List<R> awaitAll(List<Future<R>> started, String what, Predicate<R> survived)
      throws IOException, InterruptedException {
    List<R> results = new ArrayList<>();
    int survivors = 0;
    for (Future<R> future : started) {
      R result = await(future);
      results.add(result);
      survivors += survived.test(result) ? 1 : 0;
      listener.accept(new MutationProgress(what, results.size(), started.size(), survivors));
      if (nextSave.nanosLeft() <= 0) {
        save();
      }
    }
    return results;
  }

  private static <R> R await(Future<R> future) throws IOException, InterruptedException {
    try {
      return future.get();
    } catch (ExecutionException failure) {
      if (failure.getCause() instanceof IOException cause) {
        throw cause;
      }
      if (failure.getCause() instanceof Error cause) {
        throw cause;
      }
      throw failure.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(failure.getCause());
    }
  }

  private static MutationResult result(Subjects subjects, List<Optional<MutantResult>> verdicts) {
    List<MutationResult.Stale> stale = new ArrayList<>(subjects.unmatched());
    List<Mutant> mutants = subjects.mutants();
    for (int index = 0; index < verdicts.size(); index++) {
      Excuse excuse = subjects.excuses().get(mutants.get(index));
      Optional<MutantResult> verdict = verdicts.get(index);
      if (excuse != null && verdict.isEmpty()) {
        stale.add(new MutationResult.Stale(excuse, "that mutant is an error in the spec"));
      } else if (excuse != null && verdict.get().fate() == Fate.CAUGHT) {
        stale.add(new MutationResult.Stale(excuse, "it is caught by " + verdict.get().cause()));
      }
    }
    List<MutantResult> valid = verdicts.stream().flatMap(Optional::stream).toList();
    return new MutationResult(valid, stale, verdicts.size() - valid.size());
  }

  private void save() throws IOException {
    for (Judge judge : judges) {
      judge.cache.save();
    }
    nextSave = Deadline.after(BETWEEN_SAVES);
  }

  private void writeReports(Map<String, String> files) throws IOException {
    if (options.out().isPresent()) {
      new OutputFolder(options.out().get(), "mutation").sync(files);
    }
  }
}
