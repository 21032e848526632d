package dev.tetragen.internal.generator.java;

import dev.tetragen.internal.language.model.EnumDef;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.Row;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.Wire;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Consecutive rows whose widths are all known, with the rows of such elements spelled out. A run is
 * read and written a word of up to 64 bits at a time.
 */
record FixedRun(List<Leaf> leaves) {
  /**
   * A row that is one number.
   *
   * @param type of its value; empty for spare bits and constants
   * @param written what is written for spare bits and constants
   * @param access from the value of the top row to this one
   */
  record Leaf(
      String path,
      int width,
      Ranges allowed,
      Optional<Type> type,
      BigInteger written,
      List<Expr.Member> access) {
    boolean isLimited() {
      return !allowed.equals(Ranges.ofWidth(width));
    }
  }

  /** Leaves that share a word. */
  record Word(int offset, int width, List<Leaf> leaves) {}

  /** Larger elements keep their own methods, so that nesting cannot multiply the code. */
  private static final int MAX_SPELLED_OUT = 64;

  /** javac recurses along the chain of calls that describes a run. */
  private static final int MAX_LEAVES = 128;

  static boolean isFixed(Row row) {
    return row.condition().isEmpty()
        && (!(row instanceof Row.Data data) || (!data.flagged() && isFixed(data.wire())));
  }

  private static boolean isFixed(Wire wire) {
    return wire.isNumber()
        || (wire instanceof Wire.Declared declared
            && declared.type() instanceof StructDef struct
            && struct.trailer().isEmpty()
            && struct.size().min() > 0
            && struct.size().max() <= MAX_SPELLED_OUT
            && struct.rows().stream().allMatch(FixedRun::isFixed));
  }

  /** Splits rows into groups: each a run of fixed rows, or one other row. */
  static List<List<Row>> groups(List<Row> rows) {
    List<List<Row>> groups = new ArrayList<>();
    boolean inRun = false;
    int leaves = 0;
    for (Row row : rows) {
      if (!inRun || !isFixed(row) || leaves >= MAX_LEAVES) {
        groups.add(new ArrayList<>());
        leaves = 0;
      }
      leaves += isFixed(row) ? leaves(row) : 0;
      groups.get(groups.size() - 1).add(row);
      inRun = isFixed(row);
    }
    return groups;
  }

  private static int leaves(Row fixed) {
    return fixed instanceof Row.Data data && data.wire().type() instanceof StructDef inner
        ? inner.rows().stream().mapToInt(FixedRun::leaves).sum()
        : 1;
  }

  /** Takes rows as they are when present, whatever their conditions. */
  static FixedRun of(StructDef owner, List<Row> rows) {
    List<Leaf> leaves = new ArrayList<>();
    rows.forEach(
        row -> add(leaves, row, "", new Expr.Ref(Expr.Scope.LOCAL, "this", owner), List.of()));
    return new FixedRun(leaves);
  }

  static FixedRun of(Wire number, String path) {
    return new FixedRun(List.of(leaf(number, path, List.of())));
  }

  private static void add(
      List<Leaf> leaves, Row row, String prefix, Expr owner, List<Expr.Member> access) {
    if (row instanceof Row.Constant constant) {
      String path = prefix + constant.field().name();
      leaves.add(
          new Leaf(
              path,
              constant.width(),
              Ranges.only(constant.value()),
              Optional.empty(),
              constant.value(),
              access));
    } else if (row instanceof Row.Spare spare) {
      leaves.add(
          new Leaf(
              prefix + "$spare",
              spare.width(),
              Ranges.ofWidth(spare.width()),
              Optional.empty(),
              spare.value(),
              access));
    } else if (row instanceof Row.Data data) {
      Expr.Member member = new Expr.Member(owner, data.field());
      List<Expr.Member> deeper = Stream.concat(access.stream(), Stream.of(member)).toList();
      String path = prefix + data.field().name();
      if (data.wire().type() instanceof StructDef inner) {
        inner.rows().forEach(part -> add(leaves, part, path + ".", member, deeper));
      } else {
        leaves.add(leaf(data.wire(), path, deeper));
      }
    }
  }

  private static Leaf leaf(Wire wire, String path, List<Expr.Member> access) {
    Type type = wire.type();
    Ranges allowed =
        type instanceof Type.Int number
            ? number.values()
            : type instanceof EnumDef named ? named.codes() : Ranges.ofWidth(1);
    return new Leaf(path, wire.size().min(), allowed, Optional.of(type), BigInteger.ZERO, access);
  }

  int width() {
    return leaves.stream().mapToInt(Leaf::width).sum();
  }

  List<Word> words() {
    List<Word> words = new ArrayList<>();
    int offset = 0;
    for (int start = 0, end = 0; start < leaves.size(); start = end) {
      int width = 0;
      while (end < leaves.size() && width + leaves.get(end).width <= 64) {
        width += leaves.get(end++).width;
      }
      words.add(new Word(offset, width, leaves.subList(start, end)));
      offset += width;
    }
    return words;
  }
}
