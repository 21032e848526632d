package dev.tetragen.internal.generator.tla;

import dev.tetragen.internal.language.model.Rule;
import dev.tetragen.internal.language.model.Stmt;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.SystemDef;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Writes the actions of a system: one for each source of an input. */
final class ActionWriter {
  /** A state predicate that says that the next step can be an unexpected input. */
  record Probe(String predicate, Tla finding) {}

  /** Actions that must not be put off for ever; {@code asks} if hooks can answer within them. */
  record FairGroup(String name, boolean asks) {}

  private final Translation context;
  private final StringBuilder text = new StringBuilder();
  private final List<String> actions = new ArrayList<>();
  private final List<FairGroup> fairGroups = new ArrayList<>();
  private final List<Probe> probes = new ArrayList<>();

  private final List<String> unsavedPlaces = new ArrayList<>();

  ActionWriter(Translation context) {
    this.context = context;
    SystemDef system = context.system;
    for (SystemDef.Instance instance : system.instances()) {
      text.append("\n").append("-".repeat(80)).append("\n");
      text.append(
              Lines.comment(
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
                  onlyHandlers(Source.offer(context, offer), List.of("From the environment.")));
      IntStream.range(0, system.channels().size())
          .filter(channel -> system.channels().get(channel).to().instance().equals(instance))
          .forEach(this::queue);
      instance
          .process()
          .timers()
          .forEach(timer -> timer(Source.timer(context, instance, timer.name())));
      instance
          .process()
          .triggers()
          .forEach(trigger -> onlyHandlers(Source.trigger(instance, trigger), List.of()));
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

  /** Returns the sets that say which message of a queue is the first that is not saved. */
  List<String> unsavedPlaces() {
    return unsavedPlaces;
  }

  List<Probe> probes() {
    return probes;
  }

  private String define(String wanted, String parameters, List<String> comment, Lines body) {
    String name = context.names.fresh(wanted);
    text.append('\n').append(body.defining(name + parameters, comment));
    return name;
  }

  private static String nameOf(Source source, String verb) {
    return source.instance() + verb + source.input().name();
  }

  private void onlyHandlers(Source source, List<String> comment) {
    Reaction reaction = new Reaction(context, source, false);
    if (!reaction.states().isEmpty()) {
      Lines ready = Lines.of(context.isIn(source.instance().name(), reaction.states()));
      Lines body = Lines.conjunction(List.of(ready, source.given(reaction.write())));
      actions.add(define(nameOf(source, "_"), "", comment, body));
    }
  }

  private void timer(Source source) {
    probe(source, UnaryOperator.identity());
    Lines body = source.given(new Reaction(context, source, true).write());
    fair(nameOf(source, "_") + "_expires", List.of(source), body);
  }

  private void fair(String wanted, List<Source> sources, Lines body) {
    String name = define(wanted, "", List.of(), body);
    actions.add(name);
    boolean asks =
        sources.stream()
            .flatMap(source -> source.rules().stream())
            .flatMap(Rule::statements)
            .anyMatch(Stmt.Ask.class::isInstance);
    fairGroups.add(new FairGroup(name, asks));
  }

  private void probe(Source source, UnaryOperator<Lines> atItsPlace) {
    for (Selection selection : Selection.all(source)) {
      if (selection.rule().isEmpty()) {
        Lines body = atItsPlace.apply(selection.write(context, Tla.TRUE));
        probes.add(
            new Probe(
                define(nameOf(source, "_cannot_take_"), "", List.of(), body),
                context.findingAt("unexpected ", source.input().name(), source.instance())));
      }
    }
  }

  private void queue(int index) {
    SystemDef.Channel channel = context.system.channels().get(index);
    Tla queue = context.names.queue(index);
    Optional<String> places = unsavedPlace(channel, queue);
    places.ifPresent(unsavedPlaces::add);
    UnaryOperator<Lines> atItsPlace =
        rest ->
            places.isPresent()
                ? rest.under(List.of("\\E " + Source.PLACE + " \\in " + places.get() + " :"))
                : Lines.conjunction(List.of(Lines.of(queue.is("#", Tla.EMPTY)), rest));
    List<Source> sources = new ArrayList<>();
    List<String> takers = new ArrayList<>();
    for (StructDef message : channel.from().port().outputs()) {
      Source source = Source.queue(context, index, message, places.isPresent());
      Reaction reaction = new Reaction(context, source, true);
      if (!reaction.states().isEmpty()) {
        String place = places.isPresent() ? "(" + Source.PLACE + ")" : "";
        List<String> comment = List.of(message + " from " + channel.from());
        takers.add(define(nameOf(source, "_takes_"), place, comment, reaction.write()) + place);
        sources.add(source);
        probe(source, atItsPlace);
      }
    }
    if (!sources.isEmpty()) {
      fair(queue + "_delivers", sources, atItsPlace.apply(byName(sources, takers)));
    }
    if (channel.lossy()) {
      HandlerWriter step =
          new HandlerWriter(context, channel.to().instance(), context.names.boundScope());
      step.change(queue, context.helpers.call("RemoveAt", queue, Tla.simple("idx")));
      actions.add(
          define(
              queue + "_loses",
              "",
              List.of(channel.position().brief() + ": lossy"),
              step.finish(List.of(), Tla.TRUE)
                  .under(List.of("\\E idx \\in DOMAIN " + queue + " :"))));
    }
  }

  private static Lines byName(List<Source> sources, List<String> takers) {
    List<String> tests =
        IntStream.range(0, sources.size() - 1)
            .mapToObj(
                index ->
                    "IF " + sources.get(index).isThere() + " THEN " + takers.get(index) + " ELSE")
            .toList();
    return Lines.of(takers.get(takers.size() - 1)).under(tests);
  }

  /**
   * Defines the set that holds the place of the first message that is not saved, if rules save any.
   */
  private Optional<String> unsavedPlace(SystemDef.Channel channel, Tla queue) {
    List<Selection> saves =
        channel.from().port().outputs().stream()
            .flatMap(
                message -> Selection.all(Source.candidate(context, channel.to(), message)).stream())
            .filter(selection -> selection.is(Rule.Kind.SAVE))
            .toList();
    if (saves.isEmpty()) {
      return Optional.empty();
    }
    List<String> comment =
        saves.stream()
            .map(each -> each.rule().orElseThrow())
            .map(rule -> rule.position().brief() + ": " + rule.head())
            .toList();
    String saved =
        define(
            queue + "_saves",
            "(arg)",
            comment,
            Lines.disjunction(
                saves.stream()
                    .map(each -> each.write(context, context.fired(each.rule().orElseThrow())))
                    .toList()));
    String first =
        "{idx \\in DOMAIN %1$s : (\\A each \\in 1..(idx - 1) : %2$s(%1$s[each])) /\\ ~%2$s(%1$s[idx])}"
            .formatted(queue, saved);
    return Optional.of(define(queue + "_first", "", List.of(), Lines.of(first)));
  }
}
