package dev.tetragen.internal.language.interpret;

import dev.tetragen.internal.language.model.FieldRule;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.UnionDef;
import dev.tetragen.internal.language.model.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Tests values against the rules across their fields. */
public final class FieldRules {
  /** A rule of {@code owner} that a value breaks. */
  public record Broken(StructDef owner, FieldRule rule) {}

  private FieldRules() {}

  /** Returns whether the fields keep the struct's own requirements. */
  public static boolean allow(StructDef struct, Value.Struct value) {
    return firstUnmet(struct, value).isEmpty();
  }

  static Optional<FieldRule> firstUnmet(StructDef struct, Value.Struct value) {
    return own(struct, value).filter(FieldRule::required).findFirst();
  }

  private static Stream<FieldRule> own(StructDef struct, Value.Struct value) {
    return struct.rules().stream()
        .filter(rule -> !Evaluator.overFields(value.fields()).holds(rule.condition()));
  }

  /** Returns all that a value breaks: those of its fields in order, then its own. */
  public static List<Broken> brokenBy(Type type, Value value) {
    List<Broken> broken = new ArrayList<>();
    collect(type, value, broken);
    return broken;
  }

  private static void collect(Type type, Value value, List<Broken> broken) {
    if (value instanceof Value.Sequence list) {
      list.items().forEach(item -> collect(((Type.Container) type).item(), item, broken));
    } else if (value instanceof Value.Variant variant) {
      ((UnionDef) type)
          .variant(variant.name())
          .ifPresent(known -> collect(known.type(), variant.content(), broken));
    } else if (value instanceof Value.Struct fields && type instanceof StructDef struct) {
      struct
          .fields()
          .forEach(field -> collect(field.type().present(), fields.get(field.name()), broken));
      own(struct, fields).forEach(rule -> broken.add(new Broken(struct, rule)));
    }
  }
}
