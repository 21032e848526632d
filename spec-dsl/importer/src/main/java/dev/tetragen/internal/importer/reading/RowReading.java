package dev.tetragen.internal.importer.reading;

import dev.tetragen.internal.importer.Entry;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * What a row of a table means.
 *
 * @param width empty if it varies, or if the table does not give it
 * @param type the element type of annex E, 1 to 4
 * @param identifier that of a type 3 or 4 element
 * @param coding the values that the row itself lists
 * @param element the table that defines the element
 * @param conditional whether it has a condition, be that understood or not
 */
public record RowReading(
    Entry entry,
    OptionalInt width,
    int type,
    OptionalInt identifier,
    ValueList coding,
    Optional<TableReading> element,
    Optional<BigInteger> constant,
    boolean conditional,
    Optional<Condition> condition,
    Optional<Repetition> repetition,
    List<Doubt> doubts) {

  /** Returns whether its bits carry nothing. */
  public boolean isSpare() {
    return entry.plainName().matches("(?i)(reserved|spare|padding|unused)( bits?| for future use)?")
        && type == 1;
  }

  /** Returns whether it repeats as often as a type 2 element says, and so has no P-bit. */
  public boolean isCountedByOptional() {
    return type == 2 && repetition.flatMap(Repetition::count).isPresent();
  }

  /** Returns its own list of values, or else that of its element's table. */
  public ValueList values() {
    return coding.codes().size() > 1
        ? coding
        : element.flatMap(TableReading::onlyItem).map(RowReading::coding).orElse(coding);
  }
}
