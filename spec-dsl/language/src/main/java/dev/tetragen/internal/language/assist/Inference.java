package dev.tetragen.internal.language.assist;

import dev.tetragen.internal.language.source.Limits;
import java.util.Optional;

/**
 * Finds the declared type behind a value, as far as names depend on it. A list, a set and an
 * optional value count as their item; a map as its values or, where {@code keys} is set, its keys.
 */
final class Inference {
  private static final String[] COMPARISONS = {"==", "!=", "<", "<=", ">", ">=", "in"};

  private final Lookup lookup;
  private int depth;

  Inference(Lookup lookup) {
    this.lookup = lookup;
  }

  Optional<Symbol> of(Symbol symbol) {
    return of(symbol, false);
  }

  private Optional<Symbol> of(Symbol symbol, boolean keys) {
    if (depth == Limits.NESTING) {
      return Optional.empty();
    }
    depth++;
    try {
      return switch (symbol.kind()) {
        case ENUM, CHOICE, FAMILY, ELEMENT, MESSAGE, ALTERNATIVE, PROCESS -> Optional.of(symbol);
        case VALUE -> Declared.owner(symbol);
        case ALIAS -> written(symbol.at().next().next(), keys);
        default -> declared(symbol.at(), keys);
      };
    } finally {
      depth--;
    }
  }

  private Optional<Symbol> declared(Spot name, boolean keys) {
    Spot after = name.next().is("(") ? name.next().closer().next() : name.next();
    if (after.is(":")) {
      return written(after.next(), keys);
    }
    if (after.is("=", "in")) {
      return endingAt(name.item().last(), keys || after.is("in"));
    }
    // A binder has the type of the message or case before it.
    return endingAt(name.previous());
  }

  private Optional<Symbol> written(Spot start, boolean keys) {
    Spot spot = start;
    while (spot.exists() && !spot.isName()) {
      if (spot.is("map") && !keys) {
        spot = spot.find("to");
      } else if (spot.isKeyword() && spot.next().is("(")) {
        spot = spot.next().closer();
      }
      spot = spot.next();
    }
    return endingAt(spot.lastPart(), keys);
  }

  /** Returns the type of the operand whose last token is {@code end}. */
  Optional<Symbol> endingAt(Spot end) {
    return endingAt(end, false);
  }

  private Optional<Symbol> endingAt(Spot end, boolean keys) {
    if (!end.is(")", "]", "}")) {
      return lookup.resolve(end).flatMap(symbol -> of(symbol, keys));
    }
    Spot target = end.opener().previous();
    if (end.is("}") || !target.endsOperand()) {
      return endingAt(end.previous(), keys);
    }
    return end.is("]") ? endingAt(target) : endingAt(target, keys).flatMap(Inference::widened);
  }

  /** An alternative that is built is a value of its choice. */
  private static Optional<Symbol> widened(Symbol type) {
    return type.is(Kind.ALTERNATIVE) ? Declared.owner(type) : Optional.of(type);
  }

  /** Returns the type that is wanted of the operand whose first token is {@code start}. */
  Optional<Symbol> expected(Spot start) {
    return expected(start, false);
  }

  private Optional<Symbol> expected(Spot start, boolean keys) {
    Item item = start.item();
    Spot before = start.previous();
    Spot after = start.operandEnd().next();
    if (item.place == Place.ARMS) {
      return item.parent.flatMap(match -> endingAt(match.last()));
    }
    if (before.is(COMPARISONS) || before.is("is", "+", "-", "..")) {
      return endingAt(before.previous(), keys);
    }
    if (after.is(COMPARISONS)) {
      return endingAt(after.next().operandEnd(), after.is("in"));
    }
    if (before.is("=")) {
      return Declared.by(item).stream()
          .findFirst()
          .map(declared -> of(declared, keys))
          .orElseGet(() -> endingAt(before.previous(), keys));
    }
    if (start.opener().is("{") && (before.is(":") || after.is(":"))) {
      return expected(start.opener(), after.is(":"));
    }
    if (before.is(":") && before.opener().exists()) {
      return endingAt(before.previous(), keys);
    }
    if (before.is("then", "else")) {
      return expected(conditionOf(before), keys)
          .or(() -> before.is("else") ? endingAt(before.previous()) : Optional.empty());
    }
    return before.is("(", "[", "{", ",") ? expectedIn(start.opener()) : Optional.empty();
  }

  private Optional<Symbol> expectedIn(Spot opener) {
    Spot target = opener.previous();
    if (!opener.exists()) {
      return Optional.empty();
    }
    if (!target.endsOperand()) {
      return expected(opener);
    }
    if (opener.is("[")) {
      return endingAt(target, true);
    }
    return target.text().equals("any")
        ? expected(target)
        : lookup.parametersAt(opener).stream().findFirst().flatMap(this::of);
  }

  /** Returns the {@code if} that a {@code then} or an {@code else} belongs to. */
  private static Spot conditionOf(Spot branch) {
    int inner = 0;
    Spot spot = branch.previous();
    while (spot.exists() && (inner > 0 || !spot.is("if"))) {
      inner += spot.is("else") ? 1 : spot.is("if") ? -1 : 0;
      spot = spot.previous();
    }
    return spot;
  }
}
