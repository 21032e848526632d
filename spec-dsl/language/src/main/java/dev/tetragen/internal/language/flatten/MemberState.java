package dev.tetragen.internal.language.flatten;

import dev.tetragen.internal.language.interpret.Evaluator;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.MemberDef;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.Value;
import dev.tetragen.internal.language.source.Limits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * One member of a block, read back from a state of the block's flat form.
 *
 * @param timers those that run, by their names in the flat form
 */
public record MemberState(
    List<Value> keys, String state, Map<String, Value> variables, Map<String, String> timers) {

  /** Returns the members that there are of one pool or single member. */
  public static List<MemberState> of(
      MemberDef member, Map<String, Value> variables, Set<String> running) {
    Slots slots = new Slots(member, member.isPool() ? Limits.CAPACITY : 1);
    Evaluator evaluator = Evaluator.overFields(variables);
    ProcessDef process = member.process();
    List<MemberState> found = new ArrayList<>();
    for (int number = 0; number < slots.size; number++) {
      Expr slot = Terms.number(number);
      if (!evaluator.holds(slots.isTaken(slot))) {
        continue;
      }
      Map<String, Value> values = new HashMap<>();
      process
          .variables()
          .forEach(
              each -> values.put(each.name(), evaluator.evaluate(slots.value(each.name(), slot))));
      Map<String, String> timers = new HashMap<>();
      for (ProcessDef.TimerDef timer : process.timers()) {
        timers.put(slots.timer(timer.name(), number), timer.name());
      }
      timers.keySet().retainAll(running);
      String state =
          process.states().stream()
              .map(ProcessDef.State::name)
              .filter(name -> evaluator.holds(slots.isIn(List.of(name), slot)))
              .findFirst()
              .orElseThrow();
      found.add(new MemberState(evaluator.evaluateAll(slots.keysOf(slot)), state, values, timers));
    }
    return found;
  }
}
