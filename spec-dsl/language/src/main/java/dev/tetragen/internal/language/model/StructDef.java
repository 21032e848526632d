package dev.tetragen.internal.language.model;

import dev.tetragen.internal.language.source.Notes;
import dev.tetragen.internal.language.source.Position;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Named fields: a PDU, an element, an alternative of a choice, or a signal.
 *
 * @param fields what a value holds: no constants and no spare bits
 * @param parameters its first fields, which take no bits
 * @param rows the rows before the optional part; none for a signal
 * @param lastRows the rows after the optional part
 */
public record StructDef(
    QualifiedName name,
    Notes notes,
    Position position,
    Kind kind,
    List<Field> fields,
    List<Field> parameters,
    List<Row> rows,
    Optional<Trailer> trailer,
    List<Row> lastRows,
    List<FieldRule> rules,
    Size size)
    implements NamedType {
  /** Returns one that has fields, but no encoding. */
  public static StructDef withoutRows(
      QualifiedName name, Notes notes, Position position, Kind kind, List<Field> fields) {
    return new StructDef(
        name,
        notes,
        position,
        kind,
        fields,
        List.of(),
        List.of(),
        Optional.empty(),
        List.of(),
        List.of(),
        Size.NOTHING);
  }

  /** The declarations that have fields. */
  public enum Kind {
    PDU,
    ELEMENT,
    ALTERNATIVE,
    SIGNAL,
    /** What a block can read of a member. It is never a value. */
    VIEW
  }

  public boolean isMessage() {
    return kind == Kind.PDU || kind == Kind.SIGNAL;
  }

  public Optional<Field> field(String fieldName) {
    return fields.stream().filter(field -> field.name().equals(fieldName)).findFirst();
  }

  /** Returns the rows in wire order, which leaves out type 3/4 elements. */
  public List<Row> allRows() {
    return Stream.of(rows, trailer.map(Trailer::rows).orElse(List.of()), lastRows)
        .flatMap(List::stream)
        .toList();
  }

  /** Returns the rules that a valid value keeps. */
  public List<FieldRule> requirements() {
    return rules.stream().filter(FieldRule::required).toList();
  }

  /** Returns the row of a field, unless it is a type 3/4 element or belongs to a signal. */
  public Optional<Row.Data> rowOf(Field field) {
    return allRows().stream()
        .flatMap(Row::data)
        .filter(row -> row.field().name().equals(field.name()))
        .findFirst();
  }

  /** Returns the layout of a field, or of one occurrence of it; a signal's fields have none. */
  public Optional<Wire> wireOf(Field field) {
    return rowOf(field)
        .map(Row.Data::wire)
        .or(
            () ->
                tagged().stream()
                    .filter(element -> element.field().name().equals(field.name()))
                    .map(Trailer.Tagged::wire)
                    .findFirst());
  }

  public List<Trailer.Tagged> tagged() {
    return trailer.map(Trailer::tagged).orElse(List.of());
  }

  /** Returns the fields of type 3/4 elements that are lists: empty, not absent, when left out. */
  public List<Field> taggedLists() {
    return tagged().stream()
        .filter(element -> element.form() != Trailer.Form.SINGLE)
        .map(Trailer.Tagged::field)
        .toList();
  }

  /** Returns whether a value can hold type 3/4 elements that the spec does not define. */
  public boolean keepsUnknown() {
    return trailer.isPresent() && trailer.get().hasMoreBits();
  }

  /** Returns whether fields that fit their types can still fail to make a value together. */
  public boolean isConstrained() {
    return allRows().stream()
            .flatMap(Row::data)
            .anyMatch(row -> row.condition().isPresent() || row.wire().isConstrained())
        || tagged().stream().anyMatch(element -> element.wire().isConstrained())
        || !requirements().isEmpty();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StructDef that && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name.simple();
  }
}
