package dev.tetragen.internal.generator.reduce;

import static java.util.Objects.requireNonNull;

import dev.tetragen.internal.language.model.Address;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.simulate.Simulator;
import dev.tetragen.internal.language.simulate.SystemState;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What is known to be possible in a system so far. It only grows. */
final class PossibleValues {
  private final Map<List<Object>, ValueSet> shapes = new HashMap<>();
  private final Set<List<String>> facts = new HashSet<>();
  private int changes;

  PossibleValues(SystemDef system) {
    SystemState first = new Simulator(system).initial();
    for (SystemDef.Instance instance : system.instances()) {
      enter(instance, instance.process().start());
      first
          .instances()
          .get(system.indexOf(instance.name()))
          .variables()
          .forEach((name, value) -> shapes.put(List.of(instance.name(), name), ValueSet.of(value)));
    }
  }

  /** Returns a number that is another whenever something has been added. */
  int version() {
    return changes + facts.size();
  }

  void enter(SystemDef.Instance instance, String state) {
    facts.add(List.of(instance.name(), "state", state));
  }

  boolean mayBeIn(SystemDef.Instance instance, String state) {
    return facts.contains(List.of(instance.name(), "state", state));
  }

  void start(SystemDef.Instance instance, String timer) {
    facts.add(List.of(instance.name(), "timer", timer));
  }

  boolean mayRun(SystemDef.Instance instance, String timer) {
    return facts.contains(List.of(instance.name(), "timer", timer));
  }

  void store(SystemDef.Instance instance, Field variable, ValueSet value) {
    add(List.of(instance.name(), variable.name()), variable.type(), value);
  }

  ValueSet variable(String instance, String name) {
    return requireNonNull(shapes.get(List.of(instance, name)));
  }

  void send(SystemDef.Endpoint to, StructDef type, Address address, ValueSet message) {
    add(List.of(to.toString(), type), type, message);
    facts.add(List.of(to.toString(), address.name(), type.name().toString()));
  }

  boolean maySend(SystemDef.Endpoint to, StructDef type, Address address) {
    return facts.contains(List.of(to.toString(), address.name(), type.name().toString()));
  }

  ValueSet queued(SystemDef.Endpoint to, StructDef type) {
    return shapes.getOrDefault(List.of(to.toString(), type), ValueSet.none());
  }

  private void add(List<Object> key, Type type, ValueSet more) {
    ValueSet before = shapes.getOrDefault(key, ValueSet.none());
    ValueSet after = before.or(type, more);
    if (!after.equals(before)) {
      shapes.put(key, after);
      changes++;
    }
  }
}
