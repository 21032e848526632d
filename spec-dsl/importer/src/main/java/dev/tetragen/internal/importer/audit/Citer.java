package dev.tetragen.internal.importer.audit;

import static java.util.stream.Collectors.toSet;

import dev.tetragen.internal.importer.Document;
import dev.tetragen.internal.importer.DocumentTable;
import dev.tetragen.internal.language.interpret.ExactSizes;
import dev.tetragen.internal.language.model.ChoiceDef;
import dev.tetragen.internal.language.model.EnumDef;
import dev.tetragen.internal.language.model.FamilyDef;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.Row;
import dev.tetragen.internal.language.model.Size;
import dev.tetragen.internal.language.model.Spec;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Trailer;
import dev.tetragen.internal.language.source.Notes;
import dev.tetragen.internal.language.source.Position;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A type with a layout, or a field of one, which may have a {@code @ref}. A field has no type. */
record Citer(
    Spec spec, String name, Notes notes, Position position, Size size, Optional<NamedType> type) {
  static List<Citer> in(Model model) {
    List<Citer> citers = new ArrayList<>();
    for (Spec spec : model.named()) {
      for (NamedType type : spec.types()) {
        if (type instanceof FamilyDef
            || (type instanceof StructDef signal && signal.kind() == StructDef.Kind.SIGNAL)) {
          continue;
        }
        citers.add(
            new Citer(
                spec,
                type.name().simple(),
                type.notes(),
                type.position(),
                type.size(),
                Optional.of(type)));
        for (Row row : type instanceof StructDef struct ? struct.allRows() : List.<Row>of()) {
          if (row instanceof Row.Data data) {
            Field field = data.field();
            citers.add(
                new Citer(
                    spec,
                    field.name(),
                    field.notes(),
                    field.position(),
                    new ExactSizes().of(data.wire()),
                    Optional.empty()));
          }
        }
      }
    }
    return citers;
  }

  /**
   * Returns those that stand for a table. One that another contains is only a part of it, and so is
   * an element that is gathered from several tables.
   */
  static List<Citer> of(DocumentTable table, List<Citer> all, Document document, String cited) {
    List<Citer> citing =
        all.stream()
            .filter(
                citer ->
                    Citation.in(citer.notes).stream()
                        .anyMatch(
                            citation ->
                                citation.isOf(cited)
                                    && citation.names(table, document.tables())
                                    && (citation.tables().size() <= 1 || !citer.isCompound())))
            .toList();
    Set<NamedType> parts = new HashSet<>();
    citing.forEach(citer -> citer.type.ifPresent(type -> addParts(type, parts)));
    boolean hasPdu = citing.stream().anyMatch(Citer::isPdu);
    return citing.stream()
        .filter(
            citer ->
                (table.isPdu() && hasPdu)
                    ? citer.isPdu()
                    : citer.type.filter(parts::contains).isEmpty())
        .toList();
  }

  /** Returns the errata of every spec that cites a document. */
  static List<String> errata(List<Citer> all, String cited) {
    Set<String> specs =
        all.stream()
            .filter(
                citer ->
                    Citation.in(citer.notes).stream().anyMatch(citation -> citation.isOf(cited)))
            .map(citer -> citer.spec.name())
            .collect(toSet());
    return all.stream()
        .filter(citer -> specs.contains(citer.spec.name()))
        .flatMap(citer -> Stream.concat(citer.allNotes(), Stream.of(citer.spec.notes())))
        .flatMap(notes -> Errata.in(notes).stream())
        .distinct()
        .toList();
  }

  private Stream<Notes> allNotes() {
    NamedType own = type.orElse(null);
    Stream<Notes> inner =
        own instanceof EnumDef enumeration
            ? enumeration.values().stream().map(EnumDef.Entry::notes)
            : rowsOf(own)
                .filter(Row.Constant.class::isInstance)
                .map(row -> ((Row.Constant) row).field().notes());
    return Stream.concat(Stream.of(notes), inner);
  }

  private boolean isPdu() {
    return type.filter(
            own -> own instanceof StructDef struct && struct.kind() == StructDef.Kind.PDU)
        .isPresent();
  }

  private boolean isCompound() {
    return !isPdu() && type.filter(own -> !(own instanceof EnumDef)).isPresent();
  }

  private static Stream<Row> rowsOf(@Nullable NamedType type) {
    if (type instanceof ChoiceDef choice) {
      return choice.alternatives().stream().flatMap(each -> each.struct().allRows().stream());
    }
    return type instanceof StructDef struct ? struct.allRows().stream() : Stream.empty();
  }

  private static void addParts(NamedType whole, Set<NamedType> parts) {
    Stream<Field> tagged =
        whole instanceof StructDef struct
            ? struct.tagged().stream().map(Trailer.Tagged::field)
            : Stream.empty();
    Stream<Field> plain = rowsOf(whole).flatMap(Row::data).map(Row.Data::field);
    for (NamedType part :
        Stream.concat(plain, tagged).flatMap(field -> field.type().declaredTypes()).toList()) {
      if (parts.add(part)) {
        addParts(part, parts);
      }
    }
  }
}
