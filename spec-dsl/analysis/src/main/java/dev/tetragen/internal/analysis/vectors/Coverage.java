package dev.tetragen.internal.analysis.vectors;

import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.Value;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The goals of some types that no value has met yet. It looks at values, not at who made them. */
public final class Coverage {
  private final Map<NamedType, Set<Goal>> open = new LinkedHashMap<>();

  /** Starts with every goal of {@code roots}, and of the types in them. */
  public Coverage(Collection<? extends NamedType> roots) {
    for (NamedType root : roots) {
      for (Goal goal : Goals.within(root)) {
        open.computeIfAbsent(goal.owner(), owner -> new LinkedHashSet<>()).add(goal);
      }
    }
  }

  /** Strikes out what a valid value shows. */
  public void add(NamedType type, Value value) {
    for (NestedValue part : NestedValue.all(type, value)) {
      Set<Goal> goals = open.get(part.type());
      if (goals != null) {
        goals.removeIf(goal -> goal.isMetBy(part.value()));
      }
    }
  }

  public List<Goal> missing() {
    return open.values().stream().flatMap(Set::stream).toList();
  }

  List<Goal> missingOf(NamedType owner) {
    return List.copyOf(open.getOrDefault(owner, Set.of()));
  }

  boolean isMissing(Goal goal) {
    return open.getOrDefault(goal.owner(), Set.of()).contains(goal);
  }
}
