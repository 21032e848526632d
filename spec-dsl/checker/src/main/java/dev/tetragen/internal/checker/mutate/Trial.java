package dev.tetragen.internal.checker.mutate;

import static java.util.stream.Collectors.joining;

import dev.tetragen.internal.language.Mutator;
import dev.tetragen.internal.language.model.QualifiedName;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.mutant.Excuse;
import dev.tetragen.internal.language.mutant.Mutant;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes one mutant from system to system, until one catches it. */
final class Trial {
  private static final int NAMED_SYSTEMS = 3;

  private final Mutator.Planter planter;
  private final Mutant mutant;
  private final String key;
  private final Optional<Excuse> excuse;
  private @Nullable Function<QualifiedName, Optional<SystemDef>> planted;

  Trial(Mutator.Planter planter, Subjects subjects, Mutant mutant) {
    this.planter = planter;
    this.mutant = mutant;
    this.key = subjects.keyOf(mutant);
    this.excuse = Optional.ofNullable(subjects.excuses().get(mutant));
  }

  /**
   * Returns nothing if the mutant is an error in the spec. {@code catchers} are the judges that
   * have caught its neighbours, the latest first. They go first, and this one's joins them.
   */
  Optional<MutantResult> before(List<Judge> all, Deque<Judge> catchers) {
    List<Judge> judges = all.stream().filter(judge -> judge.has(mutant)).toList();
    List<Judge> inTurn =
        Stream.concat(catchers.stream().filter(judges::contains), judges.stream())
            .distinct()
            .toList();
    for (Judge judge : inTurn) {
      Optional<Outcome> known = judge.recall(key).filter(Outcome::isFinal);
      if (known.isPresent()) {
        return ended(judge, known.get(), catchers);
      }
    }
    Map<Judge, Outcome> outcomes = new TreeMap<>(Comparator.comparingInt(judges::indexOf));
    for (Judge judge : inTurn) {
      Outcome outcome = judge.recall(key).orElseGet(() -> judge.judge(mutant, key, this::mutated));
      if (outcome.isFinal()) {
        return ended(judge, outcome, catchers);
      }
      outcomes.put(judge, outcome);
    }
    return Optional.of(uncaught(outcomes));
  }

  private Optional<SystemDef> mutated(QualifiedName system) {
    if (planted == null) {
      planted = planter.plant(mutant);
    }
    return planted.apply(system);
  }

  private Optional<MutantResult> ended(Judge judge, Outcome outcome, Deque<Judge> catchers) {
    if (outcome.kind() == Outcome.Kind.INVALID) {
      return Optional.empty();
    }
    catchers.remove(judge);
    catchers.push(judge);
    return Optional.of(new MutantResult(mutant, Fate.CAUGHT, cause(judge, outcome), excuse));
  }

  private static String cause(Judge judge, Outcome outcome) {
    return nameOf(judge) + ": " + outcome.cause();
  }

  private static String nameOf(Judge judge) {
    return judge.system.name().simple();
  }

  private MutantResult uncaught(Map<Judge, Outcome> outcomes) {
    for (Outcome.Kind doubt : List.of(Outcome.Kind.EXHAUSTED, Outcome.Kind.UNDECIDED)) {
      for (Map.Entry<Judge, Outcome> each : outcomes.entrySet()) {
        if (each.getValue().kind() == doubt) {
          return new MutantResult(
              mutant,
              Fate.INCONCLUSIVE,
              cause(each.getKey(), each.getValue()),
              excuse.filter(any -> doubt == Outcome.Kind.UNDECIDED));
        }
      }
    }
    List<String> passing =
        outcomes.entrySet().stream()
            .filter(each -> each.getValue().kind() == Outcome.Kind.PASSED)
            .map(each -> nameOf(each.getKey()))
            .toList();
    return new MutantResult(mutant, Fate.SURVIVED, survival(passing), excuse);
  }

  private String survival(List<String> passing) {
    if (passing.isEmpty()) {
      return "no system reaches this " + mutant.host().kind().name().toLowerCase(Locale.ROOT);
    }
    int more = passing.size() - NAMED_SYSTEMS;
    return "not noticed by "
        + passing.stream().limit(NAMED_SYSTEMS).collect(joining(", "))
        + (more > 0 ? " and " + more + " more" : "");
  }
}
