package dev.tetragen.internal.language.model;

import java.util.List;

/**
 * An {@code optional} block: an O-bit, and if that is 1, the rows and then the tagged elements.
 *
 * @param rows type 2 elements, and rows that are conditional on them
 * @param tagged by ascending identifier
 * @param hasMoreBits whether M-bits follow the rows, and with them any unknown elements
 * @param ordered whether a reader insists on ascending identifiers
 */
public record Trailer(List<Row> rows, List<Tagged> tagged, boolean hasMoreBits, boolean ordered) {
  public static final int ID_WIDTH = 4;
  public static final int LENGTH_WIDTH = 11;
  public static final int COUNT_WIDTH = 6;

  /** How an unknown element travels after its identifier. */
  public static final Wire UNKNOWN =
      new Wire.Sized(LENGTH_WIDTH, 1, new Wire.Rest(Type.Primitive.BITS));

  /** How the field of a tagged element holds what is on the wire. */
  public enum Form {
    /** Type 3, at most once: an optional value. */
    SINGLE,
    /** Type 3, any number of times: a list with an item for each. */
    REPEATED,
    /** Type 4, at most once: a list, which is empty if the element is absent. */
    LIST
  }

  /** A type 3/4 element; {@code wire} is what follows the identifier, the length included. */
  public record Tagged(int id, Form form, Field field, Wire wire) {}

  public Size size() {
    Size behind = rows.stream().map(Row::size).reduce(Size.NOTHING, Size::then);
    if (hasMoreBits) {
      behind = behind.then(new Size(1, Size.UNBOUNDED, false));
    }
    return Size.exactly(1).then(behind.or(Size.NOTHING));
  }
}
