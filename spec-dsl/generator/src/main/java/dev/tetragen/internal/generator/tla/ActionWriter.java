package dev.tetragen.internal.generator.tla;

import dev.tetragen.internal.language.model.Address;
import dev.tetragen.internal.language.model.Input;
import dev.tetragen.internal.language.model.Rule;
import dev.tetragen.internal.language.model.Stmt;
import dev.tetragen.internal.language.model.SystemDef;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Writes the actions of a system: one for each source of an input. */
final class ActionWriter {
  /** A state predicate that says that the next step can be an unexpected input. */
  record Probe(Tla predicate, Tla finding) {}

  /** An urgent queue: whether it can deliver, and the action that does. */
  record Urgency(Tla ready, String action) {}

  /**
   * Actions that must not be put off for ever; {@code chooses} if hooks or a link have a choice
   * within them. Within a run they stay due while {@code lasts} holds.
   */
  record FairGroup(String name, boolean chooses, Tla lasts) {}

  private final Translation context;
  private final StringBuilder text = new StringBuilder();
  private final List<String> actions = new ArrayList<>();
  private final List<FairGroup> fairGroups = new ArrayList<>();
  private final SortedMap<Integer, Urgency> urgencies = new TreeMap<>();
  private final List<Supplier<Probe>> probes = new ArrayList<>();

  private final List<String> unsavedPlaces = new ArrayList<>();

  ActionWriter(Translation context) {
    this.context = context;
    SystemDef system = context.system;
    for (SystemDef.Instance instance : system.instances()) {
      text.append("\n").append("-".repeat(80)).append("\n");
      text.append(
              TlaBlock.comment(
                  instance
                      + " : "
                      + instance.process().name()
                      + ", "
                      + instance.process().position().brief()))
          .append('\n');
      IntStream.range(0, system.offers().size())
          .filter(offer -> system.offers().get(offer).to().instance().equals(instance))
          .forEach(
              offer ->
                  onlyHandlers(
                      InputSource.offer(context, offer), List.of("From the environment.")));
      IntStream.range(0, system.channels().size())
          .filter(channel -> system.channels().get(channel).to().instance().equals(instance))
          .forEach(channel -> new QueueWriter(context, this, channel).deliveries());
      IntStream.range(0, system.channels().size())
          .filter(channel -> system.channels().get(channel).from().instance().equals(instance))
          .forEach(channel -> new QueueWriter(context, this, channel).reports());
      instance
          .process()
          .timers()
          .forEach(timer -> timer(InputSource.timer(context, instance, timer.name())));
      instance
          .process()
          .triggers()
          .forEach(trigger -> onlyHandlers(InputSource.trigger(instance, trigger), List.of()));
    }
  }

  String text() {
    return text.toString();
  }

  /** Returns the disjuncts of Next. */
  List<String> actions() {
    return actions;
  }

  List<FairGroup> fairGroups() {
    return fairGroups;
  }

  /** Returns the sets that say which messages of a queue can be delivered. */
  List<String> unsavedPlaces() {
    return unsavedPlaces;
  }

  List<Probe> probes() {
    return probes.stream().map(Supplier::get).toList();
  }

  /** Returns the urgent queues, the most urgent first. Their actions are not among the others. */
  List<Urgency> urgencies() {
    return List.copyOf(urgencies.values());
  }

  /** Returns whether a block is within a run, by the urgent queues before that with this index. */
  private Tla busyBefore(int channel) {
    return urgencies.headMap(channel).values().stream()
        .map(Urgency::ready)
        .reduce(Tla.FALSE, Tla::or);
  }

  Tla busy() {
    return busyBefore(Integer.MAX_VALUE);
  }

  void urgent(int channel, String wanted, Tla ready, TlaBlock body) {
    urgencies.put(channel, new Urgency(ready, define(wanted, "", List.of(), body)));
  }

  String define(String wanted, String parameters, List<String> comment, TlaBlock body) {
    String name = context.names.fresh(wanted);
    text.append('\n').append(body.defining(name + parameters, comment));
    return name;
  }

  static String nameOf(InputSource source, String verb) {
    return source.instance()
        + verb
        + source.input().phrase().replace(' ', '_')
        + (source.address() == Address.GROUP ? "_to_group" : "");
  }

  /** Defines an action that may happen, and need not. */
  void optional(String wanted, List<String> comment, TlaBlock body) {
    actions.add(define(wanted, "", comment, body));
  }

  private void onlyHandlers(InputSource source, List<String> comment) {
    ReactionWriter reaction = new ReactionWriter(context, source, false);
    if (!reaction.states().isEmpty()) {
      TlaBlock ready = TlaBlock.of(context.isIn(source.instance().name(), reaction.states()));
      TlaBlock body = TlaBlock.conjunction(List.of(ready, source.given(reaction.write())));
      optional(nameOf(source, "_"), comment, body);
    }
  }

  private void timer(InputSource source) {
    probe(source, Integer.MAX_VALUE, UnaryOperator.identity());
    TlaBlock body = source.given(new ReactionWriter(context, source, true).write());
    fair(nameOf(source, "_") + "_expires", List.of(source), false, body);
  }

  /**
   * Defines an action that must not be put off for ever; {@code chooses} if a link has a choice in
   * it.
   */
  void fair(String wanted, List<InputSource> sources, boolean chooses, TlaBlock body) {
    String name = define(wanted, "", List.of(), body);
    actions.add(name);
    boolean asks =
        sources.stream()
            .flatMap(source -> source.rules().stream())
            .flatMap(Rule::statements)
            .anyMatch(Stmt.Ask.class::isInstance);
    // A timer that a run stops has not kept running, even if the next member in its slot sets it.
    InputSource first = sources.get(0);
    Tla lasts = first.input() instanceof Input.Expiry ? first.isThere() : Tla.TRUE;
    fairGroups.add(new FairGroup(name, asks || chooses, lasts));
  }

  /**
   * {@code rank} is the index of an urgent queue, and larger than all of those for anything else.
   */
  void probe(InputSource source, int rank, UnaryOperator<TlaBlock> atItsPlace) {
    for (RuleCondition selection : RuleCondition.all(source)) {
      if (selection.rule().isEmpty()) {
        TlaBlock body = atItsPlace.apply(selection.write(context, Tla.TRUE));
        Tla cannot = Tla.simple(define(nameOf(source, "_cannot_take_"), "", List.of(), body));
        Tla finding = context.unexpectedFinding(source.input(), source.instance());
        // Not all urgent queues are known yet.
        probes.add(() -> new Probe(busyBefore(rank).not().and(cannot), finding));
      }
    }
  }
}
