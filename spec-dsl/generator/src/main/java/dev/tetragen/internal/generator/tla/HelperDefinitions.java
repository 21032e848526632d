package dev.tetragen.internal.generator.tla;

import static java.util.Objects.requireNonNull;

import dev.tetragen.internal.generator.NameScope;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The definitions at the top of a module: each is written once, and only if something uses it. */
final class HelperDefinitions {
  private static final Map<String, String> GENERAL =
      Map.of(
          "RemoveAt",
          "RemoveAt(arg, idx) == SubSeq(arg, 1, idx - 1) \\o SubSeq(arg, idx + 1, Len(arg))",
          "ItemsOf",
          "ItemsOf(arg) == {arg[idx] : idx \\in DOMAIN arg}",
          "Without",
          "Without(arg, key) == [each \\in DOMAIN arg \\ {key} |-> arg[each]]",
          "Ascending",
          "Ascending(arg) ==\n"
              + "  [idx \\in 1..Cardinality(arg) |-> CHOOSE key \\in arg : Cardinality({each"
              + " \\in arg : each < key}) = idx - 1]",
          "Joined",
          "Joined(arg) ==\n"
              + "  LET acc[idx \\in 0..Len(arg)] == IF idx = 0 THEN <<>> ELSE acc[idx - 1] \\o"
              + " arg[idx] IN acc[Len(arg)]",
          "Total",
          "Total(arg) ==\n"
              + "  LET acc[idx \\in 0..Len(arg)] == IF idx = 0 THEN 0 ELSE acc[idx - 1] +"
              + " arg[idx] IN acc[Len(arg)]");

  private final TlaNames names;
  private final Map<Object, String> defined = new HashMap<>();
  private final StringBuilder text = new StringBuilder();

  HelperDefinitions(TlaNames names) {
    this.names = names;
  }

  Tla call(String helper, Tla... arguments) {
    if (defined.putIfAbsent(helper, helper) == null) {
      text.append(requireNonNull(GENERAL.get(helper))).append('\n');
    }
    return Tla.call(helper, arguments);
  }

  /**
   * Returns the name of the definition for {@code key}; those that its body uses come before it.
   */
  String define(Object key, String wanted, String parameters, Supplier<TlaBlock> body) {
    String name = defined.get(key);
    if (name == null) {
      name = names.fresh(NameScope.capitalized(wanted));
      defined.put(key, name);
      String definition = body.get().defining(name + parameters, List.of());
      text.append(definition);
    }
    return name;
  }

  String text() {
    return text.toString();
  }
}
