package dev.tetragen.internal.generator.tla;

import dev.tetragen.internal.generator.reduce.Need;
import dev.tetragen.internal.language.model.Address;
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
record InputSource(
    SystemDef.Instance instance,
    Input input,
    Optional<SystemDef.Endpoint> to,
    Address address,
    Tla isThere,
    BiFunction<String, TlaBlock, TlaBlock> bind,
    Consumer<HandlerWriter> consume) {

  /** For a message that stands in a queue as {@code entry}. */
  static InputSource message(
      QueueEntries queue,
      StructDef message,
      Address address,
      Tla entry,
      Consumer<HandlerWriter> consume) {
    SystemDef.Endpoint to = queue.channel().to();
    return new InputSource(
        to.instance(),
        new Input.Received(message),
        Optional.of(to),
        address,
        queue.is(entry, message, address),
        fieldsOf(entry),
        consume);
  }

  /** For the report that the transfer of the message {@code entry} has failed. */
  static InputSource failure(
      QueueEntries queue, StructDef message, Tla entry, Consumer<HandlerWriter> consume) {
    SystemDef.Endpoint from = queue.channel().from();
    return new InputSource(
        from.instance(),
        new Input.Failure(message),
        Optional.of(from),
        Address.ALONE,
        entry.at(1).is("=", queue.names().tag(message)),
        fieldsOf(entry),
        consume);
  }

  private static BiFunction<String, TlaBlock, TlaBlock> fieldsOf(Tla entry) {
    return (name, rest) ->
        name.isEmpty() ? rest : rest.under(List.of("LET " + name + " == " + entry.at(2) + " IN"));
  }

  static InputSource offer(Translation context, int index) {
    SystemDef.Offer offer = context.system.offers().get(index);
    Tla count = context.names.offerCount(index);
    return new InputSource(
        offer.to().instance(),
        new Input.Received(offer.message()),
        Optional.of(offer.to()),
        offer.address(),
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
        () -> TlaBlock.enclose("{", values, "}"));
  }

  /** For a message that a monitor sees; the step that it is seen in binds and consumes it. */
  static InputSource seen(SystemDef.Watch watch, StructDef message, Address address) {
    return new InputSource(
        watch.to().instance(),
        new Input.Received(message),
        Optional.of(watch.to()),
        address,
        Tla.TRUE,
        (name, rest) -> rest,
        step -> {});
  }

  static InputSource timer(Translation context, SystemDef.Instance instance, String timer) {
    String field = context.names.timer(instance.process(), timer);
    return new InputSource(
        instance,
        new Input.Expiry(timer),
        Optional.empty(),
        Address.ALONE,
        context.names.instance(instance.name()).field(field),
        (name, rest) -> rest,
        step -> step.setField(field, Tla.FALSE));
  }

  static InputSource trigger(SystemDef.Instance instance, String trigger) {
    return new InputSource(
        instance,
        new Input.Spontaneous(trigger),
        Optional.empty(),
        Address.ALONE,
        Tla.TRUE,
        (name, rest) -> rest,
        step -> {});
  }

  /** Makes a formula hold only if the input is there. */
  TlaBlock given(TlaBlock rest) {
    return TlaBlock.conjunction(List.of(TlaBlock.of(isThere), rest));
  }

  /** Returns the rules that could take the input, by priority. */
  List<Rule> rules() {
    return instance.process().rulesFor(input, to.map(port -> port.port().name())).stream()
        .filter(
            rule ->
                rule.takes(address) && rule.listensTo(to.map(SystemDef.Endpoint::peer).orElse(0)))
        .toList();
  }
}
