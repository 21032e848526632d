package dev.tetragen.internal.generator.tla;

import static java.util.stream.Collectors.joining;

import dev.tetragen.internal.language.model.Rule;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.simulate.Envelope;
import dev.tetragen.internal.language.simulate.QueueEvent;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Writes the actions of one queue: what {@link QueueRules} says, in TLA+. */
final class QueueWriter {
  private static final Tla PLACE = Tla.simple("idx");
  private static final Tla ARGUMENT = Tla.simple("arg");

  /** The {@link QueueEvent} of a delivery, where there is a choice. */
  private static final Tla EVENT = Tla.simple("how");

  private final Translation context;
  private final ActionWriter actions;
  private final int index;
  private final SystemDef.Channel channel;
  private final QueueEntries entries;
  private final Tla queue;
  private final List<StructDef> reported;

  QueueWriter(Translation context, ActionWriter actions, int index) {
    this.context = context;
    this.actions = actions;
    this.index = index;
    this.channel = context.system.channels().get(index);
    this.entries = context.entries(index);
    this.queue = context.names.queue(index);
    this.reported = channel.messages().stream().filter(channel.reported()::contains).toList();
  }

  /** Writes what happens on the receiver's side: deliveries and losses. */
  void deliveries() {
    if (channel.limitsAPool()) {
      return;
    }
    Optional<String> places = deliverablePlaces();
    places.ifPresent(actions.unsavedPlaces()::add);
    UnaryOperator<TlaBlock> atItsPlace =
        rest ->
            places.isPresent()
                ? some(PLACE, places.get(), rest)
                : TlaBlock.conjunction(List.of(TlaBlock.of(queue.is("#", Tla.EMPTY)), rest));
    Tla place = places.isPresent() ? PLACE : Tla.simple(1);
    boolean chooses = channel.duplicates() > 0 || !reported.isEmpty();
    String parameters =
        chooses ? "(" + PLACE + ", " + EVENT + ")" : places.isPresent() ? "(" + PLACE + ")" : "";
    List<InputSource> sources = new ArrayList<>();
    List<String> takers = new ArrayList<>();
    for (InputSource source : messages(queue.at(place), step -> consume(step, place))) {
      ReactionWriter reaction = new ReactionWriter(context, source, true);
      if (!reaction.states().isEmpty()) {
        List<String> comment = List.of(source.input().name() + " from " + channel.from());
        takers.add(
            actions.define(
                    ActionWriter.nameOf(source, "_takes_"), parameters, comment, reaction.write())
                + parameters);
        sources.add(source);
        actions.probe(source, channel.isUrgent() ? index : Integer.MAX_VALUE, atItsPlace);
      }
    }
    if (!sources.isEmpty() && channel.isUrgent()) {
      Tla ready =
          places
              .map(set -> Tla.simple(set).is("#", Tla.simple("{}")))
              .orElse(queue.is("#", Tla.EMPTY));
      actions.urgent(index, queue + "_delivers", ready, atItsPlace.apply(byName(sources, takers)));
    } else if (!sources.isEmpty()) {
      TlaBlock taken = byName(sources, takers);
      actions.fair(
          queue + "_delivers",
          sources,
          chooses || channel.overtaking().isPossible(),
          atItsPlace.apply(
              chooses
                  ? inEachWay(actions.define(queue + "_hands_over", parameters, List.of(), taken))
                  : taken));
    }
    if (channel.lossy()) {
      loss("_loses", "lossy", hasFailed(queue.at(PLACE)).not(), removed());
    }
    if (!reported.isEmpty()) {
      loss("_fails", "reporting", canFail(), failed());
    }
  }

  /** Writes what happens on the sender's side. */
  void reports() {
    if (reported.isEmpty()) {
      return;
    }
    Tla entry = queue.at(PLACE);
    List<InputSource> due =
        reported.stream()
            .map(
                type ->
                    InputSource.failure(
                        entries, type, entry, step -> step.change(queue, removed())))
            .toList();
    List<String> takers = new ArrayList<>();
    for (InputSource source : due) {
      String place = "(" + PLACE + ")";
      takers.add(
          actions.define(
                  ActionWriter.nameOf(source, "_takes_"),
                  place,
                  List.of(),
                  new ReactionWriter(context, source, true).write())
              + place);
    }
    actions.fair(queue + "_reports", due, true, somePlace(hasFailed(entry), byName(due, takers)));
    for (StructDef type : reported) {
      InputSource source =
          InputSource.failure(
              entries,
              type,
              entry,
              step ->
                  step.change(
                      queue, marked(entry.at(QueueEntries.GROUP), Envelope.Standing.REPORTED)));
      ReactionWriter reaction = new ReactionWriter(context, source, false);
      if (!reaction.states().isEmpty()) {
        Tla ready =
            context
                .isIn(source.instance().name(), reaction.states())
                .and(source.isThere())
                .and(stands(entry, Envelope.Standing.SENT));
        actions.optional(
            ActionWriter.nameOf(source, "_takes_early_"),
            List.of("The message is still on its way."),
            somePlace(ready, reaction.write()));
      }
    }
  }

  private List<InputSource> messages(Tla entry, Consumer<HandlerWriter> consume) {
    return channel.messages().stream()
        .flatMap(
            type ->
                entries.addressesOf(type).stream()
                    .map(address -> InputSource.message(entries, type, address, entry, consume)))
        .toList();
  }

  private static Tla name(QueueEvent event) {
    return Tla.string(event.name().toLowerCase(Locale.ROOT));
  }

  /** TLC tries them in order, so a trace has a plain delivery wherever that will do. */
  private TlaBlock inEachWay(String taken) {
    Map<QueueEvent, Tla> ways = new EnumMap<>(Map.of(QueueEvent.DELIVERY, Tla.TRUE));
    if (channel.duplicates() > 0) {
      ways.put(
          QueueEvent.DUPLICATION,
          context.names.copyCount(index).is("<", Tla.simple(channel.duplicates())));
    }
    if (!reported.isEmpty()) {
      ways.put(QueueEvent.UNACKNOWLEDGED_DELIVERY, canFail());
    }
    return TlaBlock.disjunction(
        ways.entrySet().stream()
            .map(way -> TlaBlock.of(way.getValue().and(Tla.call(taken, PLACE, name(way.getKey())))))
            .toList());
  }

  private void consume(HandlerWriter step, Tla place) {
    Tla rest = place.equals(PLACE) ? removed() : Tla.call("Tail", queue);
    if (!reported.isEmpty()) {
      rest = EVENT.is("=", name(QueueEvent.UNACKNOWLEDGED_DELIVERY)).choose(failed(), rest);
    }
    if (channel.duplicates() > 0) {
      Tla copies = context.names.copyCount(index);
      Tla stays = EVENT.is("=", name(QueueEvent.DUPLICATION));
      rest = stays.choose(queue, rest);
      step.change(copies, stays.choose(copies.infix("+", Tla.simple(1)), copies));
    }
    step.change(queue, rest);
  }

  private void loss(String verb, String option, Tla condition, Tla rest) {
    HandlerWriter step =
        new HandlerWriter(context, channel.to().instance(), context.names.boundScope());
    step.change(queue, rest);
    actions.optional(
        queue + verb,
        List.of(channel.position().brief() + ": " + option),
        somePlace(condition, step.finish(List.of(), Tla.TRUE)));
  }

  private Tla removed() {
    return context.helpers.call("RemoveAt", queue, PLACE);
  }

  private Tla failed() {
    return marked(Tla.FALSE, Envelope.Standing.FAILED);
  }

  private Tla marked(Tla toGroup, Envelope.Standing standing) {
    Tla entry = queue.at(PLACE);
    Tla changed =
        Tla.tuple(List.of(entry.at(1), entry.at(2), toGroup, QueueEntries.standing(standing)));
    // No EXCEPT, which this TLC gets wrong on some functions.
    return Tla.open(
        "SubSeq(%1$s, 1, %2$s - 1) \\o <<%3$s>> \\o SubSeq(%1$s, %2$s + 1, Len(%1$s))"
            .formatted(queue, PLACE, changed));
  }

  private static Tla stands(Tla entry, Envelope.Standing standing) {
    return entry.at(QueueEntries.STANDING).is("=", QueueEntries.standing(standing));
  }

  private Tla hasFailed(Tla entry) {
    return reported.isEmpty() ? Tla.FALSE : stands(entry, Envelope.Standing.FAILED);
  }

  private Tla canFail() {
    Tla entry = queue.at(PLACE);
    return stands(entry, Envelope.Standing.SENT)
        .and(entry.at(1).is("\\in", Tla.set(reported.stream().map(context.names::tag).toList())));
  }

  private static TlaBlock some(Tla name, String set, TlaBlock rest) {
    return rest.under(List.of("\\E " + name + " \\in " + set + " :"));
  }

  private TlaBlock somePlace(Tla condition, TlaBlock rest) {
    return some(
        PLACE, "DOMAIN " + queue, TlaBlock.conjunction(List.of(TlaBlock.of(condition), rest)));
  }

  private static TlaBlock byName(List<InputSource> sources, List<String> takers) {
    List<String> tests =
        IntStream.range(0, sources.size() - 1)
            .mapToObj(
                each -> "IF " + sources.get(each).isThere() + " THEN " + takers.get(each) + " ELSE")
            .toList();
    return TlaBlock.of(takers.get(takers.size() - 1)).under(tests);
  }

  /**
   * Defines the set of the places that can be delivered, unless that is always the first and takes
   * no parameter.
   */
  private Optional<String> deliverablePlaces() {
    Optional<String> saves = saves();
    if (saves.isEmpty()
        && reported.isEmpty()
        && channel.duplicates() == 0
        && !channel.overtaking().isPossible()) {
      return Optional.empty();
    }
    UnaryOperator<Tla> passedOver =
        entry -> hasFailed(entry).or(saves.map(name -> Tla.call(name, entry)).orElse(Tla.FALSE));
    Tla own = queue.at(PLACE);
    Tla earlier = queue.at("each");
    Tla inTurn =
        channel.overtaking().any()
            ? Tla.TRUE
            : Tla.open(
                "\\A each \\in 1..("
                    + PLACE
                    + " - 1) : "
                    + passedOver.apply(earlier).or(outranks(own, earlier)));
    String places =
        "{"
            + PLACE
            + " \\in DOMAIN "
            + queue
            + " : "
            + inTurn.and(passedOver.apply(own).not())
            + "}";
    return Optional.of(actions.define(queue + "_next", "", List.of(), TlaBlock.of(places)));
  }

  private Tla outranks(Tla own, Tla earlier) {
    if (channel.overtaking().priorities().isEmpty()) {
      return Tla.FALSE;
    }
    TlaExpressions expressions = new TlaExpressions(context, message -> ARGUMENT.at(2));
    String cases =
        channel.overtaking().priorities().entrySet().stream()
            .map(
                each ->
                    ARGUMENT.at(1).is("=", context.names.tag(each.getKey()))
                        + " -> "
                        + expressions.of(each.getValue()).operand())
            .collect(joining(" [] ", "CASE ", " [] OTHER -> -1"));
    String priority =
        actions.define(
            queue + "_priority",
            "(arg)",
            List.of(
                channel.position().brief()
                    + ": "
                    + channel.overtaking()
                    + "; -1 for a message that keeps its order"),
            TlaBlock.of(cases));
    Tla rival = Tla.call(priority, earlier);
    return rival.is(">=", Tla.simple(0)).and(Tla.call(priority, own).is(">", rival));
  }

  /** Defines the test whether a message is saved, if rules save any. */
  private Optional<String> saves() {
    List<RuleCondition> saves =
        messages(ARGUMENT, step -> {}).stream()
            .flatMap(source -> RuleCondition.all(source).stream())
            .filter(selection -> selection.is(Rule.Kind.SAVE))
            .toList();
    if (saves.isEmpty()) {
      return Optional.empty();
    }
    List<String> comment =
        saves.stream()
            .map(each -> each.rule().orElseThrow())
            .map(rule -> rule.position().brief() + ": " + rule.head())
            .distinct()
            .toList();
    return Optional.of(
        actions.define(
            queue + "_saves",
            "(arg)",
            comment,
            TlaBlock.disjunction(
                saves.stream()
                    .map(each -> each.write(context, context.fired(each.rule().orElseThrow())))
                    .toList())));
  }
}
