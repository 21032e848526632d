package dev.tetragen.internal.language.assist;

import dev.tetragen.internal.language.parse.Lexeme;
import dev.tetragen.internal.language.source.Position;
import java.util.function.Predicate;

/** A place in an item's heading. It may lie outside the heading, and then it is nothing. */
record Spot(Item item, int index) {
  boolean exists() {
    return index >= 0 && index < item.heading.size();
  }

  Spot previous() {
    return item.at(index - 1);
  }

  Spot next() {
    return item.at(index + 1);
  }

  Lexeme lexeme() {
    return item.heading.get(index);
  }

  Position position() {
    return lexeme().position();
  }

  String text() {
    return exists() ? lexeme().text() : "";
  }

  boolean is(String... keywordsOrSigns) {
    return test(lexeme -> lexeme.isAny(keywordsOrSigns));
  }

  boolean isName() {
    return test(Lexeme::isName);
  }

  boolean isKeyword() {
    return test(lexeme -> lexeme.kind() == Lexeme.Kind.KEYWORD);
  }

  boolean endsOperand() {
    return is("?")
        || test(Lexeme::closes)
        || test(
            lexeme -> lexeme.kind() != Lexeme.Kind.KEYWORD && lexeme.kind() != Lexeme.Kind.SIGN);
  }

  /** Returns the bracket that is open here; for a closing bracket, the one that it closes. */
  Spot opener() {
    return unmatched(-1, Lexeme::opens, Lexeme::closes);
  }

  /** Returns the bracket that closes this one. */
  Spot closer() {
    return unmatched(1, Lexeme::closes, Lexeme::opens);
  }

  private Spot unmatched(int step, Predicate<Lexeme> leaves, Predicate<Lexeme> enters) {
    int depth = 0;
    Spot spot = item.at(index + step);
    while (spot.exists() && (depth > 0 || !spot.test(leaves))) {
      depth += spot.test(enters) ? 1 : spot.test(leaves) ? -1 : 0;
      spot = item.at(spot.index + step);
    }
    return spot;
  }

  /** Returns the next such keyword, or nothing. */
  Spot find(String keyword) {
    Spot spot = this;
    while (spot.exists() && !spot.is(keyword)) {
      spot = spot.next();
    }
    return spot;
  }

  /** Returns the first part of the dotted name that this is in. */
  Spot firstPart() {
    Spot spot = this;
    while (spot.previous().is(".") && spot.previous().previous().isName()) {
      spot = spot.previous().previous();
    }
    return spot;
  }

  /** Returns the last part of the dotted name that this is in. */
  Spot lastPart() {
    Spot spot = this;
    while (spot.next().is(".") && spot.next().next().isName()) {
      spot = spot.next().next();
    }
    return spot;
  }

  /** Returns the dotted name that ends here. */
  String dotted() {
    StringBuilder name = new StringBuilder();
    for (Spot spot = firstPart(); spot.index <= index; spot = spot.next()) {
      name.append(spot.text());
    }
    return name.toString();
  }

  /** Returns the end of the operand that starts here, with its members, arguments and indexes. */
  Spot operandEnd() {
    Spot end = test(Lexeme::opens) ? closer() : this;
    while (end.next().is(".", "(", "[")) {
      end = end.next().is(".") ? end.next().next() : end.next().closer();
    }
    return end;
  }

  private boolean test(Predicate<Lexeme> property) {
    return exists() && property.test(lexeme());
  }
}
