package dev.tetragen.language.resolve;

import dev.tetragen.language.model.Expr;
import dev.tetragen.language.model.NamedType;
import dev.tetragen.language.model.ProcessDef;
import dev.tetragen.language.source.Notes;

/** What a top-level name stands for. */
sealed interface Definition {
  record OfType(NamedType type) implements Definition {}

  record OfAlias(Shape shape, Notes notes) implements Definition {}

  record OfConstant(Expr value) implements Definition {}

  record OfProcess(ProcessDef process) implements Definition {}
}
