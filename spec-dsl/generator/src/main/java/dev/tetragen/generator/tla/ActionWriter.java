package dev.tetragen.generator.tla;

import dev.tetragen.language.model.Rule;
import dev.tetragen.language.model.Stmt;
import dev.tetragen.language.model.SystemDef;
import dev.tetragen.language.source.Notes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Writes the actions of a system: one for each rule and each source of its input. */
final class ActionWriter {
  /** A state predicate that says that the next step can be an unexpected input. */
  record Probe(String predicate, Tla finding) {}

  /** Actions that must not be put off for ever; {@code asks} if hooks can answer within them. */
  record FairGroup(String name, boolean asks) {}

  private static final Lines RUNNING = Lines.of("fault = \"\"");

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
          .forEach(offer -> onlyHandlers(Source.offer(context, offer), " from the environment"));
      IntStream.range(0, system.channels().size())
          .filter(channel -> system.channels().get(channel).to().instance().equals(instance))
          .forEach(this::queue);
      instance
          .process()
          .timers()
          .forEach(
              timer ->
                  fair(
                      instance + "_" + timer.name() + "_expires",
                      context
                          .names
                          .instance(instance.name())
                          .field(context.names.timer(instance.process(), timer.name())),
                      List.of(Source.timer(context, instance, timer.name())),
                      ""));
      instance
          .process()
          .triggers()
          .forEach(trigger -> onlyHandlers(Source.trigger(instance, trigger), ""));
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

  private String define(
      String wanted, String parameters, List<String> comment, Supplier<Lines> body) {
    String name = context.names.fresh(wanted);
    text.append('\n').append(body.get().defining(name + parameters, comment));
    return name;
  }

  private String action(String wanted, List<String> comment, Supplier<Lines> body) {
    return define(wanted, "", comment, () -> Lines.conjunction(List.of(RUNNING, body.get())));
  }

  private void onlyHandlers(Source source, String origin) {
    Selection.all(source).stream()
        .filter(each -> each.is(Rule.Kind.ON))
        .forEach(each -> actions.add(rule(each, origin)));
  }

  /** {@code ready} is a quick test that fails only if none of the sources has an input. */
  private void fair(String name, Tla ready, List<Source> sources, String origin) {
    List<Lines> group = new ArrayList<>();
    for (Source source : sources) {
      for (Selection selection : Selection.all(source)) {
        if (!selection.is(Rule.Kind.SAVE)) {
          group.add(
              Lines.of(
                  selection.rule().isPresent()
                      ? rule(selection, origin)
                      : drop(selection, origin)));
        }
      }
    }
    if (group.isEmpty()) {
      return;
    }
    String all =
        define(
            name,
            "",
            List.of(),
            () -> Lines.conjunction(List.of(Lines.of(ready), Lines.disjunction(group))));
    actions.add(all);
    boolean asks =
        sources.stream()
            .flatMap(source -> source.rules().stream())
            .flatMap(Rule::statements)
            .anyMatch(Stmt.Ask.class::isInstance);
    fairGroups.add(new FairGroup(all, asks));
  }

  private String rule(Selection selection, String origin) {
    Rule rule = selection.rule().orElseThrow();
    List<String> comment =
        new ArrayList<>(List.of(rule.position().brief() + ": " + rule.head() + origin));
    comment.addAll(rule.notes().documentation());
    comment.addAll(rule.notes().texts(Notes.Kind.REF));
    String where = selection.states().size() <= 2 ? String.join("_", selection.states()) + "_" : "";
    return action(
        selection.source().instance() + "_" + where + rule.input().name(),
        comment,
        () -> selection.write(context, step -> step.finish(rule.body(), context.fired(rule))));
  }

  private String drop(Selection selection, String origin) {
    SystemDef.Instance instance = selection.source().instance();
    String input = selection.source().input().name();
    String predicate =
        action(
            instance + "_cannot_take_" + input,
            List.of("No rule takes " + input + origin + "."),
            () -> selection.write(context, step -> Lines.of(Tla.TRUE)));
    probes.add(new Probe(predicate, context.findingAt("unexpected ", input, instance)));
    return action(
        instance + "_drops_" + input,
        List.of(),
        () -> selection.write(context, step -> step.finish(List.of(), Tla.TRUE)));
  }

  private void queue(int index) {
    SystemDef.Channel channel = context.system.channels().get(index);
    Tla queue = context.names.queue(index);
    Optional<String> places = unsavedPlace(channel, queue);
    places.ifPresent(unsavedPlaces::add);
    List<Source> sources =
        channel.from().port().outputs().stream()
            .map(message -> Source.queue(context, index, message, places))
            .toList();
    fair(queue + "_delivers", queue.is("#", Tla.EMPTY), sources, " from " + channel.from());
    if (channel.lossy()) {
      HandlerWriter step =
          new HandlerWriter(context, channel.to().instance(), context.names.boundScope());
      step.change(queue, context.helpers.call("RemoveAt", queue, Tla.simple("idx")));
      actions.add(
          action(
              queue + "_loses",
              List.of(channel.position().brief() + ": lossy"),
              () ->
                  step.finish(List.of(), Tla.TRUE)
                      .under(List.of("\\E idx \\in DOMAIN " + queue + " :"))));
    }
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
            () ->
                Lines.disjunction(
                    saves.stream()
                        .map(
                            each ->
                                each.write(
                                    context,
                                    step -> Lines.of(context.fired(each.rule().orElseThrow()))))
                        .toList()));
    String first =
        "{idx \\in DOMAIN %1$s : (\\A each \\in 1..(idx - 1) : %2$s(%1$s[each])) /\\ ~%2$s(%1$s[idx])}"
            .formatted(queue, saved);
    return Optional.of(define(queue + "_first", "", List.of(), () -> Lines.of(first)));
  }
}
