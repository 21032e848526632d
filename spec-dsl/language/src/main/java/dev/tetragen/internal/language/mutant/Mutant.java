package dev.tetragen.internal.language.mutant;

import dev.tetragen.internal.language.source.Position;
import dev.tetragen.internal.language.source.SourceFile;

/**
 * One fault, as an edit of a spec's text.
 *
 * @param inGuard whether it lies in the {@code when} of a rule
 * @param change in the spec's words, whatever their layout; no other mutant of the host has it
 */
public record Mutant(Host host, boolean inGuard, Position position, String change, Edit edit) {
  /** Replaces the characters from {@code start} to before {@code end}. */
  public record Edit(int start, int end, String replacement) {}

  /** Returns its file with the fault in it. */
  public SourceFile planted() {
    String text = position.file().text();
    return new SourceFile(
        position.file().path(),
        text.substring(0, edit.start) + edit.replacement + text.substring(edit.end));
  }

  /** Returns the last line that the edit touches. */
  public int lastLine() {
    String replaced = position.file().text().substring(edit.start, edit.end);
    return position.line() + (int) replaced.lines().count() - 1;
  }
}
