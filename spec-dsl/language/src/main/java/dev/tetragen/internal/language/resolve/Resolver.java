package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.model.Abstraction;
import dev.tetragen.internal.language.model.Formula;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.model.MonitorDef;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.QualifiedName;
import dev.tetragen.internal.language.model.Spec;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.source.Diagnostics;
import dev.tetragen.internal.language.source.Notes;
import dev.tetragen.internal.language.source.Position;
import dev.tetragen.internal.language.syntax.DeclarationNode;
import dev.tetragen.internal.language.syntax.FileNode;
import dev.tetragen.internal.language.syntax.Name;
import dev.tetragen.internal.language.syntax.NameIndex;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Checks parsed files together, and builds their model. */
public final class Resolver {
  private Resolver() {}

  /**
   * Returns the model, which is whole only if no error was reported.
   *
   * @param library the namespaces that could have been imported, for suggestions
   */
  public static Model resolve(
      List<FileNode> files, Set<String> named, Set<String> library, Diagnostics diagnostics) {
    Definitions definitions = new Definitions(diagnostics);
    List<FileScope> scopes =
        files.stream().map(file -> new FileScope(file, definitions, diagnostics)).toList();
    scopes.forEach(definitions::declareAll);
    scopes.forEach(scope -> scope.checkImports(library));

    Map<String, List<FileScope>> bySpec = new TreeMap<>();
    scopes.forEach(
        scope -> bySpec.computeIfAbsent(scope.spec(), key -> new ArrayList<>()).add(scope));
    List<Spec> specs = new ArrayList<>();
    bySpec.forEach(
        (name, parts) ->
            spec(name, named.contains(name), parts, definitions, diagnostics)
                .ifPresent(specs::add));
    Namespaces.check(specs, diagnostics);
    for (FileScope scope : scopes) {
      scope
          .file()
          .remains()
          .forEach(remains -> check(scope.around(remains), remains.declaration()));
    }
    return new Model(List.copyOf(specs), Collections.unmodifiableMap(definitions.calls));
  }

  /** Resolves one of {@code files} and what it uses, however faulty, for what its names mean. */
  public static NameIndex namesIn(FileNode file, List<FileNode> files) {
    NameIndex names = new NameIndex();
    Diagnostics unread = new Diagnostics();
    Definitions definitions = new Definitions(unread, names, name -> Optional.empty());
    List<FileScope> scopes =
        files.stream().map(each -> new FileScope(each, definitions, unread)).toList();
    scopes.forEach(definitions::declareAll);
    FileScope own = scopes.get(files.indexOf(file));
    for (DeclarationNode node : file.declarations()) {
      if (!(node instanceof DeclarationNode.SystemNode)) {
        Abandoned.attempt(() -> definitions.resolve(own, node, node.name()));
      }
    }
    // An abstract system comes last, since it may name the instances of those that extend it.
    List<DeclarationNode.SystemNode> abstractOnes = systems(own, true).toList();
    for (FileScope scope : scopes) {
      systems(scope, false)
          .filter(
              system ->
                  scope.equals(own) || (!abstractOnes.isEmpty() && system.basis().isPresent()))
          .forEach(system -> SystemResolver.noteNames(scope, system));
    }
    abstractOnes.forEach(system -> SystemResolver.noteNames(own, system));
    return names;
  }

  private static Stream<DeclarationNode.SystemNode> systems(FileScope scope, boolean isAbstract) {
    return scope.file().declarations().stream()
        .filter(DeclarationNode.SystemNode.class::isInstance)
        .map(DeclarationNode.SystemNode.class::cast)
        .filter(system -> system.isAbstract() == isAbstract);
  }

  private static void check(FileScope scope, DeclarationNode node) {
    Abandoned.attempt(
        () ->
            node instanceof DeclarationNode.SystemNode system && !system.isAbstract()
                ? SystemResolver.resolve(scope, system)
                : Definitions.define(scope, node));
  }

  private static Optional<Spec> spec(
      String name,
      boolean named,
      List<FileScope> parts,
      Definitions definitions,
      Diagnostics diagnostics) {
    List<NamedType> types = new ArrayList<>();
    List<ProcessDef> processes = new ArrayList<>();
    List<MonitorDef> monitors = new ArrayList<>();
    List<SystemDef> systems = new ArrayList<>();
    List<Formula> formulas = new ArrayList<>();
    List<Abstraction> abstractions = new ArrayList<>();
    UniqueNames systemNames = new UniqueNames(diagnostics);
    for (FileScope scope : parts) {
      for (DeclarationNode node : scope.file().declarations()) {
        if (diagnostics.isFull()) {
          break;
        }
        if (node instanceof DeclarationNode.SystemNode system && !system.isAbstract()) {
          systemNames.add(system.name());
          Abandoned.attempt(() -> SystemResolver.resolve(scope, system)).ifPresent(systems::add);
          continue;
        }
        Definition definition =
            Abandoned.attempt(() -> definitions.resolve(scope, node, node.name())).orElse(null);
        if (definition instanceof Definition.OfType declared) {
          types.add(declared.type());
        } else if (definition instanceof Definition.OfProcess process && !process.isAbstract()) {
          process.monitor().ifPresentOrElse(monitors::add, () -> processes.add(process.process()));
        } else if (definition instanceof Definition.OfFunction function) {
          formulas.add(function.formula());
        } else if (definition instanceof Definition.OfConstant constant) {
          formulas.add(constant.formula());
        } else if (definition != null) {
          abstraction(scope, node).ifPresent(abstractions::add);
        }
      }
    }
    List<FileNode> files = parts.stream().map(FileScope::file).toList();
    return files
        .get(0)
        .spec()
        .map(
            header ->
                new Spec(
                    name,
                    named,
                    files.stream().map(FileNode::notes).reduce(Notes.NONE, Notes::plus),
                    header.position(),
                    files.stream()
                        .flatMap(file -> file.spec().stream())
                        .map(each -> each.position().file())
                        .toList(),
                    files.stream()
                        .flatMap(file -> file.imports().stream())
                        .map(Name::text)
                        .distinct()
                        .sorted()
                        .toList(),
                    List.copyOf(types),
                    List.copyOf(processes),
                    List.copyOf(monitors),
                    List.copyOf(systems),
                    List.copyOf(formulas),
                    List.copyOf(abstractions)));
  }

  private static Optional<Abstraction> abstraction(FileScope scope, DeclarationNode node) {
    QualifiedName name = scope.qualify(node.name());
    Position position = node.name().position();
    if (node instanceof DeclarationNode.ProcessNode process) {
      return Optional.of(new Abstraction(name, process.notes(), position, false));
    }
    if (node instanceof DeclarationNode.SystemNode system) {
      return Optional.of(new Abstraction(name, system.notes(), position, true));
    }
    return Optional.empty();
  }
}
