package dev.tetragen.internal.editor.assist;

import dev.tetragen.internal.language.SpecCompiler;
import dev.tetragen.internal.language.interpret.ExactSizes;
import dev.tetragen.internal.language.model.*;
import dev.tetragen.internal.language.syntax.Symbol;
import dev.tetragen.internal.language.syntax.SymbolKind;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Puts in words how wide a type or a field is, and where a field starts. */
record Measures(Model model) {
  private static final Size ONE_BIT = Size.exactly(1);

  List<String> of(Symbol symbol) {
    Optional<List<String>> facts =
        switch (symbol.kind()) {
          case ENUM, CHOICE, FAMILY, ELEMENT, MESSAGE -> type(symbol).map(Measures::width);
          case VALUE -> symbol.owner().map(this::of);
          case ALTERNATIVE ->
              type(symbol)
                  .map(type -> List.of("Width: " + new ExactSizes().of(type) + ", after the tag"));
          case FIELD -> symbol.owner().flatMap(owner -> field(symbol.name().text(), owner));
          default -> Optional.empty();
        };
    return facts.orElse(List.of());
  }

  static List<String> width(NamedType type) {
    return type instanceof StructDef struct && struct.kind() == StructDef.Kind.SIGNAL
        ? List.of()
        : List.of("Width: " + new ExactSizes().of(type));
  }

  private Optional<NamedType> type(Symbol symbol) {
    if (symbol.kind() == SymbolKind.ALTERNATIVE) {
      return choiceOf(symbol)
          .flatMap(choice -> choice.variant(symbol.name().text()))
          .map(UnionDef.Variant::type);
    }
    return SpecCompiler.namespaceOf(symbol.name().position().file())
        .flatMap(spec -> model.type(spec + "." + symbol.name().text()));
  }

  private Optional<ChoiceDef> choiceOf(Symbol alternative) {
    return alternative
        .owner()
        .flatMap(this::type)
        .filter(ChoiceDef.class::isInstance)
        .map(ChoiceDef.class::cast);
  }

  private Optional<List<String>> field(String name, Symbol owner) {
    if (!(type(owner).orElse(null) instanceof StructDef struct)) {
      return Optional.empty();
    }
    Optional<ChoiceDef> choice = choiceOf(owner);
    String whole = choice.map(ChoiceDef::toString).orElse(owner.name().text());
    Size offset =
        Size.exactly(
            choice.map(all -> all.headerOf(all.alternative(struct.name().simple()))).orElse(0));
    List<Row> optional = struct.trailer().map(Trailer::rows).orElse(List.of());
    Size afterPlain = after(offset, struct.rows());
    Size afterRows = after(afterPlain.then(ONE_BIT), optional);
    Size afterOptional = afterPlain.then(struct.trailer().map(Trailer::size).orElse(Size.NOTHING));
    Optional<List<String>> inRow =
        among(struct.rows(), name, offset, whole)
            .or(() -> among(optional, name, afterPlain.then(ONE_BIT), whole))
            .or(() -> among(struct.lastRows(), name, afterOptional, whole));
    if (inRow.isPresent()) {
      return inRow;
    }
    return struct.tagged().stream()
        .filter(element -> element.field().name().equals(name))
        .findFirst()
        .map(element -> tagged(element, afterRows, whole));
  }

  private static Size after(Size start, List<Row> rows) {
    return rows.stream().map(new ExactSizes()::of).reduce(start, Size::then);
  }

  private static Optional<List<String>> among(
      List<Row> rows, String name, Size start, String whole) {
    return IntStream.range(0, rows.size())
        .filter(
            index -> rows.get(index).named().filter(field -> field.name().equals(name)).isPresent())
        .mapToObj(index -> row(rows.get(index), after(start, rows.subList(0, index)), whole))
        .findFirst();
  }

  private static List<String> row(Row row, Size offset, String whole) {
    if (row instanceof Row.Data data && data.flagged()) {
      return List.of(
          "Width: " + new ExactSizes().of(data.wire()) + " if present, after a P-bit",
          offset(offset.then(ONE_BIT), whole));
    }
    String condition = row.condition().isPresent() ? " if present" : "";
    return List.of("Width: " + new ExactSizes().ifPresent(row) + condition, offset(offset, whole));
  }

  /** Any number of other elements, unknown ones too, may come before a tagged one. */
  private static List<String> tagged(Trailer.Tagged element, Size afterRows, String whole) {
    Size withLength = new ExactSizes().of(element.wire());
    Size content =
        new Size(
            withLength.min() - Trailer.LENGTH_WIDTH,
            withLength.max() - Trailer.LENGTH_WIDTH,
            false);
    Size header = new Size(1 + Trailer.ID_WIDTH + Trailer.LENGTH_WIDTH, Size.UNBOUNDED, false);
    return List.of(
        "Width: " + content + " if present, after an M-bit, an identifier and a length",
        offset(afterRows.then(header), whole));
  }

  private static String offset(Size before, String whole) {
    return "Offset: " + before + " from the start of " + whole;
  }
}
