package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.syntax.DeclarationNode;
import dev.tetragen.internal.language.syntax.ExprNode;
import dev.tetragen.internal.language.syntax.Name;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Checks a function once, and puts its body in the place of each call. */
final class Functions {

  private Functions() {}

  static Definition define(FileScope file, DeclarationNode.FunctionNode node) {
    Optional<Type> result =
        Abandoned.attempt(() -> new TypeResolver(new Scope(file)).type(node.result()));
    List<Field> parameters = Fields.parameters(file, node.name(), node.parameters());
    Scope scope = new Scope(file);
    scope.defineLocals(parameters);
    return new Definition.OfFunction(
        parameters,
        result.orElseThrow(Abandoned::new),
        new ExprResolver(scope)
            .coerced(
                node.body(), result.orElseThrow(Abandoned::new), "the result of " + node.name()));
  }

  /** Gives the argument its name, where the only parameter is given without one. */
  static List<ExprNode.Argument> labelled(
      Definition.OfFunction function, List<ExprNode.Argument> given) {
    if (function.parameters().size() != 1
        || given.size() != 1
        || given.get(0).label().isPresent()
        || given.get(0).spread()) {
      return given;
    }
    ExprNode value = given.get(0).value();
    Name label = new Name(function.parameters().get(0).name(), value.position());
    return List.of(new ExprNode.Argument(Optional.of(label), false, value));
  }

  static Expr expand(
      FileScope file, Name callee, Definition.OfFunction function, List<Expr> arguments) {
    Map<String, Expr> values = new HashMap<>();
    Map<String, ExprExtent> extents = new HashMap<>();
    for (int index = 0; index < arguments.size(); index++) {
      String name = function.parameters().get(index).name();
      values.put(name, arguments.get(index));
      extents.put(name, ExprExtent.of(arguments.get(index), Map.of()));
    }
    if (ExprExtent.of(function.body(), extents).isTooLarge()) {
      throw file.error(
          Code.LIMIT,
          callee.position(),
          ExprExtent.complaint("this call of '" + callee + "'")
              + "; name an argument with `let` first");
    }
    Expr expanded = new Substitution(values).of(function.body());
    if (expanded.isConstant() && expanded.canFault()) {
      Constants.evaluate(file, expanded, callee.position());
    }
    return expanded;
  }
}
