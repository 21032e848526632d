package dev.tetragen.conformance.machine;

import dev.tetragen.internal.generator.tla.TlaModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Says how two explorations of a system differ; nothing, if they agree. */
final class Comparison {
  private Comparison() {}

  /** With labels: causes, outputs, calls of hooks and how each step ends. */
  static List<String> javaWithInterpreter(StateGraph java, StateGraph simulated) {
    List<String> differences = new ArrayList<>();
    List<String> sides = List.of("Java", "the interpreter");
    add(differences, "start", sides, Set.of(java.initial()), Set.of(simulated.initial()));
    add(differences, "step", sides, java.edges(), simulated.edgesWithoutFaultNames());
    return differences;
  }

  static List<String> javaWithTlc(StateGraph java, TlcGraph dumped, TlaModel model) {
    return withTlc("Java", TlcGraph.of(java, model), dumped.withoutFaultNames());
  }

  static List<String> interpreterWithTlc(StateGraph simulated, TlcGraph dumped, TlaModel model) {
    return withTlc("the interpreter", TlcGraph.of(simulated, model), dumped);
  }

  private static List<String> withTlc(String name, TlcGraph own, TlcGraph dumped) {
    List<String> differences = new ArrayList<>();
    List<String> sides = List.of(name, "TLC");
    add(differences, "start", sides, own.initial(), dumped.initial());
    add(differences, "state", sides, own.states(), dumped.states());
    add(differences, "edge", sides, own.edges(), dumped.edges());
    return differences;
  }

  private static <T> void add(
      List<String> differences, String what, List<String> sides, Set<T> left, Set<T> right) {
    onlyIn(left, right)
        .ifPresent(item -> differences.add(what + " only in " + sides.get(0) + ": " + item));
    onlyIn(right, left)
        .ifPresent(item -> differences.add(what + " only in " + sides.get(1) + ": " + item));
  }

  private static <T> Optional<T> onlyIn(Set<T> own, Set<T> other) {
    return own.stream().filter(item -> !other.contains(item)).findFirst();
  }
}
