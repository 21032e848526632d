package dev.tetragen.internal.generator.docs;

import dev.tetragen.internal.language.interpret.ExactSizes;
import dev.tetragen.internal.language.model.*;
import dev.tetragen.internal.language.model.ChoiceDef;
import dev.tetragen.internal.language.model.Row;
import dev.tetragen.internal.language.model.Size;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Trailer;
import dev.tetragen.internal.language.model.Wire;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** Draws rows as boxes in wire order. The boxes are text, so they wrap on a narrow screen. */
final class BitLayout {

  /** A box shows a mark for each bit, up to so many. */
  private static final int MARKED = 24;

  private final ExactSizes sizes;
  private final List<Tag> boxes = new ArrayList<>();

  /** The offset of the next box, as long as it is the same in every value. */
  private OptionalInt offset = OptionalInt.of(0);

  private BitLayout(ExactSizes sizes) {
    this.sizes = sizes;
  }

  static List<Tag> of(StructDef struct, ExactSizes sizes) {
    return new BitLayout(sizes).finish(struct);
  }

  static List<Tag> of(ChoiceDef choice, ChoiceDef.Alternative alternative, ExactSizes sizes) {
    BitLayout layout = new BitLayout(sizes);
    layout.fixed("framing", "tag", choice.tagWidth(), alternative.tag(), false);
    return layout.finish(alternative.struct());
  }

  private List<Tag> finish(StructDef struct) {
    struct.rows().forEach(row -> row(row, false));
    struct.trailer().ifPresent(this::optionalPart);
    return boxes.isEmpty() ? List.of() : List.of(new Tag("ol").styled("layout").add(boxes));
  }

  private void optionalPart(Trailer part) {
    box("framing", "O-bit", Size.exactly(1), false);
    part.rows().forEach(row -> row(row, true));
    for (Trailer.Tagged element : part.tagged()) {
      fixed("framing", "M-bit", 1, BigInteger.ONE, true);
      fixed("framing", "identifier", Trailer.ID_WIDTH, BigInteger.valueOf(element.id()), true);
      field(element.field().name(), element.wire(), true);
    }
    if (part.hasMoreBits()) {
      fixed("framing", "M-bit", 1, BigInteger.ZERO, true);
    }
  }

  private void row(Row row, boolean behindOBit) {
    boolean maybe = behindOBit || row.condition().isPresent();
    if (row instanceof Row.Data data) {
      if (data.flagged()) {
        box("framing", "P-bit", Size.exactly(1), true);
      }
      field(data.field().name(), data.wire(), maybe);
    } else if (row instanceof Row.Constant constant) {
      fixed("constant", constant.field().name(), constant.width(), constant.value(), maybe);
    } else {
      Row.Spare spare = (Row.Spare) row;
      fixed("framing", "spare", spare.width(), spare.value(), maybe);
    }
  }

  private void field(String name, Wire wire, boolean maybe) {
    if (wire instanceof Wire.Sized sized) {
      box("framing", "length", Size.exactly(sized.lengthWidth()), maybe);
      if (sized.content() instanceof Wire.Counted || sized.content() instanceof Wire.Sized) {
        field(name, sized.content(), maybe);
      } else {
        box("field", name, Lengths.without(sizes.of(sized), sized.lengthWidth()), maybe);
      }
    } else if (wire instanceof Wire.Counted counted) {
      box("framing", "count", Size.exactly(counted.countWidth()), maybe);
      box("field", name, Lengths.without(counted.size(), counted.countWidth()), maybe);
    } else {
      box("field", name, sizes.of(wire), maybe);
    }
  }

  private void fixed(String style, String name, int width, BigInteger value, boolean maybe) {
    box(style, name, Size.exactly(width), maybe, Lengths.digits(value, width));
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
