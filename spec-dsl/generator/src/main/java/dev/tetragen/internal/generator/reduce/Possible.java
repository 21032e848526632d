package dev.tetragen.internal.generator.reduce;

import static java.util.Objects.requireNonNull;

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
final class Possible {
  private final Map<List<Object>, Shape> shapes = new HashMap<>();
  private final Set<List<String>> facts = new HashSet<>();
  private int changes;

  Possible(SystemDef system) {
    SystemState first = new Simulator(system).initial();
    for (SystemDef.Instance instance : system.instances()) {
      enter(instance, instance.process().start());
      first
          .instances()
          .get(system.indexOf(instance.name()))
          .variables()
          .forEach((name, value) -> shapes.put(List.of(instance.name(), name), Shape.of(value)));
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

  void store(SystemDef.Instance instance, Field variable, Shape value) {
    add(List.of(instance.name(), variable.name()), variable.type(), value);
  }

  Shape variable(String instance, String name) {
    return requireNonNull(shapes.get(List.of(instance, name)));
  }

  void send(SystemDef.Channel channel, StructDef type, Shape message) {
    add(List.of(channel.to().toString(), type), type, message);
  }

  Shape queued(SystemDef.Channel channel, StructDef type) {
    return shapes.getOrDefault(List.of(channel.to().toString(), type), Shape.none());
  }

  private void add(List<Object> key, Type type, Shape more) {
    Shape before = shapes.getOrDefault(key, Shape.none());
    Shape after = before.or(type, more);
    if (!after.equals(before)) {
      shapes.put(key, after);
      changes++;
    }
  }
}
