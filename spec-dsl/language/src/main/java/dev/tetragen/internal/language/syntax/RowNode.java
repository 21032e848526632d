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

  /** Fill bits, or an alignment. */
  record PaddingRow(
      Position position, Notes notes, boolean fills, ExprNode unit, Optional<ExprNode> condition)
      implements RowNode {}

  record OptionalBlock(
      Position position, boolean unterminated, boolean unordered, List<RowNode> rows)
      implements RowNode {}

  /** A rule across fields. */
  record NoteRow(
      Position position, Notes notes, boolean required, ExprNode condition, String message)
      implements RowNode {}

  /** The word before a field that its sender may leave out, with any identifier. */
  record Carrier(Position position, String word, boolean repeated, Optional<ExprNode> identifier) {
    /** Returns the type of an optional element: 2, 3 or 4. Any other row is of type 1. */
    public int type() {
      return word.startsWith("type") ? Integer.parseInt(word.substring("type".length())) : 1;
    }
  }
}
