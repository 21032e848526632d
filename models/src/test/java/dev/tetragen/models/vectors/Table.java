package dev.tetragen.models.vectors;

import static dev.tetragen.models.vectors.Rows.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A table whose rows each take several values. The first variant has the first value of every row,
 * and each other one differs from it in one row, so two rows cannot change places unnoticed.
 */
record Table(List<Rows> variants) {
  /** An optional element's values, each with its P-bit, or its M-bit, identifier and length. */
  record Option(String name, List<Piece> values, boolean hasPresenceBit) {}

  static Table table() {
    return new Table(List.of(rows()));
  }

  /** Returns 0, and a number whose bits do not read the same backwards. */
  static List<Piece> numbers(int width) {
    return List.of(Piece.number(width, 0), Piece.number(width, 0x9D5A_C3E6L >>> (32 - width)));
  }

  /** Returns a list of each item alone, then one of the first and the last. */
  static List<Piece> lists(int countWidth, List<Piece> items) {
    return Stream.concat(
            items.stream().map(List::of),
            Stream.of(List.of(items.get(0), items.get(items.size() - 1))))
        .map(list -> Piece.counted(countWidth, list))
        .toList();
  }

  @SafeVarargs
  static List<Piece> anyOf(List<Piece>... groups) {
    List<Piece> all = new ArrayList<>();
    for (List<Piece> group : groups) {
      all.addAll(group);
    }
    return List.copyOf(all);
  }

  static Option type2(String name, List<Piece> values) {
    return new Option(name, values.stream().map(value -> value.after(1, 1)).toList(), true);
  }

  static Option type3(int identifier, String name, List<Piece> values) {
    return new Option(
        name,
        values.stream().map(value -> value.sized(11).after(4, identifier).after(1, 1)).toList(),
        false);
  }

  static Option type4(int identifier, String name, List<Piece> items) {
    return type3(identifier, name, lists(6, items));
  }

  Table fixed(int width, long value) {
    return each(rows -> rows.fixed(width, value));
  }

  Table row(String name, Piece value) {
    return each(rows -> rows.row(name, value));
  }

  Table row(String name, List<Piece> values) {
    Stream<Rows> others = values.stream().skip(1).map(value -> variants.get(0).row(name, value));
    return new Table(Stream.concat(row(name, values.get(0)).variants.stream(), others).toList());
  }

  Table number(String name, int width) {
    return row(name, numbers(width));
  }

  Table flag(String name, boolean set) {
    return row(name, Piece.flag(set));
  }

  Table flags(String... names) {
    Table table = this;
    for (String name : names) {
      table = table.row(name, Piece.FLAGS);
    }
    return table;
  }

  /** Adds a presence bit, and the row if that is 1. */
  Table flagged(String name, List<Piece> values) {
    return either(absent -> absent.fixed(1, 0), present -> present.fixed(1, 1).row(name, values));
  }

  /** Goes on in both ways. */
  Table either(UnaryOperator<Table> one, UnaryOperator<Table> other) {
    return one.apply(this).and(other.apply(first()));
  }

  /** Adds an O-bit and P-bits, but no M-bit: annex E.2.1. */
  Table optional(Option... options) {
    return withOptions(List.of(options), rows -> rows);
  }

  /** Adds an O-bit, P-bits and M-bits: annex E.1.1. */
  Table optionalWithMoreBit(Option... options) {
    return withOptions(List.of(options), rows -> rows.fixed(1, 0));
  }

  List<Piece> pieces() {
    return variants.stream().map(Rows::element).toList();
  }

  /** Ends the rows that a type field of the given value selects, and puts that field first. */
  List<Piece> alternative(int width, int tag, String name) {
    return variants.stream().map(rows -> rows.alternative(width, tag, name)).toList();
  }

  /** Ends the rows that an earlier field selects. */
  List<Piece> as(String name) {
    return pieces().stream().map(piece -> piece.as(name)).toList();
  }

  void addTo(Catalogue catalogue, String family, String pdu) {
    pieces().forEach(piece -> catalogue.add(family, pdu, piece));
  }

  void addTo(Catalogue catalogue, String type) {
    pieces().forEach(piece -> catalogue.add(type, piece));
  }

  /** Gives no optional element, each value of each one alone, and all of them together. */
  private Table withOptions(List<Option> options, UnaryOperator<Rows> close) {
    List<Rows> ended = new ArrayList<>(fixed(1, 0).variants);
    Rows start = variants.get(0).fixed(1, 1);
    Rows all = start;
    for (Option chosen : options) {
      for (Piece value : chosen.values()) {
        ended.add(close.apply(alone(start, options, chosen.name(), value)));
      }
      all = all.row(chosen.name(), chosen.values().get(chosen.values().size() - 1));
    }
    if (options.size() > 1) {
      ended.add(close.apply(all));
    }
    return new Table(List.copyOf(ended));
  }

  private static Rows alone(Rows start, List<Option> options, String name, Piece value) {
    Rows rows = start;
    for (Option option : options) {
      if (option.name().equals(name)) {
        rows = rows.row(name, value);
      } else if (option.hasPresenceBit()) {
        rows = rows.fixed(1, 0);
      }
    }
    return rows;
  }

  private Table first() {
    return new Table(variants.subList(0, 1));
  }

  private Table and(Table other) {
    return new Table(Stream.concat(variants.stream(), other.variants.stream()).toList());
  }

  private Table each(UnaryOperator<Rows> step) {
    return new Table(variants.stream().map(step).toList());
  }
}
