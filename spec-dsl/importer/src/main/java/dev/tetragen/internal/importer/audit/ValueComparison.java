package dev.tetragen.internal.importer.audit;

import dev.tetragen.internal.importer.reading.Phrase;
import dev.tetragen.internal.importer.reading.RowReading;
import dev.tetragen.internal.importer.reading.ValueList;
import dev.tetragen.internal.language.model.ChoiceDef;
import dev.tetragen.internal.language.model.EnumDef;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.source.Notes;
import dev.tetragen.internal.language.source.Position;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;

/** Compares a list of values with an enum, or with a choice's tags. */
final class ValueComparison {
  private record Named(String name, BigInteger code, Notes notes, Position position) {}

  private ValueComparison() {}

  static void compare(RowReading item, NamedType type, Notes ofRow, Findings findings) {
    ValueList coding = item.coding();
    List<Named> named = valuesOf(type);
    if (named.isEmpty() || coding.codes().isEmpty()) {
      return;
    }
    String row = item.entry().plainName();
    int line = item.entry().line();
    for (Named value : named) {
      Phrase name = Phrase.ofIdentifier(value.name);
      List<BigInteger> namesakes =
          coding.codes().entrySet().stream()
              .filter(code -> Phrase.of(code.getValue()).likeness(name) == Phrase.Likeness.SAME)
              .map(Map.Entry::getKey)
              .toList();
      String says = "'" + value.name + "' is " + value.code + " in the spec, ";
      Notes notes = value.notes.plus(ofRow);
      if (!namesakes.isEmpty() && !namesakes.contains(value.code)) {
        findings.differs(
            row,
            line,
            value.position,
            notes,
            name.words(),
            says + "and " + namesakes.get(0) + " in the document");
      } else if (coding.complete()
          && !coding.codes().containsKey(value.code)
          && !coding.elsewhere().contains(value.code)) {
        findings.differs(
            row,
            line,
            value.position,
            notes,
            name.words(),
            says + "a value that has no meaning in the document");
      }
    }
    coding
        .codes()
        .forEach(
            (code, meaning) -> {
              if (named.stream().noneMatch(value -> value.code.equals(code))) {
                findings.differs(
                    row,
                    line,
                    type.position(),
                    ofRow,
                    Phrase.of(meaning).words(),
                    "the spec lacks the value " + code + ", '" + meaning + "'");
              }
            });
  }

  private static List<Named> valuesOf(NamedType type) {
    if (type instanceof EnumDef enumeration) {
      return enumeration.values().stream()
          .map(value -> new Named(value.name(), value.code(), value.notes(), value.position()))
          .toList();
    }
    return type instanceof ChoiceDef choice
        ? choice.alternatives().stream()
            .map(
                each ->
                    new Named(
                        each.name(),
                        each.tags().min(),
                        each.struct().notes(),
                        each.struct().position()))
            .toList()
        : List.of();
  }
}
