package dev.tetragen.internal.generator.reduce;

import dev.tetragen.internal.language.model.ChoiceDef;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Row;
import dev.tetragen.internal.language.model.Size;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Trailer;
import dev.tetragen.internal.language.model.UnionDef;
import dev.tetragen.internal.language.model.Value;
import dev.tetragen.internal.language.model.Wire;
import java.util.Optional;

/** Proves that fields make a valid value together, so that the model need not test it. */
final class Validity {
  private Validity() {}

  static boolean isCertain(StructDef struct, Shape value) {
    Folder fields = new Folder(name -> value.part(((Expr.Ref) name).name()));
    for (Row row : struct.allRows()) {
      if (row instanceof Row.Data data) {
        Shape field = value.part(data.field().name());
        Optional<Shape> there = row.condition().map(condition -> fields.fold(condition).shape());
        if (there.filter(holds -> !agree(holds, field)).isPresent()
            || !carries(data.wire(), field.present(), fields)) {
          return false;
        }
      }
    }
    return struct.tagged().stream()
        .allMatch(element -> carries(element.wire(), onTheWire(element, value), fields));
  }

  private static boolean agree(Shape condition, Shape field) {
    return !(condition.mayBe(true) && field.mayBeAbsent())
        && (!condition.mayBe(false) || field.present().isNone());
  }

  /** Returns what one occurrence of a type 3/4 element holds. */
  private static Shape onTheWire(Trailer.Tagged element, Shape struct) {
    Shape field = struct.part(element.field().name());
    return switch (element.form()) {
      case SINGLE -> field.present();
      case REPEATED -> field.part(Parts.ITEM);
      case LIST -> field.longest() == 0 ? Shape.none() : field;
    };
  }

  private static boolean carries(Wire wire, Shape value, Folder fields) {
    if (value.isNone()) {
      return true;
    }
    if (wire instanceof Wire.Sized sized) {
      return sized.content().size().min() >= sized.minLength()
          && mostBits(sized.content(), value) <= sized.maxLength()
          && carries(sized.content(), value, fields);
    }
    if (wire instanceof Wire.Repeated repeated
        && (value.shortest() != value.longest()
            || !fields
                .fold(repeated.count())
                .shape()
                .equals(Shape.of(Value.of(value.longest()))))) {
      return false;
    }
    return !(wire instanceof Wire.Sequence sequence)
        || carries(sequence.item(), value.part(Parts.ITEM), fields);
  }

  private static long mostBits(Wire wire, Shape value) {
    if (value.isNone()) {
      return 0;
    }
    long most = wire.size().max();
    if (wire instanceof Wire.Sized sized) {
      most = sized.lengthWidth() + mostBits(sized.content(), value);
    } else if (wire instanceof Wire.Sequence sequence) {
      most =
          (sequence instanceof Wire.Counted counted ? counted.countWidth() : 0)
              + value.longest() * mostBits(sequence.item(), value.part(Parts.ITEM));
    } else if (wire.type() instanceof StructDef struct) {
      most = mostBits(struct, value);
    } else if (wire.type() instanceof UnionDef union) {
      most = mostBits(union, value);
    }
    return Math.min(most, Size.UNBOUNDED);
  }

  private static long mostBits(UnionDef union, Shape value) {
    return (union instanceof ChoiceDef choice ? choice.tagWidth() : 0)
        + union.variants().stream()
            .mapToLong(each -> mostBits(new Wire.Declared(each.type()), value.part(each.name())))
            .max()
            .orElse(0);
  }

  private static long mostBits(StructDef struct, Shape value) {
    // The O-bit and the last M-bit.
    long most = struct.trailer().isPresent() ? 2 : 0;
    for (Row row : struct.allRows()) {
      most +=
          row instanceof Row.Data data
              ? (data.flagged() ? 1 : 0)
                  + mostBits(data.wire(), value.part(data.field().name()).present())
              : row.size().max();
    }
    for (Trailer.Tagged element : struct.tagged()) {
      long count =
          element.form() == Trailer.Form.REPEATED
              ? value.part(element.field().name()).longest()
              : 1;
      most += count * (1 + Trailer.ID_WIDTH + mostBits(element.wire(), onTheWire(element, value)));
    }
    return most;
  }
}
