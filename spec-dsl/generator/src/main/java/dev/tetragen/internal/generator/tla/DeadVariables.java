package dev.tetragen.internal.generator.tla;

import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.SystemDef;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gives a variable its initial value in the states that never read the value it has. */
record DeadVariables(Translation context, SystemDef.Instance instance) {
  /** Returns {@code changes}, the fields that a step sets, with the resets that they call for. */
  Map<String, Tla> resetAfter(Map<String, Tla> changes) {
    Map<String, Tla> all = new LinkedHashMap<>(changes);
    Tla self = context.names.instance(instance.name());
    Tla state = changes.getOrDefault(TlaNames.STATE, self.field(TlaNames.STATE));
    for (ProcessDef.Variable variable : instance.process().variables()) {
      Field declared = variable.field();
      String field = context.names.variable(instance.process(), declared.name());
      List<String> dead = context.reduction.deadIn(instance, declared.name());
      if (dead.isEmpty() || !(changes.containsKey(field) || changes.containsKey(TlaNames.STATE))) {
        continue;
      }
      Tla initial =
          context.constant(
              declared.type(),
              TlaValues.initial(instance, variable),
              context.reduction.ofVariable(instance, declared.name()));
      List<Tla> names = dead.stream().map(Tla::string).toList();
      if (dead.size() == instance.process().states().size()) {
        all.remove(field);
      } else if (names.contains(state)) {
        all.put(field, initial);
      } else if (!state.text().startsWith("\"")) {
        Tla otherwise = changes.getOrDefault(field, self.field(field));
        all.put(field, state.is("\\in", Tla.set(names)).choose(initial, otherwise));
      }
    }
    return all;
  }
}
