package dev.tetragen.internal.generator.docs;

import dev.tetragen.internal.language.model.Input;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.Rule;
import dev.tetragen.internal.language.model.Stmt;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The inputs that can lead from one state to another, or to the same. */
record Transition(String from, String to, List<String> labels) {
  /** Returns the transitions out of {@code state}, in the order of its rules. */
  static List<Transition> from(ProcessDef process, String state) {
    Map<String, Set<String>> labels = new LinkedHashMap<>();
    for (Rule rule : rulesIn(process, state)) {
      for (String target : targets(rule.body(), Set.of(state))) {
        labels.computeIfAbsent(target, key -> new LinkedHashSet<>()).add(label(rule));
      }
    }
    return labels.entrySet().stream()
        .map(entry -> new Transition(state, entry.getKey(), List.copyOf(entry.getValue())))
        .toList();
  }

  /** Returns the rules of a state by priority, without those that an earlier one hides. */
  static List<Rule> rulesIn(ProcessDef process, String state) {
    List<Rule> rules = new ArrayList<>();
    for (Rule rule : process.rules()) {
      if (rule.states().contains(state) && rules.stream().noneMatch(each -> each.hides(rule))) {
        rules.add(rule);
      }
    }
    return rules;
  }

  /** A handler goes on after a {@code goto}, so the last one on each path counts. */
  static Set<String> targets(List<Stmt> block, Set<String> before) {
    Set<String> targets = before;
    for (Stmt stmt : block) {
      if (stmt instanceof Stmt.Goto jump) {
        targets = Set.of(jump.state());
      } else if (stmt instanceof Stmt.If branch) {
        targets = union(targets(branch.then(), targets), targets(branch.otherwise(), targets));
      } else if (stmt instanceof Stmt.For loop) {
        targets = union(targets, targets(loop.body(), targets));
      } else {
        targets = targets(stmt.inner(), targets);
      }
    }
    return targets;
  }

  private static Set<String> union(Set<String> first, Set<String> second) {
    Set<String> both = new LinkedHashSet<>(first);
    both.addAll(second);
    return both;
  }

  private static String label(Rule rule) {
    if (rule.kind() != Rule.Kind.ON || rule.input() instanceof Input.Spontaneous) {
      return rule.head();
    }
    return rule.input().phrase()
        + rule.carried().map(inner -> " with " + inner.type()).orElse("")
        + rule.address().map(address -> " " + address).orElse("")
        + (rule.input() instanceof Input.Expiry ? " expires" : "");
  }
}
