package dev.tetragen.internal.generator.tla;

import dev.tetragen.internal.generator.reduce.Need;
import dev.tetragen.internal.language.model.Input;
import dev.tetragen.internal.language.model.Rule;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.SystemDef;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/**
 * One way in which an input reaches an instance.
 *
 * @param to the port, for a message
 * @param isThere holds if the input is there; for a queue, given that the queue has any
 * @param bind gives a formula the message under a name, unless that is empty
 * @param consume takes the input from where it was
 */
record Source(
    SystemDef.Instance instance,
    Input input,
    Optional<SystemDef.Endpoint> to,
    Tla isThere,
    BiFunction<String, Lines, Lines> bind,
    Consumer<HandlerWriter> consume) {

  /** The name of a message's place in its queue, where saved messages may lie before it. */
  static final String PLACE = "idx";

  static Source queue(Translation context, int channel, StructDef message, boolean saves) {
    Tla queue = context.names.queue(channel);
    return entry(
        context,
        context.system.channels().get(channel).to(),
        message,
        queue.at(saves ? PLACE : 1),
        step ->
            step.change(
                queue,
                saves
                    ? context.helpers.call("RemoveAt", queue, Tla.simple(PLACE))
                    : Tla.call("Tail", queue)));
  }

  /** For the test whether a message is saved; the pair of its name and fields is {@code arg}. */
  static Source candidate(Translation context, SystemDef.Endpoint to, StructDef message) {
    return entry(context, to, message, Tla.simple("arg"), step -> {});
  }

  private static Source entry(
      Translation context,
      SystemDef.Endpoint to,
      StructDef message,
      Tla entry,
      Consumer<HandlerWriter> consume) {
    return new Source(
        to.instance(),
        new Input.Received(message),
        Optional.of(to),
        entry.at(1).is("=", context.names.tag(message)),
        (name, rest) ->
            name.isEmpty()
                ? rest
                : rest.under(List.of("LET " + name + " == " + entry.at(2) + " IN")),
        consume);
  }

  static Source offer(Translation context, int index) {
    SystemDef.Offer offer = context.system.offers().get(index);
    Tla count = context.names.offerCount(index);
    return new Source(
        offer.to().instance(),
        new Input.Received(offer.message()),
        Optional.of(offer.to()),
        offer.limit().isPresent() ? count.is("<", Tla.simple(offer.limit().getAsInt())) : Tla.TRUE,
        (name, rest) ->
            name.isEmpty()
                ? rest
                : rest.under(List.of("\\E " + name + " \\in " + offered(context, index) + " :")),
        step ->
            offer.limit().ifPresent(limit -> step.change(count, count.infix("+", Tla.simple(1)))));
  }

  private static String offered(Translation context, int index) {
    SystemDef.Offer offer = context.system.offers().get(index);
    Need need = context.reduction.ofMessage(offer.to(), offer.message());
    List<String> values =
        offer.values().stream()
            .map(value -> context.values.of(offer.message(), value, need).text())
            .distinct()
            .toList();
    return context.helpers.define(
        List.of("offer", index),
        "Any" + offer.message(),
        "",
        () -> Lines.enclose("{", values, "}"));
  }

  static Source timer(Translation context, SystemDef.Instance instance, String timer) {
    String field = context.names.timer(instance.process(), timer);
    return new Source(
        instance,
        new Input.Expiry(timer),
        Optional.empty(),
        context.names.instance(instance.name()).field(field),
        (name, rest) -> rest,
        step -> step.setField(field, Tla.FALSE));
  }

  static Source trigger(SystemDef.Instance instance, String trigger) {
    return new Source(
        instance,
        new Input.Spontaneous(trigger),
        Optional.empty(),
        Tla.TRUE,
        (name, rest) -> rest,
        step -> {});
  }

  /** Makes a formula hold only if the input is there. */
  Lines given(Lines rest) {
    return Lines.conjunction(List.of(Lines.of(isThere), rest));
  }

  /** Returns the rules that could take the input, by priority. */
  List<Rule> rules() {
    return instance.process().rulesFor(input, to.map(port -> port.port().name())).stream()
        .filter(rule -> rule.listensTo(to.map(SystemDef.Endpoint::peer).orElse(0)))
        .toList();
  }
}
