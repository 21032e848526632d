package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.QualifiedName;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.model.Value;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.syntax.DeclarationNode;
import dev.tetragen.internal.language.syntax.Name;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A system as it is written, or one that it extends.
 *
 * @param asBasis absent for the system that is being resolved
 * @param constants has the values of its parameters
 * @param scope has those, and the instances of all layers
 */
record SystemLayer(
    DeclarationNode.SystemNode node,
    Optional<SystemDef.Basis> asBasis,
    Scope constants,
    Scope scope) {
  /** Returns the layers of a system, the most basic first. */
  static List<SystemLayer> of(FileScope file, DeclarationNode.SystemNode node) {
    if (!node.parameters().isEmpty()) {
      throw file.error(
          Code.ARGUMENTS, node.name().position(), "only an `abstract system` has parameters");
    }
    Deque<SystemLayer> layers = new ArrayDeque<>();
    Optional<SystemLayer> next =
        Optional.of(new SystemLayer(node, Optional.empty(), new Scope(file), new Scope(file)));
    while (next.isPresent()) {
      SystemLayer layer = next.get();
      layers.push(layer);
      next = layer.node.basis().map(layer::basis);
    }
    return List.copyOf(layers);
  }

  private SystemLayer basis(DeclarationNode.Basis basis) {
    Definition.OfSystem found = constants.file().abstractSystem(basis.name());
    List<Field> parameters =
        Fields.parameters(found.file(), found.node().name(), found.node().parameters());
    List<Expr> values =
        new ExprResolver(constants)
            .references()
            .arguments(basis.name(), parameters, basis.arguments(), Map.of());
    Scope given = new Scope(found.file());
    List<Value> arguments = new ArrayList<>();
    for (int index = 0; index < parameters.size(); index++) {
      Field parameter = parameters.get(index);
      arguments.add(
          Constants.evaluate(constants.file(), values.get(index), basis.name().position()));
      given.define(
          new Name(parameter.name(), parameter.position()), Optional.of(values.get(index)));
    }
    QualifiedName name = found.file().qualify(found.node().name());
    return new SystemLayer(
        found.node(),
        Optional.of(new SystemDef.Basis(name, parameters, List.copyOf(arguments))),
        given,
        given.child());
  }

  <T> List<T> items(Class<T> kind) {
    return node.items().stream().filter(kind::isInstance).map(kind::cast).toList();
  }
}
