package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.Formula;
import dev.tetragen.internal.language.model.FunctionCall;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.source.Position;
import dev.tetragen.internal.language.syntax.DeclarationNode;
import dev.tetragen.internal.language.syntax.ExprNode;
import dev.tetragen.internal.language.syntax.Name;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Checks a function once, and puts its body in the place of each call. */
final class Functions {

  private Functions() {}

  static Definition define(FileScope file, DeclarationNode.FunctionNode node) {
    Optional<Type> result =
        Abandoned.attempt(() -> new TypeResolver(new Scope(file)).type(node.result()));
    List<Field> parameters = Fields.parameters(file, node.name(), node.parameters());
    Scope scope = new Scope(file);
    scope.defineLocals(parameters);
    Expr body =
        new ExprResolver(scope)
            .coerced(
                node.body(), result.orElseThrow(Abandoned::new), "the result of " + node.name());
    Name name = node.name();
    return new Definition.OfFunction(
        new Formula(
            file.qualify(name),
            node.notes(),
            name.position(),
            Optional.of(parameters),
            result,
            body));
  }

  /** Gives the argument its name, where it has none and every later parameter has a default. */
  static List<ExprNode.Argument> labelled(
      Definition.OfFunction function, List<ExprNode.Argument> given) {
    if (function.parameters().isEmpty()
        || !function.parameters().stream().skip(1).allMatch(Field::hasDefault)
        || given.size() != 1
        || given.get(0).label().isPresent()
        || given.get(0).spread()) {
      return given;
    }
    ExprNode value = given.get(0).value();
    Position at = value.position();
    Name label =
        new Name(
            function.parameters().get(0).name(),
            new Position(at.file(), at.line(), at.column(), 0));
    return List.of(new ExprNode.Argument(Optional.of(label), false, value));
  }

  static Expr expand(
      FileScope file, Name callee, Definition.OfFunction function, List<Expr> arguments) {
    Map<String, Expr> values = new HashMap<>();
    for (int index = 0; index < arguments.size(); index++) {
      values.put(function.parameters().get(index).name(), arguments.get(index));
    }
    requireExpandable(file, callee, function.parameters(), function.formula().body(), arguments);
    Expr expanded = new Substitution(values).of(function.formula().body());
    if (expanded.isConstant() && expanded.canFault()) {
      Constants.evaluate(file, expanded, callee.position());
    }
    FunctionCall call =
        new FunctionCall(
            function.formula(), arguments, Expr.Literal.TRUE, eagerIf(expanded, arguments));
    return noted(expanded, call, file.calls());
  }

  /** Gives up on a call, if its arguments cannot be put in {@code body}. */
  static void requireExpandable(
      FileScope file, Name callee, List<Field> parameters, Expr body, List<Expr> arguments) {
    Map<String, ExprExtent> extents = new HashMap<>();
    for (int index = 0; index < arguments.size(); index++) {
      if (arguments.get(index).canFault() && isReadForEachItem(parameters.get(index), body)) {
        throw file.error(
            Code.UNSAFE_CONDITION,
            callee.position(),
            "'"
                + parameters.get(index).name()
                + "' may not fit, and '"
                + callee
                + "' reads it within `all` or `some`; name the argument with `let` first");
      }
      extents.put(parameters.get(index).name(), ExprExtent.of(arguments.get(index), Map.of()));
    }
    if (ExprExtent.of(body, extents).isTooLarge()) {
      throw file.error(
          Code.LIMIT,
          callee.position(),
          ExprExtent.complaint("this call of '" + callee + "'")
              + "; name an argument with `let` first");
    }
  }

  private static boolean isReadForEachItem(Field parameter, Expr body) {
    return body.walk()
        .flatMap(
            part -> part instanceof Expr.Quantified each ? each.condition().walk() : Stream.empty())
        .anyMatch(
            part ->
                part instanceof Expr.Ref ref
                    && ref.scope() == Expr.Scope.LOCAL
                    && ref.name().equals(parameter.name()));
  }

  /** Notes a copy, since the expression itself may be an argument, and stand elsewhere too. */
  static Expr noted(Expr expanded, FunctionCall call, Map<Expr, FunctionCall> calls) {
    Expr own = expanded.mapOperands(operand -> operand);
    if (!(own instanceof Expr.Literal || own.isName())) {
      calls.put(own, call);
    }
    return own;
  }

  /**
   * An argument that may be skipped must be there, and fit. One that is always read may fault, if
   * nothing else in the call can: otherwise another fault could come first.
   */
  private static Expr eagerIf(Expr expanded, List<Expr> arguments) {
    Expr all = Expr.Literal.TRUE;
    for (Expr argument : arguments) {
      boolean read = Exprs.isHarmless(argument) || alwaysReads(expanded, argument);
      if (argument.canFault() && (!read || faultsBeside(expanded, argument))) {
        return Expr.Literal.FALSE;
      }
      all = read ? all : Exprs.and(all, Presence.needs(argument));
    }
    return all;
  }

  private static boolean alwaysReads(Expr expr, Expr part) {
    List<Boolean> reads = expr.operands().stream().map(each -> alwaysReads(each, part)).toList();
    return expr.equals(part)
        || (expr instanceof Expr.Conditional
            ? (reads.get(0) || (reads.get(1) && reads.get(2)))
            : (expr instanceof Expr.Logic || expr instanceof Expr.Quantified)
                ? reads.get(0)
                : reads.contains(true));
  }

  private static boolean faultsBeside(Expr expr, Expr part) {
    return !expr.equals(part)
        && (expr.isCheck() || expr.operands().stream().anyMatch(each -> faultsBeside(each, part)));
  }
}
