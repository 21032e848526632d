package dev.tetragen.internal.language.assist;

import dev.tetragen.internal.language.source.Position;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What a spec itself says about a symbol. */
final class Wording {
  private Wording() {}

  /** Returns the declaration on one line, without its block. */
  static String heading(Symbol symbol) {
    Spot first = symbol.is(Kind.PARAMETER) ? symbol.at() : symbol.item().at(0);
    StringBuilder text = new StringBuilder(first.text());
    for (Spot spot = first.next(); spot.exists(); spot = spot.next()) {
      if (symbol.is(Kind.PARAMETER) && spot.is(",", ")") && spot.opener().equals(first.opener())) {
        break;
      }
      text.append(isSetApart(spot) ? " " : "").append(spot.text());
    }
    return text.toString();
  }

  private static boolean isSetApart(Spot spot) {
    Position left = spot.previous().position();
    return left.line() == spot.position().line()
        ? left.column() + left.length() < spot.position().column()
        : !spot.previous().is("(") && !spot.is(")");
  }

  /** Returns the paragraphs of the documentation, and then each annotation. */
  static List<String> notes(Symbol symbol) {
    Item item = symbol.item();
    if (Declared.within(item).contains(symbol)) {
      return List.of();
    }
    List<String> notes = new ArrayList<>();
    Arrays.stream(String.join("\n", item.documentation).split("\n\n+"))
        .map(paragraph -> paragraph.replace('\n', ' ').strip())
        .filter(paragraph -> !paragraph.isEmpty())
        .forEach(notes::add);
    notes.addAll(item.annotations);
    return notes;
  }
}
