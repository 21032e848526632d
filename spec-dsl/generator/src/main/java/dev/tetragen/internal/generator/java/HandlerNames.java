package dev.tetragen.internal.generator.java;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import dev.tetragen.internal.generator.NameScope;
import dev.tetragen.internal.language.interpret.ExprText;
import dev.tetragen.internal.language.model.Address;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.FunctionCall;
import dev.tetragen.internal.language.model.IndexedName;
import dev.tetragen.internal.language.model.Input;
import dev.tetragen.internal.language.model.Rule;
import dev.tetragen.internal.language.source.Position;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Names each handler after its input, and adds what tells it from its namesakes. */
record HandlerNames(
    MachineContext machine, Map<Key, List<Rule>> byHandler, Map<Key, String> chosen) {
  private static final int MOST_LISTED = 3;
  private static final int MOST_WORDS = 6;
  private static final Pattern WORD =
      Pattern.compile("[=!]= none\\b|[<>=!]=?|\\b[A-Za-z0-9]++(?!\\.)");
  private static final Map<String, String> SIGNS =
      Map.of(
          "!= none", "Present", "== none", "Absent", "==", "Is", "!=", "IsNot", "<", "Below", "<=",
          "AtMost", ">", "Above", ">=", "AtLeast");

  /** A rule for several inputs is several rules with one handler, unless it names the message. */
  record Key(Position position, Optional<Expr.Ref> binder) {
    static Key of(Rule rule) {
      return new Key(rule.position(), rule.binder());
    }
  }

  static Map<Key, String> of(MachineContext machine, List<Rule> rules) {
    Map<Key, List<Rule>> handled =
        rules.stream()
            .filter(rule -> !rule.body().isEmpty())
            .collect(groupingBy(Key::of, LinkedHashMap::new, toList()));
    HandlerNames names = new HandlerNames(machine, handled, new HashMap<>());
    names.split("on", handled.values().stream().map(same -> same.get(0)).toList(), 0);
    return names.chosen;
  }

  private void split(String stem, List<Rule> rivals, int step) {
    List<String> tested = rivals.stream().flatMap(each -> parts(each.guard()).distinct()).toList();
    List<Function<Rule, String>> clues =
        List.of(
            rule ->
                (rule.input() instanceof Input.Failure ? "FailureOf" : "")
                    + inputs(rule)
                    + rule.address()
                        .map(only -> only == Address.GROUP ? "ToGroup" : "Alone")
                        .orElse("")
                    + (rule.states().size() == 1 ? states(rule) : ""),
            rule -> rule.port().map(port -> "Via" + NameScope.capitalized(port)).orElse(""),
            rule ->
                rule.states().size() == 1 || rule.states().size() > MOST_LISTED ? "" : states(rule),
            rule -> "Of" + NameScope.capitalized(rule.declaredIn()),
            rule -> guard(rule, tested),
            rule ->
                rule.onlyPeer().stream()
                    .mapToObj(peer -> "From" + peer + "Only")
                    .collect(joining()),
            rule -> "In" + NameScope.capitalized(rule.states().get(0)) + "Etc");
    if (step == clues.size() || (step > 0 && rivals.size() == 1)) {
      rivals.forEach(rule -> chosen.put(Key.of(rule), machine.names.freshMethod(stem, "Rule")));
      return;
    }
    Map<String, List<Rule>> groups =
        rivals.stream().collect(groupingBy(clues.get(step), LinkedHashMap::new, toList()));
    groups.forEach(
        (clue, group) ->
            split(step == 0 || groups.size() > 1 ? stem + clue : stem, group, step + 1));
  }

  private String inputs(Rule rule) {
    List<String> inputs =
        byHandler.getOrDefault(Key.of(rule), List.of(rule)).stream()
            .map(each -> NameScope.capitalized(IndexedName.arrayOf(each.input().name())))
            .distinct()
            .toList();
    if (rule.carried().isPresent()) {
      String inner = NameScope.capitalized(rule.carried().get().type().name().simple());
      return inputs.size() == 1 ? inputs.get(0) + "With" + inner : inner;
    }
    return inputs.size() > MOST_LISTED ? inputs.get(0) + "OrOthers" : String.join("Or", inputs);
  }

  private static String states(Rule rule) {
    return rule.states().stream().map(NameScope::capitalized).collect(joining("Or", "In", ""));
  }

  /** Spells out the first part of the guard that no rival has. */
  private String guard(Rule rule, List<String> all) {
    return parts(rule.guard())
        .filter(part -> !rule.isUnguarded() && all.indexOf(part) == all.lastIndexOf(part))
        .findFirst()
        .map("When"::concat)
        .orElse("");
  }

  private Stream<String> parts(Expr guard) {
    FunctionCall call = machine.calls.get(guard);
    if (call == null
        && guard instanceof Expr.Logic both
        && both.connective() == Expr.Connective.AND) {
      return Stream.concat(parts(both.left()), parts(both.right()));
    }
    if (guard instanceof Expr.Not not && machine.calls.containsKey(not.operand())) {
      return parts(not.operand()).map("Not"::concat);
    }
    String text = call == null ? ExprText.of(guard) : call.function().name().simple();
    return Stream.of(
        WORD.matcher(text.replaceAll("\\$\\d+", "").replace('_', ' '))
            .results()
            .limit(MOST_WORDS)
            .map(word -> SIGNS.getOrDefault(word.group(), NameScope.capitalized(word.group())))
            .collect(joining()));
  }
}
