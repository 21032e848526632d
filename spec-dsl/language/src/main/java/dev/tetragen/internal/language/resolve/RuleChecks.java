package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.model.Input;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.Rule;
import dev.tetragen.internal.language.model.Stmt;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.source.Position;
import dev.tetragen.internal.language.source.Spelling;
import dev.tetragen.internal.language.syntax.MemberNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Checks the rules of a process against each other. */
record RuleChecks(Lineage lineage, ProcessDef process) {
  void run() {
    Map<Input, List<Rule>> byInput = new LinkedHashMap<>();
    process
        .rules()
        .forEach(rule -> byInput.computeIfAbsent(rule.input(), key -> new ArrayList<>()).add(rule));
    Set<Position> alive = new HashSet<>();
    for (List<Rule> rules : byInput.values()) {
      for (int index = 0; index < rules.size(); index++) {
        refuseQuestionsBeforeSave(rules.get(index), rules.subList(index, rules.size()));
        if (!isHidden(rules.get(index), rules.subList(0, index))) {
          alive.add(rules.get(index).position());
        }
      }
    }
    // To hide an inherited rule is no mistake.
    Set<Position> own = new HashSet<>();
    for (MemberNode.StateNode state : lineage.members(MemberNode.StateNode.class)) {
      state.rules().forEach(rule -> own.add(rule.position()));
      state.names().forEach(name -> own.add(name.position()));
    }
    process.rules().stream()
        .map(Rule::position)
        .filter(position -> own.contains(position) && !alive.contains(position))
        .forEach(
            position ->
                lineage
                    .file()
                    .report(
                        Code.DEAD_RULE,
                        position,
                        "this rule is never taken: earlier ones take all its inputs"));
    if (!lineage.node().isAbstract()) {
      warnOfUnenteredStates(own);
    }
  }

  /** Whether a message stays queued is tested again after every step, so no hook may decide it. */
  private void refuseQuestionsBeforeSave(Rule rule, List<Rule> fromHere) {
    if (!rule.questions().isEmpty()
        && fromHere.stream()
            .anyMatch(
                other ->
                    other.kind() == Rule.Kind.SAVE
                        && !Collections.disjoint(other.states(), rule.states()))) {
      lineage
          .file()
          .report(
              Code.UNSAFE_CONDITION,
              rule.questions().get(0).position(),
              "a hook cannot decide whether '" + rule.input().name() + "' is saved");
    }
  }

  private static boolean isHidden(Rule rule, List<Rule> earlier) {
    Set<String> covered = new HashSet<>();
    for (Rule other : earlier) {
      if (other.hides(rule)) {
        covered.addAll(other.states());
      }
    }
    return covered.containsAll(rule.states());
  }

  private void warnOfUnenteredStates(Set<Position> own) {
    Set<String> entered = new HashSet<>(Set.of(process.start()));
    process
        .statements()
        .filter(Stmt.Goto.class::isInstance)
        .forEach(stmt -> entered.add(((Stmt.Goto) stmt).state()));
    for (ProcessDef.State state : process.states()) {
      if (own.contains(state.position()) && !entered.contains(state.name())) {
        lineage
            .file()
            .report(
                Code.DEAD_STATE,
                state.position(),
                "no `goto` leads to '"
                    + state.name()
                    + "'"
                    + Spelling.suggest(state.name(), entered));
      }
    }
  }
}
