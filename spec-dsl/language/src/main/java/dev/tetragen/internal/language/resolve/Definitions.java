package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Formula;
import dev.tetragen.internal.language.model.FunctionCall;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.QualifiedName;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.source.Diagnostics;
import dev.tetragen.internal.language.source.Limits;
import dev.tetragen.internal.language.syntax.DeclarationNode;
import dev.tetragen.internal.language.syntax.Name;
import dev.tetragen.internal.language.syntax.NameIndex;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Every top-level name. Each is resolved on first use, so their order does not matter. */
final class Definitions {
  /** A declaration, with the file in which its names are looked up. */
  record Declared(FileScope scope, DeclarationNode node) {}

  private static final class Pending {
    final DeclarationNode node;
    int depth = 1;

    Pending(DeclarationNode node) {
      this.node = node;
    }
  }

  private record Resolved(Optional<Definition> definition, int depth) {}

  final IdentityHashMap<Expr, FunctionCall> calls = new IdentityHashMap<>();

  private final Diagnostics diagnostics;
  private final Leniency leniency;
  private final Map<String, Map<String, Declared>> bySpec = new HashMap<>();
  private final Map<String, UniqueNames> uniqueNames = new HashMap<>();
  private final Map<Name, Resolved> resolved = new HashMap<>();
  private final Map<QualifiedName, Set<String>> faultyMembers = new HashMap<>();
  private final Deque<Pending> pending = new ArrayDeque<>();
  private final TypeExtents typeExtents = new TypeExtents();

  /** Gives the definitions that need not be worked out here. */
  private final Function<QualifiedName, Optional<Definition>> known;

  Definitions(Diagnostics diagnostics) {
    this(diagnostics, NameIndex.UNUSED, name -> Optional.empty());
  }

  Definitions(
      Diagnostics diagnostics,
      NameIndex names,
      Function<QualifiedName, Optional<Definition>> known) {
    this.diagnostics = diagnostics;
    this.known = known;
    this.leniency = new Leniency(names);
  }

  void declareAll(FileScope scope) {
    Map<String, Declared> names = bySpec.computeIfAbsent(scope.spec(), spec -> new HashMap<>());
    UniqueNames unique =
        uniqueNames.computeIfAbsent(scope.spec(), spec -> new UniqueNames(diagnostics));
    for (DeclarationNode node : scope.file().declarations()) {
      if (node instanceof DeclarationNode.Broken) {
        names.putIfAbsent(node.name().text(), new Declared(scope, node));
      } else if (!(node instanceof DeclarationNode.SystemNode system) || system.isAbstract()) {
        // Nobody can tell which of two a use means, so neither is used.
        DeclarationNode meant =
            unique.add(node.name())
                ? node
                : new DeclarationNode.Broken(new Name("", node.name().position()));
        names.put(node.name().text(), new Declared(scope, meant));
      }
    }
  }

  Set<String> faultyMembers(QualifiedName process) {
    return faultyMembers.computeIfAbsent(process, name -> new HashSet<>());
  }

  Leniency leniency() {
    return leniency;
  }

  TypeExtents typeExtents() {
    return typeExtents;
  }

  Set<String> specs() {
    return bySpec.keySet();
  }

  Map<String, Declared> namesIn(String spec) {
    return bySpec.getOrDefault(spec, Map.of());
  }

  /** Resolves {@code node}, which is needed at {@code use}. */
  Definition resolve(FileScope scope, DeclarationNode node, Name use) {
    Resolved result = resolved.get(node.name());
    if (result == null) {
      refuseCycle(scope, node, use);
      if (pending.size() == Limits.NESTING) {
        throw tooDeep(scope, use);
      }
      pending.push(new Pending(node));
      Optional<Definition> definition =
          known
              .apply(scope.qualify(node.name()))
              .or(() -> Abandoned.attempt(() -> define(scope, node)));
      result = new Resolved(definition, pending.pop().depth);
      resolved.put(node.name(), result);
      leniency.names().endDeclaration();
    }
    Definition definition = result.definition.orElseThrow(Abandoned::new);
    Pending user = pending.peek();
    if (user != null) {
      if (result.depth == Limits.NESTING) {
        throw tooDeep(scope, use);
      }
      user.depth = Math.max(user.depth, result.depth + 1);
    }
    return definition;
  }

  private static Abandoned tooDeep(FileScope scope, Name use) {
    return scope.error(
        Code.LIMIT, use.position(), "declarations may nest at most " + Limits.NESTING + " deep");
  }

  private void refuseCycle(FileScope scope, DeclarationNode node, Name use) {
    Deque<String> chain = new ArrayDeque<>(List.of(node.name().text()));
    for (Pending open : pending) {
      chain.push(open.node.name().text());
      if (open.node.name().equals(node.name())) {
        throw scope.error(
            Code.CYCLE,
            use.position(),
            "'" + node.name() + "' is defined by itself: " + String.join(" -> ", chain));
      }
    }
  }

  static Definition define(FileScope scope, DeclarationNode node) {
    if (node instanceof DeclarationNode.Alias alias) {
      TypeResolver types = new TypeResolver(new Scope(scope));
      return new Definition.OfAlias(
          types.shape(alias.type()),
          types.layers(alias.type()),
          alias.notes().warnings().plus(types.warnings(alias.type())));
    }
    if (node instanceof DeclarationNode.Constant constant) {
      Scope empty = new Scope(scope);
      Optional<Type> type = constant.type().map(new TypeResolver(empty)::type);
      Name name = constant.name();
      Expr value = Constants.expression(empty, constant.value(), type, name.text());
      return new Definition.OfConstant(
          new Formula(
              scope.qualify(name),
              constant.notes(),
              name.position(),
              Optional.empty(),
              type,
              value));
    }
    if (node instanceof DeclarationNode.ProcessNode process) {
      return new ProcessResolver(Lineage.of(scope, process)).resolve();
    }
    if (node instanceof DeclarationNode.SystemNode system) {
      // Resolving the basis here is what finds a cycle.
      system.basis().ifPresent(basis -> scope.abstractSystem(basis.name()));
      return new Definition.OfSystem(scope, system);
    }
    if (node instanceof DeclarationNode.FunctionNode function) {
      return Functions.define(scope, function);
    }
    return new Definition.OfType(defineType(scope, node));
  }

  private static NamedType defineType(FileScope scope, DeclarationNode node) {
    if (node instanceof DeclarationNode.Enumeration enumeration) {
      return new CaseResolver(scope).enumeration(enumeration);
    }
    if (node instanceof DeclarationNode.Choice choice) {
      return new CaseResolver(scope).choice(choice);
    }
    if (node instanceof DeclarationNode.Struct struct) {
      return StructResolver.declared(scope, struct);
    }
    if (node instanceof DeclarationNode.Signal signal) {
      return StructResolver.signal(scope, signal);
    }
    if (node instanceof DeclarationNode.Family family) {
      return new FamilyResolver(scope, family).resolve();
    }
    throw new Abandoned();
  }
}
