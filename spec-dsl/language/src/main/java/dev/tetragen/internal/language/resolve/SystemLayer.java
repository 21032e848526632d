package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.interpret.ExprText;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.QualifiedName;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.model.Value;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.source.Limits;
import dev.tetragen.internal.language.syntax.DeclarationNode;
import dev.tetragen.internal.language.syntax.Name;
import dev.tetragen.internal.language.syntax.SystemItemNode;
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
 */
record SystemLayer(
    DeclarationNode.SystemNode node, Optional<SystemDef.Basis> asBasis, Scope constants) {
  /**
   * An item, for one turn of each {@code for} around it.
   *
   * @param constants has the parameters and the counters
   * @param indexes the counters' values, as in {@code [1][0]}
   */
  record Placed(SystemItemNode item, Scope constants, String indexes) {}

  /** Returns the layers of a system, the most basic first. */
  static List<SystemLayer> of(FileScope file, DeclarationNode.SystemNode node) {
    if (!node.parameters().isEmpty() && !file.leniency().isOn()) {
      throw file.error(
          Code.ARGUMENTS, node.name().position(), "only an `abstract system` has parameters");
    }
    Deque<SystemLayer> layers = new ArrayDeque<>();
    Optional<SystemLayer> next = Optional.of(withoutArguments(file, node));
    while (next.isPresent()) {
      SystemLayer layer = next.get();
      layers.push(layer);
      next = file.leniency().orElse(() -> layer.node.basis().map(layer::basis), Optional::empty);
    }
    return List.copyOf(layers);
  }

  /** Only an editor looks at parameters that have no values. */
  private static SystemLayer withoutArguments(FileScope file, DeclarationNode.SystemNode node) {
    Scope unknown = new Scope(file);
    Fields.parameters(file, node.name(), node.parameters());
    node.parameters().forEach(each -> unknown.define(each.name(), Optional.empty()));
    return new SystemLayer(node, Optional.empty(), unknown);
  }

  private SystemLayer basis(DeclarationNode.Basis basis) {
    Definition.OfSystem found = constants.file().abstractSystem(basis.name());
    return found
        .file()
        .leniency()
        .orElse(
            () -> withArguments(basis, found), () -> withoutArguments(found.file(), found.node()));
  }

  private SystemLayer withArguments(DeclarationNode.Basis basis, Definition.OfSystem found) {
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
        given);
  }

  /** Returns its items, with each {@code for} written out. */
  List<Placed> items() {
    List<Placed> placed = new ArrayList<>();
    place(node.items(), constants, "", placed);
    return placed;
  }

  private void place(List<SystemItemNode> items, Scope scope, String indexes, List<Placed> placed) {
    for (SystemItemNode item : items) {
      placed.add(new Placed(item, scope, indexes));
      if (item instanceof SystemItemNode.Repetition loop) {
        // After an error it takes one turn with no number, so that its items raise no echoes.
        List<Optional<Expr>> turns =
            Abandoned.attempt(() -> ConstantRange.numbers(scope, loop.range()))
                .map(numbers -> numbers.stream().map(Optional::of).toList())
                .orElse(List.of(Optional.empty()));
        for (Optional<Expr> number : turns) {
          Scope inner = scope.child();
          inner.claimLocal(loop.counter());
          inner.define(loop.counter(), number);
          place(
              loop.items(),
              inner,
              indexes + "[" + number.map(ExprText::of).orElse("") + "]",
              placed);
          scope
              .file()
              .requireAtMost(
                  Limits.STATEMENTS,
                  placed.size(),
                  loop.counter().position(),
                  "items, with each `for` written out");
        }
      }
    }
  }
}
