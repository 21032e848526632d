package dev.tetragen.internal.language.assist;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Lists what may stand at a spot, and so finds what the name there means. Serves one question. */
final class Lookup {
  private static final Kind[] TYPES = {
    Kind.ALIAS, Kind.ENUM, Kind.CHOICE, Kind.FAMILY, Kind.ELEMENT, Kind.MESSAGE
  };
  // Faulty text can define anything by itself, or by a chain of any length.
  private static final int MAX_DEPTH = 64;
  private static final int MAX_STEPS = 10_000;

  private final Scopes scopes;
  private final Inference types = new Inference(this);
  private final Set<Spot> pending = new HashSet<>();
  private int steps;

  Lookup(Scopes scopes) {
    this.scopes = scopes;
  }

  Optional<Symbol> resolve(Spot spot) {
    if (!spot.isName() || ++steps > MAX_STEPS || pending.size() > MAX_DEPTH || !pending.add(spot)) {
      return Optional.empty();
    }
    try {
      return Declared.at(spot)
          .filter(own -> !own.is(Kind.STATE))
          .or(() -> named(spot, isBareArgument(spot) ? values(spot) : candidates(spot)));
    } finally {
      pending.remove(spot);
    }
  }

  private static boolean isBareArgument(Spot spot) {
    return Slot.of(spot) == Slot.LABEL && !spot.next().is(":");
  }

  private static Optional<Symbol> named(Spot spot, Stream<Symbol> symbols) {
    return symbols.filter(symbol -> symbol.name().equals(spot.text())).findFirst();
  }

  /** Returns the symbols that fit, those that hide others first. */
  Stream<Symbol> candidates(Spot spot) {
    Item item = spot.item();
    Item top = item.top();
    return switch (Slot.of(spot)) {
      case NAMESPACE, WORD -> Stream.empty();
      case MEMBER -> members(spot.previous().previous());
      case TYPE -> scopes.topLevel(item, TYPES);
      case VALUE -> values(spot);
      case LABEL -> labels(spot);
      case MESSAGE -> messages(item);
      case INPUT -> Stream.concat(scopes.members(top, Kind.TIMER), messages(item));
      case CASE -> types.expected(spot).stream().flatMap(this::cases);
      case TARGET -> targets(spot);
      case SUBJECT -> subjects(spot);
      case PORT -> scopes.members(top, Kind.PORT);
      case STATE -> scopes.members(top, Kind.STATE);
      case TIMER -> scopes.members(top, Kind.TIMER);
      case PROCESS -> scopes.topLevel(item, Kind.PROCESS);
      case BASE -> scopes.bases(item);
      case INSTANCE -> scopes.members(top, Kind.INSTANCE);
      case CLAIM -> scopes.members(top, Kind.CLAIM);
    };
  }

  private Stream<Symbol> messages(Item item) {
    return scopes.topLevel(item, Kind.MESSAGE, Kind.FAMILY);
  }

  private Stream<Symbol> targets(Spot spot) {
    Item top = spot.item().top();
    return Stream.concat(
        spot.next().is("(") ? Stream.empty() : scopes.members(top, Kind.VARIABLE),
        // A procedure that calls its own name calls the one that it replaces.
        scopes
            .members(top, Kind.PROCEDURE)
            .filter(callee -> callee.item().withDescendants().noneMatch(spot.item()::equals)));
  }

  private Stream<Symbol> subjects(Spot spot) {
    Kind own = spot.previous().is("range") ? Kind.VARIABLE : Kind.TIMER;
    return Stream.concat(
        types.endingAt(spot.find("at").next()).stream()
            .flatMap(process -> scopes.members(process.item(), own)),
        messages(spot.item()));
  }

  /** An only argument needs no name. */
  private Stream<Symbol> labels(Spot spot) {
    List<Symbol> parameters = parametersAt(spot.opener());
    return parameters.size() > 1 || spot.next().is(":")
        ? parameters.stream()
        : Stream.concat(parameters.stream(), values(spot));
  }

  /** Returns the parameters, fields or hooks of what is called with this bracket. */
  List<Symbol> parametersAt(Spot opener) {
    return resolve(opener.previous()).stream()
        .flatMap(callee -> scopes.members(callee.item(), Kind.PARAMETER, Kind.FIELD, Kind.FUNCTION))
        .toList();
  }

  /** As in the resolver, a name in scope wins unless only a literal has the wanted type. */
  private Stream<Symbol> values(Spot spot) {
    Item item = spot.item();
    Optional<Symbol> wanted = spot.next().is(".") ? Optional.empty() : types.expected(spot);
    List<Symbol> scoped = spot.next().is("(") ? List.of() : scopes.values(item).toList();
    List<Symbol> found = new ArrayList<>();
    if (wanted.isPresent()) {
      List<Symbol> cases = cases(wanted.get()).toList();
      scoped.stream()
          .filter(value -> cases.stream().anyMatch(each -> each.name().equals(value.name())))
          .filter(value -> types.of(value).equals(wanted))
          .forEach(found::add);
      found.addAll(cases);
    }
    found.addAll(scoped);
    scopes.members(item.top(), Kind.FUNCTION).forEach(found::add);
    scopes.topLevel(item, Kind.CONSTANT, Kind.FUNCTION).forEach(found::add);
    return Stream.concat(found.stream(), scopes.topLevel(item, TYPES));
  }

  /** Returns the values, alternatives, members or states that a value of this type is one of. */
  private Stream<Symbol> cases(Symbol type) {
    if (!type.is(Kind.FAMILY)) {
      return scopes.members(type.item(), Kind.VALUE, Kind.ALTERNATIVE, Kind.STATE);
    }
    return type.item().children.stream()
        .flatMap(Item::spots)
        .filter(spot -> !spot.next().is("."))
        .flatMap(spot -> resolve(spot).stream());
  }

  private Stream<Symbol> members(Spot owner) {
    Optional<Symbol> type = types.endingAt(owner);
    if (type.isEmpty()) {
      return scopes
          .declaredIn(owner.dotted())
          .filter(symbol -> !symbol.is(Kind.SYSTEM) || owner.item().at(0).is("system", "abstract"));
    }
    Item declaration = type.get().item();
    if (!type.get().is(Kind.PROCESS)) {
      return Stream.concat(scopes.members(declaration, Kind.FIELD), cases(type.get()));
    }
    if (Slot.of(owner) != Slot.INSTANCE) {
      return scopes.members(declaration, Kind.PARAMETER, Kind.VARIABLE);
    }
    return scopes.members(declaration, owner.previous().is("at") ? Kind.STATE : Kind.PORT);
  }
}
