package dev.tetragen.internal.checker.mutate;

import static java.util.stream.Collectors.joining;

import dev.tetragen.internal.language.Mutator;
import dev.tetragen.internal.language.model.QualifiedName;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.mutant.Excuse;
import dev.tetragen.internal.language.mutant.Mutant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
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

  /** Returns nothing if the mutant is an error in the spec. */
  Optional<MutantResult> before(List<Judge> all) {
    List<Judge> judges = all.stream().filter(judge -> judge.has(mutant)).toList();
    Map<Judge, Outcome> outcomes = new LinkedHashMap<>();
    for (Judge judge : judges) {
      Optional<Outcome> known = judge.recall(key).filter(Outcome::isFinal);
      if (known.isPresent()) {
        return ended(judge, known.get());
      }
    }
    for (Judge judge : judges) {
      Outcome outcome = judge.recall(key).orElseGet(() -> judge.judge(mutant, key, this::mutated));
      if (outcome.isFinal()) {
        return ended(judge, outcome);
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

  private Optional<MutantResult> ended(Judge judge, Outcome outcome) {
    return outcome.kind() == Outcome.Kind.INVALID
        ? Optional.empty()
        : Optional.of(new MutantResult(mutant, Fate.CAUGHT, cause(judge, outcome), excuse));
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
