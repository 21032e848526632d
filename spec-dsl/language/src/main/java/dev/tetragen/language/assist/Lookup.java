package dev.tetragen.language.assist;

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
          .or(() -> named(spot, candidates(spot)))
          .or(() -> isBareArgument(spot) ? named(spot, values(spot)) : Optional.empty());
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
      case INPUT -> Stream.concat(Scopes.members(top, Kind.TIMER), messages(item));
      case CASE -> types.expected(spot).stream().flatMap(this::cases);
      case TARGET -> targets(spot);
      case SUBJECT -> subjects(spot);
      case PORT -> Scopes.members(top, Kind.PORT);
      case STATE -> Scopes.members(top, Kind.STATE);
      case TIMER -> Scopes.members(top, Kind.TIMER);
      case PROCESS -> scopes.topLevel(item, Kind.PROCESS);
      case INSTANCE -> Scopes.members(top, Kind.INSTANCE);
      case CLAIM -> Scopes.members(top, Kind.CLAIM);
    };
  }

  private Stream<Symbol> messages(Item item) {
    return scopes.topLevel(item, Kind.MESSAGE, Kind.FAMILY);
  }

  private static Stream<Symbol> targets(Spot spot) {
    Item top = spot.item().top();
    return Stream.concat(
        spot.next().is("(") ? Stream.empty() : Scopes.members(top, Kind.VARIABLE),
        Scopes.members(top, Kind.PROCEDURE));
  }

  private Stream<Symbol> subjects(Spot spot) {
    Kind own = spot.previous().is("range") ? Kind.VARIABLE : Kind.TIMER;
    return Stream.concat(
        types.endingAt(spot.find("at").next()).stream()
            .flatMap(process -> Scopes.members(process.item(), own)),
        messages(spot.item()));
  }

  private Stream<Symbol> labels(Spot spot) {
    return resolve(spot.opener().previous())
        .map(callee -> Scopes.members(callee.item(), Kind.PARAMETER, Kind.FIELD))
        .orElseGet(() -> values(spot));
  }

  /** As in the resolver, a name in scope wins unless only a literal has the wanted type. */
  private Stream<Symbol> values(Spot spot) {
    Item item = spot.item();
    Optional<Symbol> wanted = spot.next().is(".") ? Optional.empty() : types.expected(spot);
    List<Symbol> scoped = spot.next().is("(") ? List.of() : Scopes.values(item).toList();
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
    Scopes.members(item.top(), Kind.FUNCTION).forEach(found::add);
    scopes.topLevel(item, Kind.CONSTANT, Kind.FUNCTION).forEach(found::add);
    return Stream.concat(found.stream(), scopes.topLevel(item, TYPES));
  }

  /** Returns the values, alternatives, members or states that a value of this type is one of. */
  private Stream<Symbol> cases(Symbol type) {
    if (!type.is(Kind.FAMILY)) {
      return Scopes.members(type.item(), Kind.VALUE, Kind.ALTERNATIVE, Kind.STATE);
    }
    return type.item().children.stream()
        .flatMap(Item::spots)
        .filter(spot -> !spot.next().is("."))
        .flatMap(spot -> resolve(spot).stream());
  }

  private Stream<Symbol> members(Spot owner) {
    Optional<Symbol> type = types.endingAt(owner);
    if (type.isEmpty()) {
      return scopes.declaredIn(owner.dotted());
    }
    Item declaration = type.get().item();
    if (!type.get().is(Kind.PROCESS)) {
      return Stream.concat(Scopes.members(declaration, Kind.FIELD), cases(type.get()));
    }
    if (Slot.of(owner) != Slot.INSTANCE) {
      return Scopes.members(declaration, Kind.PARAMETER, Kind.VARIABLE);
    }
    return Scopes.members(declaration, owner.previous().is("at") ? Kind.STATE : Kind.PORT);
  }
}
