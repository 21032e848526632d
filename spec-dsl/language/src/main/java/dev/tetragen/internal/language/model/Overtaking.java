package dev.tetragen.internal.language.model;

import java.util.Map;
import java.util.Optional;

/**
 * Which messages of a queue may pass earlier ones.
 *
 * @param function the name after {@code overtaking by}
 * @param priorities for each message that it takes, a number that cannot fault, and reads the
 *     message as its only local
 */
public record Overtaking(boolean any, Optional<String> function, Map<StructDef, Expr> priorities) {
  public static final Overtaking NONE = new Overtaking(false, Optional.empty(), Map.of());
  public static final Overtaking ANY = new Overtaking(true, Optional.empty(), Map.of());

  public boolean isPossible() {
    return any || !priorities.isEmpty();
  }

  /** Returns it as a spec writes it. */
  @Override
  public String toString() {
    return isPossible() ? "overtaking" + function.map(" by "::concat).orElse("") : "";
  }
}
