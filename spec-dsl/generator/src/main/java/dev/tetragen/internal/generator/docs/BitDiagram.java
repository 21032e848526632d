package dev.tetragen.internal.generator.docs;

import dev.tetragen.internal.generator.layout.Coding;
import dev.tetragen.internal.generator.layout.Segment;
import dev.tetragen.internal.generator.layout.StructLayout;
import dev.tetragen.internal.language.interpret.ExactSizes;
import dev.tetragen.internal.language.model.*;
import dev.tetragen.internal.language.model.Size;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;

/** Draws rows as boxes in wire order. The boxes are text, so they wrap on a narrow screen. */
final class BitDiagram {

  /** A box shows a mark for each bit, up to so many. */
  private static final int MARKED = 24;

  private final ExactSizes sizes;
  private final List<Tag> boxes = new ArrayList<>();

  /** The offset of the next box, as long as it is the same in every value. */
  private OptionalInt offset = OptionalInt.of(0);

  private BitDiagram(ExactSizes sizes) {
    this.sizes = sizes;
  }

  static List<Tag> of(StructLayout layout, ExactSizes sizes) {
    BitDiagram drawing = new BitDiagram(sizes);
    layout.segments().forEach(segment -> drawing.draw(segment, false));
    return drawing.boxes.isEmpty()
        ? List.of()
        : List.of(new Tag("ol").styled("layout").add(drawing.boxes));
  }

  private void draw(Segment segment, boolean maybe) {
    segment.visit(
        read -> field(read.name(), read.coding(), maybe),
        constant -> {
          String name = constant.field().name();
          fixed(
              name.startsWith("$") ? "framing" : "constant",
              name.replace("$", ""),
              constant.width(),
              constant.value(),
              maybe);
        },
        condition -> draw(condition.body(), true),
        bit -> {
          if (bit.written()) {
            box("framing", bit.letter().toUpperCase(Locale.ROOT) + "-bit", Size.exactly(1), maybe);
          }
          bit.body().forEach(behind -> draw(behind, true));
        },
        tagged -> {
          tagged
              .byId()
              .forEach(
                  (id, read) -> {
                    fixed("framing", "M-bit", 1, BigInteger.ONE, true);
                    fixed("framing", "identifier", tagged.idWidth(), BigInteger.valueOf(id), true);
                    draw(read, true);
                  });
          fixed("framing", "M-bit", 1, BigInteger.ZERO, maybe);
        },
        padding -> box("framing", padding.word(), padding.size(), maybe));
  }

  private void field(String name, Coding coding, boolean maybe) {
    int prefix = prefix(coding);
    Size size = sizes.of(coding.wire());
    if (prefix > 0) {
      box(
          "framing",
          coding instanceof Coding.Length ? "length" : "count",
          Size.exactly(prefix),
          maybe);
    }
    if (coding instanceof Coding.Length length && prefix(length.content()) > 0) {
      field(name, length.content(), maybe);
    } else {
      box("field", name, Lengths.without(size, prefix), maybe);
    }
  }

  /** Returns the width of the length or the count that a value starts with. */
  private static int prefix(Coding coding) {
    return coding.match(
        number -> 0,
        raw -> 0,
        nested -> 0,
        Coding.Length::width,
        bounded -> 0,
        Coding.Repeat::header);
  }

  private void fixed(String style, String name, int width, BigInteger value, boolean maybe) {
    box(style, name, Size.exactly(width), maybe, Value.Raw.binary(value, width));
  }

  private void box(String style, String name, Size size, boolean maybe) {
    String marks = "x".repeat(Math.min(size.min(), MARKED));
    box(style, name, size, maybe, marks + (size.max() > marks.length() ? "…" : ""));
  }

  private void box(String style, String name, Size size, boolean maybe, String bits) {
    String start = offset.isPresent() ? " at " + offset.getAsInt() : "";
    boxes.add(
        Tag.of("li", Tag.of("span", name), Tag.of("code", bits), Tag.of("small", size + start))
            .styled(maybe ? style + " maybe" : style));
    boolean known = offset.isPresent() && !maybe && size.isFixed();
    offset = known ? OptionalInt.of(offset.getAsInt() + size.min()) : OptionalInt.empty();
  }
}
