package dev.tetragen.generator.tla;

import dev.tetragen.generator.reduce.Need;
import dev.tetragen.language.model.Input;
import dev.tetragen.language.model.Rule;
import dev.tetragen.language.model.StructDef;
import dev.tetragen.language.model.SystemDef;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * One way in which an input reaches an instance.
 *
 * @param to the port, for a message
 * @param ready makes a formula hold only if the input is there, with the message under the given
 *     name
 * @param consume takes the input from where it was
 */
record Source(
    SystemDef.Instance instance,
    Input input,
    Optional<SystemDef.Endpoint> to,
    BiFunction<String, Lines, Lines> ready,
    Consumer<HandlerWriter> consume) {

  /** The name of a message's place in its queue, where saved messages may lie before it. */
  private static final String PLACE = "idx";

  static Source queue(
      Translation context, int channel, StructDef message, Optional<String> places) {
    SystemDef.Endpoint to = context.system.channels().get(channel).to();
    Tla queue = context.names.queue(channel);
    Tla entry = places.isPresent() ? queue.at(PLACE) : Tla.call("Head", queue);
    Tla isIt = entry.at(1).is("=", context.names.tag(message));
    return new Source(
        to.instance(),
        new Input.Received(message),
        Optional.of(to),
        (name, rest) -> {
          Lines bound = bind(name, entry.at(2), rest);
          return places.isPresent()
              ? Lines.conjunction(List.of(Lines.of(isIt), bound))
                  .under(List.of("\\E " + PLACE + " \\in " + places.get() + " :"))
              : Lines.conjunction(List.of(Lines.of(queue.is("#", Tla.EMPTY).and(isIt)), bound));
        },
        step ->
            step.change(
                queue,
                places.isPresent()
                    ? context.helpers.call("RemoveAt", queue, Tla.simple(PLACE))
                    : Tla.call("Tail", queue)));
  }

  /** For the test whether a message is saved; the pair of its name and fields is {@code arg}. */
  static Source candidate(Translation context, SystemDef.Endpoint to, StructDef message) {
    Tla entry = Tla.simple("arg");
    Lines isIt = Lines.of(entry.at(1).is("=", context.names.tag(message)));
    return new Source(
        to.instance(),
        new Input.Received(message),
        Optional.of(to),
        (name, rest) -> Lines.conjunction(List.of(isIt, bind(name, entry.at(2), rest))),
        step -> {});
  }

  private static Lines bind(String name, Tla message, Lines rest) {
    return name.isEmpty() ? rest : rest.under(List.of("LET " + name + " == " + message + " IN"));
  }

  static Source offer(Translation context, int index) {
    SystemDef.Offer offer = context.system.offers().get(index);
    Tla count = context.names.offerCount(index);
    Lines allowed =
        Lines.of(
            offer.limit().isPresent()
                ? count.is("<", Tla.simple(offer.limit().getAsInt()))
                : Tla.TRUE);
    Need need = context.reduction.ofMessage(offer.to(), offer.message());
    Supplier<Lines> values =
        () ->
            Lines.enclose(
                "{",
                offer.values().stream()
                    .map(value -> context.values.of(offer.message(), value, need).text())
                    .distinct()
                    .toList(),
                "}");
    Supplier<String> set =
        () -> context.helpers.define(List.of("offer", index), "Any" + offer.message(), "", values);
    return new Source(
        offer.to().instance(),
        new Input.Received(offer.message()),
        Optional.of(offer.to()),
        (name, rest) ->
            Lines.conjunction(
                List.of(
                    allowed,
                    name.isEmpty()
                        ? rest
                        : rest.under(List.of("\\E " + name + " \\in " + set.get() + " :")))),
        step ->
            offer.limit().ifPresent(limit -> step.change(count, count.infix("+", Tla.simple(1)))));
  }

  static Source timer(Translation context, SystemDef.Instance instance, String timer) {
    String field = context.names.timer(instance.process(), timer);
    Lines runs = Lines.of(context.names.instance(instance.name()).field(field));
    return new Source(
        instance,
        new Input.Expiry(timer),
        Optional.empty(),
        (name, rest) -> Lines.conjunction(List.of(runs, rest)),
        step -> step.setField(field, Tla.FALSE));
  }

  static Source trigger(SystemDef.Instance instance, String trigger) {
    return new Source(
        instance,
        new Input.Spontaneous(trigger),
        Optional.empty(),
        (name, rest) -> rest,
        step -> {});
  }

  /** Returns the rules that could take the input, by priority. */
  List<Rule> rules() {
    return instance.process().rulesFor(input, to.map(port -> port.port().name())).stream()
        .filter(rule -> rule.listensTo(to.map(SystemDef.Endpoint::peer).orElse(0)))
        .toList();
  }
}
