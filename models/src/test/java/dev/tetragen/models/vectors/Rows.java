package dev.tetragen.models.vectors;

import java.util.List;
import java.util.stream.Stream;

/** A table, written a row at a time. Each call gives a longer copy, so a start can be shared. */
record Rows(String bits, List<String> members) {
  static Rows rows() {
    return new Rows("", List.of());
  }

  /** Adds a row that the value does not show: a constant, a spare bit, or an O-, P- or M-bit. */
  Rows fixed(int width, long value) {
    return new Rows(bits + Piece.binary(width, value), members);
  }

  Rows row(String name, Piece piece) {
    Stream<String> member = Stream.of(Piece.quoted(name) + ":" + piece.json());
    return new Rows(bits + piece.bits(), Stream.concat(members.stream(), member).toList());
  }

  Rows number(String name, int width, long value) {
    return row(name, Piece.number(width, value));
  }

  Rows flag(String name, boolean set) {
    return row(name, Piece.flag(set));
  }

  Rows code(String name, int width, int value, String valueName) {
    return row(name, Piece.code(width, value, valueName));
  }

  /** Ends an element. */
  Piece element() {
    return new Piece(bits, "{" + String.join(",", members) + "}");
  }

  /** Ends a PDU that has no optional element, with O = 0. */
  Piece pdu() {
    return fixed(1, 0).element();
  }

  /** Ends the rows that a type field of the given value selects, and puts that field first. */
  Piece alternative(int width, int tag, String name) {
    return element().as(name).after(width, tag);
  }
}
