package dev.tetragen.internal.language.source;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects the diagnostics of one run. */
public final class Diagnostics {
  private final Set<Diagnostic> found = new LinkedHashSet<>();
  private final Set<Position> unknownNames = new HashSet<>();
  private int errors;

  public void report(Code code, Position position, String message) {
    if (isFull()) {
      return;
    }
    // An inherited member is resolved again in each process, where the suggestion may differ.
    if (code != Code.UNKNOWN_NAME || unknownNames.add(position)) {
      if (found.add(new Diagnostic(code, position, message)) && code.isError()) {
        countError(position);
      }
    }
  }

  private void countError(Position position) {
    if (++errors == Limits.ERRORS) {
      found.add(
          new Diagnostic(
              Code.LIMIT, position, "there may be more errors: the limit is " + Limits.ERRORS));
    }
  }

  /** Returns whether it takes no more, so that looking further is of no use. */
  public boolean isFull() {
    return errors >= Limits.ERRORS;
  }

  public boolean hasErrors() {
    return errors > 0;
  }

  /** Returns them in reading order. Beside an error a warning may be its echo, so none is kept. */
  public List<Diagnostic> sorted() {
    boolean onlyErrors = hasErrors();
    return found.stream()
        .filter(diagnostic -> diagnostic.code().isError() || !onlyErrors)
        .sorted(
            Comparator.comparing(
                Diagnostic::position,
                Comparator.comparing((Position position) -> position.file().path())
                    .thenComparingInt(Position::line)
                    .thenComparingInt(Position::column)))
        .toList();
  }
}
