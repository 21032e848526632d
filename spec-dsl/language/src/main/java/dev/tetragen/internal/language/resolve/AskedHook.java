package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.Stmt;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a call of an {@code ask} does in one process.
 *
 * @param questions the calls of other hooks that the answer reads
 * @param answer its default or its {@code answer}; both read the parameters as locals
 */
record AskedHook(ProcessDef.Hook hook, List<Stmt.Ask> questions, Optional<Expr> answer) {
  static AskedHook asDeclared(ProcessDef.Hook hook) {
    return new AskedHook(hook, List.of(), hook.defaultAnswer());
  }

  /** Returns every expression in it. */
  Stream<Expr> expressions() {
    return Stream.concat(
        questions.stream().flatMap(each -> each.expressions().stream()), answer.stream());
  }
}
