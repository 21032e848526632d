package dev.tetragen.internal.analysis.diff;

import java.util.List;
import java.util.Optional;

/**
 * What became of one type, process or system.
 *
 * @param subject its qualified name in the old spec, or in the new one if it was added
 * @param edits at least one, each a phrase such as "adds field area"
 */
public record Change(String subject, Grade grade, List<String> edits, Optional<Witness> witness) {
  static final String HOLDS = "holds the changed ";

  Change(Object subject, Grade grade, List<String> edits) {
    this(subject.toString(), grade, edits, Optional.empty());
  }

  /** Returns whether it only follows from the change of a part. */
  boolean isConsequence() {
    return edits.get(0).startsWith(HOLDS);
  }

  public String message() {
    return String.join("; ", edits);
  }
}
