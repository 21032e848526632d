package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.model.QualifiedName;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.source.Diagnostics;
import dev.tetragen.internal.language.syntax.DeclarationNode;
import dev.tetragen.internal.language.syntax.FileNode;
import dev.tetragen.internal.language.syntax.NameIndex;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Resolves single systems of some files, and only what those use. For one thread. */
public final class SystemsOnDemand {
  private final Diagnostics diagnostics;
  private final List<FileScope> scopes;
  private final Definitions definitions;

  public SystemsOnDemand(List<FileNode> files, Diagnostics diagnostics) {
    this(files, diagnostics, new Definitions(diagnostics));
  }

  private SystemsOnDemand(List<FileNode> files, Diagnostics diagnostics, Definitions definitions) {
    this.definitions = definitions;
    this.diagnostics = diagnostics;
    this.scopes =
        files.stream().map(file -> new FileScope(file, definitions, diagnostics)).toList();
    scopes.forEach(definitions::declareAll);
    scopes.forEach(scope -> scope.checkImports(Set.of()));
  }

  /** Returns the same for edited files, in which only the {@code affected} names mean otherwise. */
  public SystemsOnDemand edited(
      List<FileNode> files, Predicate<QualifiedName> affected, Diagnostics found) {
    return new SystemsOnDemand(
        files,
        found,
        new Definitions(
            found,
            NameIndex.UNUSED,
            name -> affected.test(name) ? Optional.empty() : definition(name)));
  }

  private Optional<Definition> definition(QualifiedName name) {
    return Optional.ofNullable(definitions.namesIn(name.namespace()).get(name.simple()))
        .map(each -> definitions.resolve(each.scope(), each.node(), each.node().name()));
  }

  /** Returns nothing once an error has been found. */
  public Optional<SystemDef> resolve(QualifiedName name) {
    for (FileScope scope : scopes) {
      for (DeclarationNode node : scope.file().declarations()) {
        if (node instanceof DeclarationNode.SystemNode system
            && !system.isAbstract()
            && scope.qualify(system.name()).equals(name)) {
          return Abandoned.attempt(() -> SystemResolver.resolve(scope, system))
              .filter(resolved -> !diagnostics.hasErrors());
        }
      }
    }
    return Optional.empty();
  }
}
