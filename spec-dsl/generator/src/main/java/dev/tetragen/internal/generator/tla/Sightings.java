package dev.tetragen.internal.generator.tla;

import dev.tetragen.internal.generator.NameScope;
import dev.tetragen.internal.language.model.Input;
import dev.tetragen.internal.language.model.Rule;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.model.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** What the monitors see of one step, and what they make of it: {@link Monitoring}, in TLA+. */
final class Sightings {
  /** A message that comes to the port of a monitor if {@code condition} holds. */
  private record Sighting(InputSource source, Tla condition, Tla message) {}

  private final List<Sighting> all = new ArrayList<>();

  void addAll(Sightings other) {
    all.addAll(other.all);
  }

  /** Returns the ways in which monitors see the input of a source, where they have rules for it. */
  static List<InputSource> ofInput(SystemDef system, InputSource source) {
    return source.input() instanceof Input.Received received
        ? withRules(
            system.watches().stream()
                .filter(watch -> watch.showsInput(source.to().orElseThrow(), received.message()))
                .map(watch -> InputSource.seen(watch, received.message(), source.address())))
        : List.of();
  }

  private static List<InputSource> withRules(Stream<InputSource> sources) {
    return sources.filter(source -> !source.rules().isEmpty()).toList();
  }

  void add(InputSource source, Tla condition, Tla message) {
    all.add(new Sighting(source, condition, message));
  }

  /**
   * Hands over a writer for each monitor that sees something, once it has run that monitor's rules.
   */
  void follow(Translation context, NameScope bound, Consumer<HandlerWriter> receiver) {
    for (SystemDef.Instance monitor : context.system.monitors()) {
      HandlerWriter writer = new HandlerWriter(context, monitor, bound);
      all.stream()
          .filter(each -> each.source.instance().name().equals(monitor.name()))
          .forEach(each -> follow(each, writer));
      receiver.accept(writer);
    }
  }

  private static void follow(Sighting sighting, HandlerWriter monitor) {
    Tla state = monitor.field(TlaNames.STATE);
    int stateCount = sighting.source.instance().process().states().size();
    Tla untaken = sighting.condition;
    for (Rule rule : sighting.source.rules()) {
      rule.binder().ifPresent(binder -> monitor.define(binder, sighting.message));
      rule.peer()
          .ifPresent(
              peer ->
                  monitor.defineKnown(peer, Value.of(sighting.source.to().orElseThrow().peer())));
      Tla inState =
          rule.states().size() == stateCount
              ? Tla.TRUE
              : state.is("\\in", Tla.set(rule.states().stream().map(Tla::string).toList()));
      Tla taken =
          monitor.name("taken", monitor.guard(rule, untaken.and(inState), sighting.message));
      monitor.under(taken, rule.body());
      if (taken.equals(Tla.TRUE)) {
        return;
      }
      untaken = untaken.and(taken.not());
    }
  }
}
