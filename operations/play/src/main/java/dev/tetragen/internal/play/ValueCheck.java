package dev.tetragen.internal.play;

import dev.tetragen.internal.language.interpret.CodecFault;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.UnionDef;
import dev.tetragen.internal.language.model.Value;
import java.util.List;

/** A signal has no encoder to refuse a missing field, or a number that Java would cut short. */
final class ValueCheck {
  private ValueCheck() {}

  static void require(Type declared, Value value, String path) {
    Type type = declared.present();
    if (!value.isPresent() && !(declared instanceof Type.Maybe)) {
      throw new CodecFault("is missing", path, 0);
    }
    if (value instanceof Value.Num number
        && type.numbers().filter(all -> all.contains(number.value())).isEmpty()) {
      throw new CodecFault(number.value() + " does not fit " + type, path, 0);
    }
    if (value instanceof Value.Struct struct) {
      for (Field field : ((StructDef) type).fields()) {
        require(field.type(), struct.get(field.name()), CodecFault.child(path, field.name()));
      }
    }
    if (value instanceof Value.Variant chosen) {
      ((UnionDef) type)
          .variant(chosen.name())
          .ifPresent(it -> require(it.type(), chosen.content(), CodecFault.child(path, it.name())));
    }
    if (value instanceof Value.Sequence list) {
      List<Value> items = list.items();
      for (int index = 0; index < items.size(); index++) {
        require(((Type.Container) type).item(), items.get(index), CodecFault.item(path, index));
      }
    }
  }
}
