package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.Trailer;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.Wire;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.source.Limits;
import dev.tetragen.internal.language.source.Position;
import dev.tetragen.internal.language.syntax.ExprNode;
import dev.tetragen.internal.language.syntax.RowNode;
import java.util.function.Function;

/** Resolves a type 3 or 4 element. */
final class TaggedElements {
  private TaggedElements() {}

  static Trailer.Tagged of(
      FileScope file,
      TypeResolver types,
      UniqueNames unique,
      RowNode.FieldRow row,
      Function<Type, Field> field) {
    RowNode.Carrier carrier = row.carrier().orElseThrow();
    if (carrier.repeated() && carrier.type() == 4) {
      throw file.error(
          Code.LAYOUT,
          carrier.position(),
          "a type 4 element is a list already, and cannot be `repeated`");
    }
    ExprNode idNode = carrier.identifier().orElseThrow();
    int id = Constants.integer(file, idNode, 0, (1 << Trailer.ID_WIDTH) - 1, "the identifier");
    unique.requireNumber("identifier " + id, idNode.position(), row.name());
    ResolvedType shape = types.shape(row.type());
    Position at = row.type().position();
    Trailer.Form form =
        carrier.type() == 4
            ? Trailer.Form.LIST
            : carrier.repeated() ? Trailer.Form.REPEATED : Trailer.Form.SINGLE;
    Wire content =
        form == Trailer.Form.LIST
            ? new Wire.Counted(
                Trailer.COUNT_WIDTH, 1, (1 << Trailer.COUNT_WIDTH) - 1, types.itemWire(shape, at))
            : shape.wire().apply(at);
    Wire wire = types.sized(Trailer.LENGTH_WIDTH, 1, content, at);
    Type type =
        switch (form) {
          case SINGLE -> new Type.Maybe(wire.type());
          case REPEATED -> new Type.ListOf(wire.type(), Limits.ITEMS);
          case LIST -> wire.type();
        };
    return new Trailer.Tagged(id, form, field.apply(type), wire);
  }
}
