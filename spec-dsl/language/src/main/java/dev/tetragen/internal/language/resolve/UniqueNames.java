package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.source.Diagnostics;
import dev.tetragen.internal.language.source.Position;
import dev.tetragen.internal.language.syntax.Name;
import java.util.HashMap;
import java.util.Map;

/** Reports a name or number that is declared twice: once, at the later one. */
final class UniqueNames {
  private final Diagnostics diagnostics;
  private final Map<String, Position> first = new HashMap<>();

  private final Map<String, Name> owners = new HashMap<>();

  UniqueNames(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  /** Returns whether the name is new. */
  boolean add(Name name) {
    return add("'" + name + "' is already declared", name.position());
  }

  /** Returns whether this is the first time that {@code complaint} would apply. */
  boolean add(String complaint, Position position) {
    Position earlier = first.putIfAbsent(complaint, position);
    if (earlier != null) {
      String place =
          earlier.file().equals(position.file()) ? "line " + earlier.line() : earlier.toString();
      diagnostics.report(Code.DUPLICATE, position, complaint + " at " + place);
    }
    return earlier == null;
  }

  /** Gives a number to {@code owner}, unless an earlier name has it. */
  void requireNumber(String number, Position position, Name owner) {
    Name earlier = owners.computeIfAbsent(number, key -> owner);
    require(number + " is already used by '" + earlier + "'", position);
  }

  void require(Name name) {
    if (!add(name)) {
      throw new Abandoned();
    }
  }

  void require(String complaint, Position position) {
    if (!add(complaint, position)) {
      throw new Abandoned();
    }
  }
}
