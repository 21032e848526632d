package dev.tetragen.internal.analysis.diff;

import dev.tetragen.internal.generator.layout.Coding;
import dev.tetragen.internal.generator.layout.Lowering;
import dev.tetragen.internal.generator.layout.Segment;
import dev.tetragen.internal.language.interpret.Evaluator;
import dev.tetragen.internal.language.interpret.ExprText;
import dev.tetragen.internal.language.interpret.ValueText;
import dev.tetragen.internal.language.model.ChoiceDef;
import dev.tetragen.internal.language.model.EnumDef;
import dev.tetragen.internal.language.model.FamilyDef;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.FieldRule;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Texts;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.source.Limits;
import java.math.BigInteger;
import java.util.Locale;
import java.util.stream.Collectors;

/** Outlines a type. The text leaves out nothing that decides its layout, other types aside. */
final class TypeOutline {
  private final DeclarationOutline outline = new DeclarationOutline();

  private TypeOutline() {}

  static DeclarationOutline of(NamedType type) {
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

  static String typeAndDefault(Field field) {
    return field.type()
        + field
            .defaultValue()
            .map(value -> " default " + ValueText.of(field.type(), Evaluator.constant(value)))
            .orElse("");
  }

  private void declaration(NamedType type) {
    String head = "the declaration";
    if (type instanceof EnumDef named) {
      outline.put(head, (named.open() ? "open " : "") + "enum : " + named.width());
      named.values().forEach(entry -> outline.put("value " + entry.name(), entry.code()));
    } else if (type instanceof ChoiceDef choice) {
      outline.put(head, "choice" + parameters(choice) + " : " + choice.tagWidth());
      for (ChoiceDef.Alternative each : choice.alternatives()) {
        outline.put("alternative " + each.name(), each.tags() + (each.keepsTag() ? ", kept" : ""));
        struct(each.struct(), each.name() + ".", " of " + each.name());
      }
    } else if (type instanceof FamilyDef family) {
      outline.put(head, (family.open() ? "open " : "") + "family");
      family.variants().forEach(member -> outline.put("member " + member.name(), ""));
    } else {
      outline.put(head, kind(type) + parameters(type));
      struct((StructDef) type, "", "");
    }
  }

  private static String parameters(NamedType type) {
    return type.parameters().isEmpty()
        ? ""
        : type.parameters().stream()
            .map(each -> each.name() + " : " + each.type())
            .collect(Collectors.joining(", ", "(", ")"));
  }

  private void struct(StructDef struct, String prefix, String suffix) {
    String rows = "the rows" + suffix;
    if (struct.kind() == StructDef.Kind.SIGNAL) {
      struct
          .fields()
          .forEach(each -> outline.putInOrder(rows, "field " + each.name(), typeAndDefault(each)));
    }
    Lowering.of(struct).segments().forEach(segment -> segment(segment, "", prefix, suffix));
    if (!struct.lastRows().isEmpty()) {
      outline.put("the number of rows after the optional part" + suffix, struct.lastRows().size());
    }
    for (FieldRule rule : struct.rules()) {
      outline.put(
          "the rule " + Texts.quoted(rule.message()) + suffix,
          (rule.required() ? "require " : "advise ") + ExprText.of(rule.condition()));
    }
  }

  private void segment(Segment segment, String when, String prefix, String suffix) {
    String rows = "the rows" + suffix;
    segment.visit(
        read -> {
          String text = (read.isOptional() ? "type2 " : "") + text(read.coding()) + when;
          outline.putInOrder(rows, "field " + prefix + read.name(), text);
        },
        constant -> {
          String name =
              constant.checked()
                  ? "constant " + prefix + constant.field().name()
                  : "the spare bits" + suffix;
          String value =
              constant.checked() || constant.value().signum() != 0 ? " = " + constant.value() : "";
          outline.putInOrder(
              rows, name, (constant.checked() ? "u" : "spare ") + constant.width() + value + when);
        },
        condition ->
            segment(condition.body(), " when " + ExprText.of(condition.test()), prefix, suffix),
        bit -> {
          if (bit.owner().isEmpty()) {
            String trait =
                bit.all(Segment.Tagged.class).stream()
                    .map(tagged -> tagged.ordered() ? "" : "unordered")
                    .findFirst()
                    .orElse("unterminated");
            outline.putInOrder(rows, "the optional part" + suffix, trait);
          }
          String how = bit.written() ? when : when + ", if bits are left";
          bit.body()
              .forEach(each -> segment(each, bit.owner().isEmpty() ? "" : how, prefix, suffix));
        },
        tagged ->
            tagged
                .byId()
                .forEach(
                    (id, read) -> outline.put("field " + prefix + read.name(), element(id, read))),
        padding ->
            outline.putInOrder(
                rows, "the padding" + suffix, padding.word() + " " + padding.unit() + when));
  }

  private static String element(int id, Segment.Read read) {
    Coding content = ((Coding.Length) read.coding()).content();
    String head =
        (read.occurs() == Segment.Occurs.PER_ITEM ? "repeated " : "")
            + "type"
            + Segment.Tagged.typeOf(read)
            + "("
            + id
            + ") ";
    return read.occurs() == Segment.Occurs.UNLESS_EMPTY && content instanceof Coding.Repeat list
        ? head + text(list.item()) + bound(list)
        : head + text(content);
  }

  private static String text(Coding coding) {
    return coding.match(
        TypeOutline::number,
        raw -> raw.type().toString(),
        nested ->
            nested.type()
                + (nested.arguments().isEmpty()
                    ? ""
                    : nested.arguments().stream()
                        .map(ExprText::of)
                        .collect(Collectors.joining(", ", "(", ")"))),
        length -> "sized(" + length.width() + ") " + text(length.content()),
        bounded ->
            bounded.required().map(bits -> "within(" + ExprText.of(bits) + " bits) ").orElse("")
                + text(bounded.content()),
        repeat -> list(repeat) + bound(repeat));
  }

  private static String number(Coding.Numeral number) {
    if (!(number.type() instanceof Type.Int)) {
      return number.type()
          + (number.wire().isConstrained() ? " in {" + number.allowed() + "}" : "");
    }
    Ranges allowed = number.allowed();
    String values = allowed.parts().size() > 1 ? "{" + allowed + "}" : allowed.toString();
    return (number.isSigned() ? "i" : "u")
        + number.width()
        + (number.isLimited() ? " in " + values : "");
  }

  private static String list(Coding.Repeat list) {
    String item =
        list.item().layers().size() > 1 ? "(" + text(list.item()) + ")" : text(list.item());
    return list.count()
        .match(
            prefixed -> "counted(" + prefixed.width() + ") " + item,
            computed -> item + "[" + ExprText.of(computed.value()) + "]",
            toTheEnd -> item + "[]");
  }

  private static String bound(Coding.Repeat list) {
    BigInteger limit = BigInteger.valueOf(Limits.ITEMS);
    BigInteger most =
        list.count()
            .match(
                prefixed -> Ranges.ofWidth(prefixed.width()).max(),
                computed -> ((Type.Int) computed.value().type()).values().max(),
                toTheEnd -> limit);
    return list.maxItems() == most.min(limit).intValue() ? "" : " at most " + list.maxItems();
  }
}
