package dev.tetragen.internal.language.diff;

import dev.tetragen.internal.language.interpret.ExprText;
import dev.tetragen.internal.language.model.ChoiceDef;
import dev.tetragen.internal.language.model.EnumDef;
import dev.tetragen.internal.language.model.FamilyDef;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.Row;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Trailer;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.Wire;
import dev.tetragen.internal.language.source.Limits;
import java.math.BigInteger;
import java.util.Locale;

/** Outlines a type. The text leaves out nothing that decides its layout, other types aside. */
final class TypeOutline {
  private final Outline outline = new Outline();

  private TypeOutline() {}

  static Outline of(NamedType type) {
    TypeOutline writer = new TypeOutline();
    writer.declaration(type);
    return writer.outline;
  }

  static String kind(NamedType type) {
    if (type instanceof StructDef struct) {
      return struct.kind().name().toLowerCase(Locale.ROOT);
    }
    return type instanceof EnumDef ? "enum" : type instanceof ChoiceDef ? "choice" : "family";
  }

  private void declaration(NamedType type) {
    String head = "the declaration";
    if (type instanceof EnumDef named) {
      outline.put(head, (named.open() ? "open " : "") + "enum : " + named.width());
      named.values().forEach(entry -> outline.put("value " + entry.name(), entry.code()));
    } else if (type instanceof ChoiceDef choice) {
      outline.put(head, "choice : " + choice.tagWidth());
      for (ChoiceDef.Alternative each : choice.alternatives()) {
        outline.put("alternative " + each.name(), each.tag());
        struct(each.struct(), each.name() + ".", " of " + each.name());
      }
    } else if (type instanceof FamilyDef family) {
      outline.put(head, (family.open() ? "open " : "") + "family");
      family.variants().forEach(member -> outline.put("member " + member.name(), ""));
    } else {
      outline.put(head, kind(type));
      struct((StructDef) type, "", "");
    }
  }

  private void struct(StructDef struct, String prefix, String suffix) {
    String rows = "the rows" + suffix;
    if (struct.kind() == StructDef.Kind.SIGNAL) {
      struct
          .fields()
          .forEach(each -> outline.putInOrder(rows, "field " + each.name(), each.type()));
    }
    struct.rows().forEach(row -> row(row, rows, prefix, suffix));
    if (struct.trailer().isPresent()) {
      outline.putInOrder(rows, "the optional part" + suffix, "");
      struct.trailer().get().rows().forEach(row -> row(row, rows, prefix, suffix));
    }
    for (Trailer.Tagged element : struct.tagged()) {
      outline.put("field " + prefix + element.field().name(), tagged(element));
    }
  }

  private void row(Row row, String rows, String prefix, String suffix) {
    String when = row.condition().map(test -> " when " + ExprText.of(test)).orElse("");
    if (row instanceof Row.Data data) {
      String text = (data.flagged() ? "type2 " : "") + wire(data.wire()) + when;
      outline.putInOrder(rows, "field " + prefix + data.field().name(), text);
    } else if (row instanceof Row.Constant constant) {
      String text = "u" + constant.width() + " = " + constant.value() + when;
      outline.putInOrder(rows, "constant " + prefix + constant.field().name(), text);
    } else {
      Row.Spare spare = (Row.Spare) row;
      String value = spare.value().signum() == 0 ? "" : " = " + spare.value();
      outline.putInOrder(rows, "the spare bits" + suffix, "spare " + spare.width() + value + when);
    }
  }

  private static String tagged(Trailer.Tagged element) {
    Wire content = ((Wire.Sized) element.wire()).content();
    String id = "(" + element.id() + ") ";
    return switch (element.form()) {
      case SINGLE -> "type3" + id + wire(content);
      case REPEATED -> "repeated type3" + id + wire(content);
      case LIST ->
          "type4" + id + wire(((Wire.Counted) content).item()) + bound((Wire.Counted) content);
    };
  }

  private static String wire(Wire wire) {
    if (wire instanceof Wire.Unsigned number) {
      Ranges allowed = number.allowed();
      String values = allowed.parts().size() > 1 ? "{" + allowed + "}" : allowed.toString();
      return "u"
          + number.width()
          + (allowed.equals(Ranges.ofWidth(number.width())) ? "" : " in " + values);
    }
    if (wire instanceof Wire.Sized sized) {
      return "sized(" + sized.lengthWidth() + ") " + wire(sized.content());
    }
    if (wire instanceof Wire.Counted list) {
      return "counted(" + list.countWidth() + ") " + item(list) + bound(list);
    }
    if (wire instanceof Wire.Repeated list) {
      BigInteger most = ((Type.Int) list.count().type()).values().max();
      return item(list) + "[" + ExprText.of(list.count()) + "]" + bound(list, most);
    }
    return wire instanceof Wire.Filling list
        ? item(list) + "[]" + bound(list, BigInteger.valueOf(Limits.ITEMS))
        : wire.type().toString();
  }

  private static String item(Wire.Sequence list) {
    boolean compound = list.item() instanceof Wire.Sized || list.item() instanceof Wire.Sequence;
    return compound ? "(" + wire(list.item()) + ")" : wire(list.item());
  }

  private static String bound(Wire.Counted list) {
    return bound(list, Ranges.ofWidth(list.countWidth()).max());
  }

  private static String bound(Wire.Sequence list, BigInteger most) {
    int implied = most.min(BigInteger.valueOf(Limits.ITEMS)).intValue();
    return list.maxItems() == implied ? "" : " at most " + list.maxItems();
  }
}
