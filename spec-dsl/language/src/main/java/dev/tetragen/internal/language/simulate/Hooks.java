package dev.tetragen.internal.language.simulate;

import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.Stmt;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.model.Value;
import java.util.List;

/** Says which answers to a hook are tried. A step runs once for each sequence of them. */
@FunctionalInterface
public interface Hooks {
  Hooks EVERY_ANSWER = (possible, instance, ask, asked) -> possible;

  /**
   * Returns at least one of the {@code possible} answers.
   *
   * @param asked how many answers the step has had before this one
   */
  List<Value> tried(List<Value> possible, SystemDef.Instance instance, Stmt.Ask ask, int asked);

  /** Returns whether a hook gives its default where that is among the answers that are possible. */
  default boolean keepsDefault(ProcessDef.Hook hook) {
    return false;
  }
}
