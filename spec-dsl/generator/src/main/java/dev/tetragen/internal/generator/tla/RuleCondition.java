package dev.tetragen.internal.generator.tla;

import dev.tetragen.internal.generator.NameScope;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.Rule;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.model.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The condition under which a source's input goes to one rule, or to none: no earlier rule takes
 * it.
 *
 * @param states where that can happen
 * @param rivals the earlier rules, which take it in some of those states if their guards hold
 */
record RuleCondition(
    InputSource source, Optional<Rule> rule, List<String> states, List<Rule> rivals) {
  /**
   * Returns a selection for each rule that can get the input, and last for no rule, if that can be.
   */
  static List<RuleCondition> all(InputSource source) {
    List<RuleCondition> selections = new ArrayList<>();
    Set<String> open =
        new LinkedHashSet<>(
            source.instance().process().states().stream().map(ProcessDef.State::name).toList());
    List<Rule> guarded = new ArrayList<>();
    for (Rule rule : source.rules()) {
      selections.add(
          of(
              source,
              Optional.of(rule),
              rule.states().stream().filter(open::contains).toList(),
              guarded));
      if (rule.takesAll()) {
        rule.states().forEach(open::remove);
      } else {
        guarded.add(rule);
      }
    }
    selections.add(of(source, Optional.empty(), List.copyOf(open), guarded));
    return selections.stream().filter(selection -> !selection.states.isEmpty()).toList();
  }

  private static RuleCondition of(
      InputSource source, Optional<Rule> rule, List<String> states, List<Rule> guarded) {
    return new RuleCondition(
        source,
        rule,
        states,
        guarded.stream().filter(other -> !Collections.disjoint(other.states(), states)).toList());
  }

  boolean is(Rule.Kind kind) {
    return rule.isPresent() && rule.get().kind() == kind;
  }

  /** Returns a name for the message, or an empty one if none of the rules looks at it. */
  static String nameOfMessage(List<Rule> rules, NameScope bound) {
    return rules.stream()
        .flatMap(each -> each.binder().stream())
        .map(Expr.Ref::name)
        .findFirst()
        .or(
            () ->
                rules.stream()
                    .flatMap(each -> each.carried().stream())
                    .findAny()
                    .map(any -> "carrier"))
        .map(name -> bound.numbered(NameScope.uncapitalized(name.replace("$", ""))))
        .orElse("");
  }

  /** Returns the condition as a state predicate, given that the input is there. */
  TlaBlock write(Translation context, Tla last) {
    String instance = source.instance().name();
    NameScope bound = context.names.boundScope();
    String message = nameOfMessage(Stream.concat(rivals.stream(), rule.stream()).toList(), bound);
    HandlerWriter step = new HandlerWriter(context, source.instance(), bound);
    List<TlaBlock> parts = new ArrayList<>();
    for (Rule rival : rivals) {
      Tla applies =
          rival.states().containsAll(states) ? Tla.TRUE : context.isIn(instance, rival.states());
      parts.add(TlaBlock.of(guard(rival, applies, step, message).not()));
    }
    rule.ifPresent(own -> parts.add(TlaBlock.of(guard(own, Tla.TRUE, step, message))));
    parts.add(TlaBlock.of(last));
    TlaBlock selected =
        source.bind().apply(message, TlaBlock.conjunction(parts).under(step.takeHeadings()));
    return TlaBlock.conjunction(
        List.of(TlaBlock.of(context.isIn(instance, states)), source.given(selected)));
  }

  /** Returns whether a rule takes the input, where {@code applies} says that it is in force. */
  Tla guard(Rule of, Tla applies, HandlerWriter step, String message) {
    of.binder().ifPresent(binder -> step.define(binder, Tla.simple(message)));
    of.peer()
        .ifPresent(
            peer ->
                step.defineKnown(
                    peer,
                    Value.of(
                        source.to().map(SystemDef.Endpoint::peer).orElse(source.input().index()))));
    return step.guard(of, applies, Tla.simple(message));
  }
}
