package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.source.Notes;
import dev.tetragen.internal.language.syntax.DeclarationNode;
import java.util.List;
import java.util.Optional;

/** What a top-level name stands for. */
sealed interface Definition {
  record OfType(NamedType type) implements Definition {}

  record OfAlias(Shape shape, int layers, Notes notes) implements Definition {}

  record OfConstant(Optional<Type> stated, Expr value) implements Definition {}

  /** A function; its body reads the parameters as locals. */
  record OfFunction(List<Field> parameters, Type result, Expr body) implements Definition {}

  /** An abstract system, which is resolved anew for each system that extends it. */
  record OfSystem(FileScope file, DeclarationNode.SystemNode node) implements Definition {}

  /** A process with all that it inherits. That of an abstract one never leaves the resolver. */
  record OfProcess(ProcessDef process, Lineage lineage) implements Definition {
    boolean isAbstract() {
      return lineage.node().isAbstract();
    }
  }
}
