package dev.tetragen.internal.generator.tla;

import dev.tetragen.internal.generator.NameScope;
import dev.tetragen.internal.language.model.Rule;
import dev.tetragen.internal.language.source.Notes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** Writes what an instance does with the input of one source: it tries its rules in order. */
final class ReactionWriter {
  private static final TlaBlock NO_STEP = TlaBlock.of(Tla.FALSE);

  private final Translation context;
  private final InputSource source;
  private final boolean takesAnyInput;
  private final NameScope bound;
  private final List<RuleCondition> selections;
  private final List<InputSource> toMonitors;
  private final String message;

  /**
   * A queue or a timer is {@code takesAnyInput}: what no handler takes is dropped. The environment
   * and a spontaneous step need a handler.
   */
  ReactionWriter(Translation context, InputSource source, boolean takesAnyInput) {
    this.context = context;
    this.source = source;
    this.takesAnyInput = takesAnyInput;
    this.bound = context.names.boundScope();
    this.selections = RuleCondition.all(source);
    this.toMonitors = Sightings.ofInput(context.system, source);
    this.message =
        RuleCondition.nameOfMessage(
            Stream.concat(Stream.of(source), toMonitors.stream())
                .flatMap(each -> each.rules().stream())
                .toList(),
            bound);
  }

  /** Returns the states in which there can be a step. */
  List<String> states() {
    return selections.stream()
        .filter(this::isStep)
        .flatMap(selection -> selection.states().stream())
        .distinct()
        .toList();
  }

  private boolean isStep(RuleCondition selection) {
    return takesAnyInput ? !selection.is(Rule.Kind.SAVE) : selection.is(Rule.Kind.ON);
  }

  /** Returns the action, given that the input is there and the instance is in one of its states. */
  TlaBlock write() {
    List<String> lines = new ArrayList<>();
    List<String> possible = new ArrayList<>(states());
    for (RuleCondition selection : selections) {
      if (Collections.disjoint(selection.states(), possible)) {
        continue;
      }
      HandlerWriter step = new HandlerWriter(context, source.instance(), bound);
      Tla applies =
          selection.states().containsAll(possible)
              ? Tla.TRUE
              : context.isIn(source.instance().name(), selection.states());
      Tla chosen =
          selection
              .rule()
              .map(rule -> selection.guard(rule, applies, step, message))
              .orElse(applies);
      lines.addAll(comment(selection));
      lines.addAll(step.takeHeadings());
      TlaBlock body = isStep(selection) ? body(selection, step) : NO_STEP;
      if (chosen.equals(Tla.TRUE)) {
        lines.addAll(body.lines());
        break;
      }
      lines.addAll(TlaBlock.ifThen(chosen, body).lines());
      if (selection.rule().orElseThrow().takesAll()) {
        possible.removeAll(selection.states());
      }
    }
    return source.bind().apply(message, new TlaBlock(lines));
  }

  private TlaBlock body(RuleCondition selection, HandlerWriter selected) {
    HandlerWriter step = selected.fork();
    source.consume().accept(step);
    if (selection.rule().isPresent()) {
      toMonitors.forEach(monitor -> step.show(monitor, Tla.simple(message)));
    }
    return selection
        .rule()
        .map(rule -> step.finish(rule.body(), context.fired(rule)))
        .orElseGet(() -> step.finish(List.of(), Tla.TRUE));
  }

  private static List<String> comment(RuleCondition selection) {
    List<String> comment = new ArrayList<>();
    selection
        .rule()
        .ifPresentOrElse(
            rule -> {
              comment.add(rule.position().brief() + ": " + rule.head());
              comment.addAll(rule.notes().documentation());
              comment.addAll(rule.notes().texts(Notes.Kind.REF));
            },
            () -> comment.add("No rule takes it."));
    return comment.stream().map(TlaBlock::comment).toList();
  }
}
