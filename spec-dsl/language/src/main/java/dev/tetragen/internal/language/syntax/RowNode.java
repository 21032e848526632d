package dev.tetragen.internal.language.syntax;

import dev.tetragen.internal.language.source.Notes;
import dev.tetragen.internal.language.source.Position;
import java.util.List;
import java.util.Optional;

/** A row of a table. */
public sealed interface RowNode {
  Position position();

  record FieldRow(
      Name name,
      Notes notes,
      Optional<Carrier> carrier,
      TypeNode type,
      Optional<ExprNode> constant,
      Optional<ExprNode> condition,
      Optional<ExprNode> defaultValue)
      implements RowNode {
    @Override
    public Position position() {
      return name.position();
    }
  }

  record SpareRow(
      Position position,
      Notes notes,
      ExprNode width,
      Optional<ExprNode> value,
      Optional<ExprNode> condition)
      implements RowNode {}

  record OptionalBlock(Position position, List<RowNode> rows) implements RowNode {}

  /** How an optional element travels: as type 2, or as type 3 or 4 with its identifier. */
  record Carrier(Position position, int type, boolean repeated, Optional<ExprNode> identifier) {}
}
