package dev.tetragen.internal.language.mutant;

import dev.tetragen.internal.language.model.QualifiedName;
import dev.tetragen.internal.language.source.Position;

/**
 * A rule, procedure, answer or function: what holds mutants, and the records of its survivors.
 *
 * @param declaration the process whose text it stands in, or the function itself
 * @param position the same as that of its rules or its procedure in the model
 * @param heading such as "on Join"
 */
public record Host(Kind kind, QualifiedName declaration, Position position, String heading) {
  /** What a host is. */
  public enum Kind {
    RULE,
    PROCEDURE,
    ANSWER,
    /** What stands in the braces of a pool or member, or after a restart. */
    OF_A_BLOCK,
    FUNCTION
  }

  @Override
  public String toString() {
    return kind == Kind.FUNCTION ? heading : declaration.simple() + ", " + heading;
  }
}
