package dev.tetragen.generator.tla;

import dev.tetragen.generator.NameScope;
import dev.tetragen.language.model.Expr;
import dev.tetragen.language.model.ProcessDef;
import dev.tetragen.language.model.Rule;
import dev.tetragen.language.model.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The condition under which a source's input goes to one rule, or to none: no earlier rule takes
 * it.
 *
 * @param states where that can happen
 * @param rivals the earlier rules, which take it in some of those states if their guards hold
 */
record Selection(Source source, Optional<Rule> rule, List<String> states, List<Rule> rivals) {
  /**
   * Returns a selection for each rule that can get the input, and last for no rule, if that can be.
   */
  static List<Selection> all(Source source) {
    List<Selection> selections = new ArrayList<>();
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

  private static Selection of(
      Source source, Optional<Rule> rule, List<String> states, List<Rule> guarded) {
    return new Selection(
        source,
        rule,
        states,
        guarded.stream().filter(other -> !Collections.disjoint(other.states(), states)).toList());
  }

  boolean is(Rule.Kind kind) {
    return rule.isPresent() && rule.get().kind() == kind;
  }

  /** Returns the condition, and within its scope whatever {@code rest} makes of the step. */
  Lines write(Translation context, Function<HandlerWriter, Lines> rest) {
    String instance = source.instance().name();
    NameScope bound = context.names.boundScope();
    List<Rule> involved = Stream.concat(rivals.stream(), rule.stream()).toList();
    String message =
        involved.stream()
            .flatMap(each -> each.binder().stream())
            .reduce((earlier, later) -> later)
            .map(Expr.Ref::name)
            .or(
                () ->
                    involved.stream()
                        .flatMap(each -> each.carried().stream())
                        .findAny()
                        .map(any -> "carrier"))
            .map(name -> bound.numbered(NameScope.uncapitalized(name)))
            .orElse("");
    HandlerWriter step = new HandlerWriter(context, source.instance(), bound);
    // The rule's own guard is first: mostly it fails, and then no rival is looked at.
    Lines holds = Lines.of(rule.map(own -> asValue(guard(own, step, message))).orElse(Tla.TRUE));
    List<String> ownQuestions = step.takeHeadings();
    HandlerWriter others = new HandlerWriter(context, source.instance(), bound);
    List<Lines> parts = new ArrayList<>();
    for (Rule rival : rivals) {
      Tla applies =
          rival.states().containsAll(states) ? Tla.TRUE : context.isIn(instance, rival.states());
      parts.add(Lines.of(applies.and(guard(rival, others, message)).not()));
    }

    source.consume().accept(step);
    parts.add(rest.apply(step));
    Lines unrivalled = Lines.conjunction(parts).under(others.takeHeadings());
    Lines selected =
        source
            .ready()
            .apply(message, Lines.conjunction(List.of(holds, unrivalled)).under(ownQuestions));
    return Lines.conjunction(List.of(Lines.of(context.isIn(instance, states)), selected));
  }

  /**
   * In an action TLC would try both sides of a disjunction, and read what the first side rules out.
   */
  private static Tla asValue(Tla guard) {
    return guard.text().contains("\\/") ? guard.is("=", Tla.TRUE) : guard;
  }

  private Tla guard(Rule of, HandlerWriter step, String message) {
    of.binder().ifPresent(binder -> step.define(binder, Tla.simple(message)));
    of.peer().ifPresent(peer -> step.defineKnown(peer, Value.of(source.to().orElseThrow().peer())));
    return step.guard(of, Tla.simple(message));
  }
}
