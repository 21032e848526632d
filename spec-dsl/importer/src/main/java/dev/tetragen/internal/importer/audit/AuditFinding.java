package dev.tetragen.internal.importer.audit;

import dev.tetragen.internal.language.source.Position;
import java.util.Optional;

/**
 * One line of an audit.
 *
 * @param table the table's number, or its title if it has none
 * @param row the document's name of the row, or the spec's if the document lacks it
 * @param line in the document; 0 if it has no lines
 * @param position in the spec
 * @param erratum the note in the spec that explains it
 */
public record AuditFinding(
    Kind kind,
    String table,
    String row,
    int line,
    Optional<Position> position,
    String message,
    Optional<String> erratum) {
  /** What was found. */
  public enum Kind {
    /** The spec and the document disagree. */
    DIFFERENCE,
    /** The document disagrees with itself. */
    CONTRADICTION,
    /** A person must compare this. */
    UNCHECKED
  }
}
