package dev.tetragen.internal.checker.mutate;

import static java.util.Objects.requireNonNull;

import dev.tetragen.internal.checker.SystemFilter;
import dev.tetragen.internal.language.Mutator;
import dev.tetragen.internal.language.model.QualifiedName;
import dev.tetragen.internal.language.mutant.Excuse;
import dev.tetragen.internal.language.mutant.Mutant;
import dev.tetragen.internal.language.source.SourceFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The mutants of one run.
 *
 * @param batches neighbouring mutants, which one thread of one shard judges in turn: one system
 *     often catches them all, and which is named must not depend on threads or shards
 * @param numbers the place of each among those of its declaration, before any were left out
 * @param excuses the records that cover one of them
 * @param unmatched the records that cover no mutant, of this run or another
 */
record Subjects(
    List<List<Mutant>> batches,
    Map<Mutant, Integer> numbers,
    Map<Mutant, Excuse> excuses,
    List<MutationResult.Stale> unmatched) {

  private static final int BATCH = 20;

  /** {@code inUse} says whether the chosen systems have a mutant's process or function. */
  static Subjects of(Mutator mutator, MutationOptions options, Predicate<Mutant> inUse) {
    List<QualifiedName> processes = named(mutator.processes(), options.processes());
    List<Mutant> all = mutator.mutantsIn(processes);
    Map<QualifiedName, Integer> counts = new HashMap<>();
    Map<Mutant, Integer> numbers = new HashMap<>();
    all.forEach(
        each -> numbers.put(each, counts.merge(each.host().declaration(), 1, Integer::sum)));
    Map<Mutant, Excuse> excuses = new HashMap<>();
    List<MutationResult.Stale> unmatched = new ArrayList<>();
    for (Excuse excuse : mutator.excusesIn(processes)) {
      Optional<Mutant> covered = all.stream().filter(excuse::covers).findFirst();
      if (covered.isEmpty()) {
        unmatched.add(
            new MutationResult.Stale(excuse, "there is no such mutant in " + excuse.host()));
      } else if (excuses.putIfAbsent(covered.get(), excuse) != null) {
        unmatched.add(new MutationResult.Stale(excuse, "that mutant is on record already"));
      }
    }
    Optional<ChangedLines> changed = options.since().map(ChangedLines::new);
    Map<String, List<Mutant>> wanted = new LinkedHashMap<>();
    for (Mutant each : all) {
      if ((changed.isEmpty() || isNew(each, excuses.get(each), changed.get()))
          && inUse.test(each)) {
        String batch = each.host().declaration() + "#" + requireNonNull(numbers.get(each)) / BATCH;
        wanted.computeIfAbsent(batch, key -> new ArrayList<>()).add(each);
      }
    }
    List<String> share =
        SystemFilter.share(wanted.keySet().stream().sorted().toList(), options.shard());
    wanted.keySet().retainAll(share);
    return new Subjects(List.copyOf(wanted.values()), numbers, excuses, unmatched);
  }

  List<Mutant> mutants() {
    return batches.stream().flatMap(List::stream).toList();
  }

  private static boolean isNew(Mutant mutant, @Nullable Excuse excuse, ChangedLines changed) {
    SourceFile file = mutant.position().file();
    return changed.anyIn(file, mutant.position().line(), mutant.lastLine())
        || (excuse != null
            && changed.anyIn(file, excuse.position().line(), excuse.position().line()));
  }

  private static List<QualifiedName> named(List<QualifiedName> processes, List<String> names) {
    return SystemFilter.named(processes, Function.identity(), names, "process");
  }

  /** Names a mutant for as long as the words of its declaration stay the same. */
  String keyOf(Mutant mutant) {
    return mutant.host().declaration() + "#" + numbers.get(mutant);
  }
}
