package dev.tetragen.internal.generator.java;

import dev.tetragen.internal.generator.layout.Coding;
import dev.tetragen.internal.generator.layout.Lowering;
import dev.tetragen.internal.generator.layout.Segment;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Type;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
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
      List<Field> access) {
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

  static boolean isFixed(Segment segment) {
    return segment.match(
        read -> !(read.field().type() instanceof Type.Maybe) && isFixed(read.coding()),
        constant -> true,
        condition -> false,
        bit -> false,
        tagged -> false,
        padding -> false);
  }

  private static boolean isFixed(Coding coding) {
    return (coding instanceof Coding.Numeral number && !number.isSigned())
        || (coding instanceof Coding.Nested
            && coding.type() instanceof StructDef struct
            && struct.size().min() > 0
            && struct.size().max() <= MAX_SPELLED_OUT
            && isFixed(struct));
  }

  /** Returns whether one run says all there is to say of a struct. */
  static boolean isFixed(StructDef struct) {
    return struct.parameters().isEmpty()
        && struct.requirements().isEmpty()
        && Lowering.of(struct).segments().stream().allMatch(FixedRun::isFixed);
  }

  /**
   * Hands over the segments in order: each run of fixed ones together, and each other one alone.
   */
  static void split(List<Segment> segments, Consumer<List<Segment>> run, Consumer<Segment> other) {
    for (int start = 0, end = 0; start < segments.size(); start = end) {
      int leaves = 0;
      while (end < segments.size() && leaves < MAX_LEAVES && isFixed(segments.get(end))) {
        leaves += of(List.of(segments.get(end++))).leaves.size();
      }
      if (end > start) {
        run.accept(segments.subList(start, end));
      } else {
        other.accept(segments.get(end++));
      }
    }
  }

  static FixedRun of(List<Segment> fixed) {
    List<Leaf> leaves = new ArrayList<>();
    fixed.forEach(segment -> add(leaves, segment, "", List.of()));
    return new FixedRun(leaves);
  }

  static FixedRun of(Coding.Numeral number, String path) {
    return new FixedRun(List.of(leaf(number, path, List.of())));
  }

  private static void add(List<Leaf> leaves, Segment fixed, String prefix, List<Field> access) {
    if (fixed instanceof Segment.Constant constant) {
      String path = prefix + constant.field().name();
      leaves.add(
          new Leaf(
              path,
              constant.width(),
              constant.allowed(),
              Optional.empty(),
              constant.value(),
              access));
      return;
    }
    Segment.Read read = (Segment.Read) fixed;
    List<Field> deeper = Stream.concat(access.stream(), Stream.of(read.field())).toList();
    if (read.coding() instanceof Coding.Numeral number) {
      leaves.add(leaf(number, prefix + read.name(), deeper));
    } else {
      for (Segment part : Lowering.of((StructDef) read.coding().type()).segments()) {
        add(leaves, part, prefix + read.name() + ".", deeper);
      }
    }
  }

  private static Leaf leaf(Coding.Numeral number, String path, List<Field> access) {
    return new Leaf(
        path,
        number.width(),
        number.allowed(),
        Optional.of(number.type()),
        BigInteger.ZERO,
        access);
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
