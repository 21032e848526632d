package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.source.Limits;
import dev.tetragen.internal.language.source.Notes;
import dev.tetragen.internal.language.syntax.MemberNode;
import dev.tetragen.internal.language.syntax.Name;
import java.util.List;

/** Checks on a list of fields or parameters. */
final class Fields {
  private Fields() {}

  static void checkLimit(FileScope file, Name owner, List<Field> fields) {
    int slots = 0;
    for (Field field : fields) {
      slots +=
          field.type() instanceof Type.Int number && number.values().max().bitLength() > 31 ? 2 : 1;
    }
    if (slots > Limits.FIELD_SLOTS) {
      throw file.error(
          Code.LIMIT,
          owner.position(),
          "'"
              + owner
              + "' has too many fields: the limit is "
              + Limits.FIELD_SLOTS
              + ", and one of 32 bits or more counts twice; group some in an element");
    }
  }

  /** Resolves the parameters of a process, hook or procedure. */
  static List<Field> parameters(FileScope file, Name owner, List<MemberNode.Parameter> nodes) {
    UniqueNames unique = file.uniqueNames();
    TypeResolver types = new TypeResolver(new Scope(file));
    List<Field> fields =
        Abandoned.all(
            nodes,
            node -> {
              unique.require(node.name());
              return new Field(
                  node.name().text(), types.type(node.type()), Notes.NONE, node.name().position());
            });
    checkLimit(file, owner, fields);
    return fields;
  }
}
