package dev.tetragen.internal.language.simulate;

import dev.tetragen.internal.language.interpret.SmallTypes;
import dev.tetragen.internal.language.model.Stmt;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.model.Value;
import java.util.ArrayList;
import java.util.List;

/** Goes through every sequence of answers to hooks, by running a step again for each. */
final class Answers {
  private final List<Integer> picks = new ArrayList<>();
  private final List<Integer> options = new ArrayList<>();
  private final Hooks hooks;
  private int asked;

  Answers(Hooks hooks) {
    this.hooks = hooks;
  }

  /** Returns whether the answer that the spec gives stands, so that the hook is not asked. */
  boolean stands(Value answer, SystemDef.Instance instance, Stmt.Ask ask) {
    return ask.answerIn(instance).isPresent()
        || (hooks.keepsDefault(ask.hook())
            && SmallTypes.answersOf(instance, ask.hook()).orElseThrow().contains(answer));
  }

  Value next(SystemDef.Instance instance, Stmt.Ask ask) {
    List<Value> values =
        hooks.tried(SmallTypes.answersOf(instance, ask.hook()).orElseThrow(), instance, ask, asked);
    if (asked == picks.size()) {
      picks.add(0);
      options.add(values.size());
    }
    return values.get(picks.get(asked++));
  }

  /** Moves to the next sequence, and returns whether there is one. */
  boolean advance() {
    asked = 0;
    for (int last = picks.size() - 1; last >= 0; last--) {
      if (picks.get(last) + 1 < options.get(last)) {
        picks.set(last, picks.get(last) + 1);
        return true;
      }
      picks.remove(last);
      options.remove(last);
    }
    return false;
  }
}
