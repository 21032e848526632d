package dev.tetragen.internal.language.simulate;

import dev.tetragen.internal.language.interpret.SmallTypes;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.model.Value;
import java.util.ArrayList;
import java.util.List;

/** Goes through every sequence of answers to hooks, by running a step again for each. */
final class Answers {
  private final List<Integer> picks = new ArrayList<>();
  private final List<Integer> options = new ArrayList<>();
  private int asked;

  Value next(SystemDef.Instance instance, ProcessDef.Hook hook) {
    List<Value> values = SmallTypes.answersOf(instance, hook).orElseThrow();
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
