package dev.tetragen.internal.analysis.diff;

import dev.tetragen.internal.language.interpret.Evaluator;
import dev.tetragen.internal.language.model.ChoiceDef;
import dev.tetragen.internal.language.model.EnumDef;
import dev.tetragen.internal.language.model.FamilyDef;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** What a programmer sees of a type. Constants, spare bits, codes and conditions are not in it. */
final class JavaShape {
  private JavaShape() {}

  /** Returns something that is equal for two types if their generated API is. */
  static List<Object> of(NamedType type) {
    List<Object> shape = new ArrayList<>(List.of(type.name(), TypeOutline.kind(type)));
    shape.add(type.parameters().stream().map(JavaShape::of).toList());
    if (type instanceof EnumDef named) {
      shape.add(named.open());
      named.values().forEach(entry -> shape.add(entry.name()));
    } else if (type instanceof ChoiceDef choice) {
      shape.add(Set.copyOf(choice.variants().stream().map(each -> of(each.type())).toList()));
    } else if (type instanceof FamilyDef family) {
      shape.add(family.open());
      shape.add(Set.copyOf(family.variants()));
    } else {
      StructDef struct = (StructDef) type;
      shape.add(struct.keepsUnknown());
      struct.fields().forEach(field -> shape.add(of(field)));
    }
    return shape;
  }

  /** Returns whether a signal has only gained fields at its end, each with a default. */
  static boolean onlyGainsDefaults(NamedType before, NamedType after) {
    List<Object> old = of(before);
    List<Object> now = of(after);
    int gained = now.size() - old.size();
    return gained > 0
        && after instanceof StructDef struct
        && now.subList(0, old.size()).equals(old)
        && struct.fields().stream()
            .skip(struct.fields().size() - gained)
            .allMatch(Field::hasDefault);
  }

  private static Object of(Field field) {
    return List.of(
        field.name(), reference(field.type()), field.defaultValue().map(Evaluator::constant));
  }

  private static Object reference(Type type) {
    if (type instanceof Type.Maybe maybe) {
      return List.of("optional", reference(maybe.content()));
    }
    return type instanceof Type.ListOf list ? List.of("list", reference(list.item())) : type;
  }
}
