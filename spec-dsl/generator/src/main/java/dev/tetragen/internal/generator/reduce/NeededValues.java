package dev.tetragen.internal.generator.reduce;

import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.SystemDef;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What is known to be read in a system so far. It only grows. */
final class NeededValues {
  private final Map<List<Object>, Need> needs = new HashMap<>();
  private final Map<List<String>, Set<String>> live = new HashMap<>();
  private int changes;

  /** Returns a number that is another whenever something has been added. */
  int version() {
    return changes;
  }

  void readVariable(String instance, String name, Need need) {
    add(List.of(instance, name), need);
  }

  Need ofVariable(String instance, String name) {
    return needs.getOrDefault(List.of(instance, name), Need.NOTHING);
  }

  void readMessage(SystemDef.Endpoint to, StructDef message, Need need) {
    add(List.of(to.toString(), message), need);
  }

  Need ofMessage(SystemDef.Endpoint to, StructDef message) {
    return needs.getOrDefault(List.of(to.toString(), message), Need.NOTHING);
  }

  void keepAlive(String instance, String state, Set<String> variables) {
    if (live.computeIfAbsent(List.of(instance, state), key -> new HashSet<>()).addAll(variables)) {
      changes++;
    }
  }

  /** Returns the variables whose value in a state may be read before it is replaced. */
  Set<String> liveIn(String instance, String state) {
    return live.getOrDefault(List.of(instance, state), Set.of());
  }

  private void add(List<Object> key, Need more) {
    Need before = needs.getOrDefault(key, Need.NOTHING);
    Need after = before.and(more);
    if (!after.equals(before)) {
      needs.put(key, after);
      changes++;
    }
  }
}
