package dev.tetragen.internal.importer;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;

/**
 * A row of a table as the document words it, with the lines of values under it.
 *
 * @param meanings the value and the remark of each of its lines
 * @param flaws why its cells may not be what the document shows
 */
public record Entry(
    int line,
    String name,
    String length,
    String type,
    String presence,
    String identifier,
    List<Meaning> meanings,
    List<String> flaws) {

  /** A value cell and the remark beside it. Either may be empty. */
  public record Meaning(String value, String remark) {}

  /** Returns the name without its references to notes. */
  public String plainName() {
    return Landmarks.withoutNotes(name);
  }

  /** Returns what is said of the row as a whole, and not of one of its values. */
  public String remark() {
    return meanings.size() == 1 || meanings.get(0).value().isEmpty()
        ? meanings.get(0).remark()
        : "";
  }

  /** Returns the cells of its first line. */
  public String wording() {
    Meaning first = meanings.get(0);
    return Stream.of(name, length, type, presence, identifier, first.value(), first.remark())
        .filter(cell -> !cell.isEmpty())
        .collect(joining(" | "));
  }
}
