package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.Formula;
import dev.tetragen.internal.language.model.MonitorDef;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.source.Notes;
import dev.tetragen.internal.language.syntax.DeclarationNode;
import java.util.List;
import java.util.Optional;

/** What a top-level name stands for. */
sealed interface Definition {
  record OfType(NamedType type) implements Definition {}

  record OfAlias(ResolvedType shape, int layers, Notes notes) implements Definition {}

  record OfConstant(Formula formula) implements Definition {}

  /** A function; its body reads the parameters as locals. */
  record OfFunction(Formula formula) implements Definition {
    List<Field> parameters() {
      return formula.parameters().orElseThrow();
    }
  }

  /** An abstract system, which is resolved anew for each system that extends it. */
  record OfSystem(FileScope file, DeclarationNode.SystemNode node) implements Definition {}

  /** A process with all that it inherits. That of an abstract one never leaves the resolver. */
  record OfProcess(ProcessDef process, Lineage lineage, Optional<MonitorDef> monitor)
      implements Definition {
    boolean isAbstract() {
      return lineage.node().isAbstract();
    }
  }
}
