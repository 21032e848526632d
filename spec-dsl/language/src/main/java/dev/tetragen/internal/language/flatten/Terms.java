package dev.tetragen.internal.language.flatten;

import dev.tetragen.internal.language.model.Address;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.QualifiedName;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.Stmt;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.Value;
import dev.tetragen.internal.language.source.Notes;
import dev.tetragen.internal.language.source.Position;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Builds the expressions and statements that the flat form of a block needs. */
final class Terms {
  private Terms() {}

  static Expr number(int value) {
    return new Expr.Literal(Value.of(value), upTo(value));
  }

  static Type.Int upTo(int most) {
    return new Type.Int(Ranges.between(0, most));
  }

  static Expr.Ref local(String name, Type type) {
    return new Expr.Ref(Expr.Scope.LOCAL, name, type);
  }

  static Expr.Ref local(Field parameter) {
    return local(parameter.name(), parameter.type());
  }

  static Expr.Ref variable(Field field) {
    return new Expr.Ref(Expr.Scope.VARIABLE, field.name(), field.type());
  }

  static Field field(String name, Type type, Position position) {
    return new Field(name, type, Notes.NONE, position);
  }

  static Expr none(Type type) {
    return new Expr.Literal(Value.absent(), type);
  }

  static Expr empty(Type type) {
    return new Expr.Listing(List.of(), (Type.Container) type);
  }

  static Expr and(Expr left, Expr right) {
    if (left.equals(Expr.Literal.TRUE) || right.equals(Expr.Literal.TRUE)) {
      return left.equals(Expr.Literal.TRUE) ? right : left;
    }
    return new Expr.Logic(Expr.Connective.AND, left, right);
  }

  static Expr anyOf(List<Expr> tests) {
    int half = tests.size() / 2;
    return half == 0
        ? tests.stream().findFirst().orElse(Expr.Literal.FALSE)
        : new Expr.Logic(
            Expr.Connective.OR,
            anyOf(tests.subList(0, half)),
            anyOf(tests.subList(half, tests.size())));
  }

  static Expr equal(Expr left, Expr right) {
    return new Expr.Compare(Expr.Relation.EQUAL, left, right);
  }

  static Expr below(Expr value, int bound) {
    return new Expr.Compare(Expr.Relation.LESS, value, number(bound));
  }

  /** For counters, which the rules keep within their type. */
  static Expr sum(Expr left, boolean subtract, Expr right) {
    return new Expr.Sum(left, subtract, right, left.type());
  }

  static Expr sizeOf(Expr container) {
    return new Expr.SizeOf(container, upTo(((Type.Container) container.type()).capacity()));
  }

  static Expr lookup(Expr map, Expr key) {
    return new Expr.Lookup(map, key, ((Type.MapOf) map.type()).value());
  }

  static Expr put(Expr map, Expr key, Expr value) {
    return new Expr.Put(map, key, Optional.of(value), (Type.MapOf) map.type());
  }

  static Expr without(Expr map, Expr key) {
    return new Expr.Put(map, key, Optional.empty(), (Type.MapOf) map.type());
  }

  static Expr choose(Expr condition, Expr then, Expr otherwise) {
    return new Expr.Conditional(condition, then, otherwise, otherwise.type());
  }

  static Expr fieldOf(Expr struct, String name) {
    return new Expr.Member(struct, ((StructDef) struct.type()).field(name).orElseThrow());
  }

  static StructDef signal(QualifiedName name, Position position, List<Field> fields) {
    return StructDef.withoutRows(
        name, Notes.NONE, position, StructDef.Kind.SIGNAL, List.copyOf(fields));
  }

  static Stmt send(Position at, StructDef signal, List<Expr> fields, ProcessDef.PortDef port) {
    return send(at, new Expr.Construct(signal, List.copyOf(fields), false), port);
  }

  static Stmt send(Position at, Expr message, ProcessDef.PortDef port) {
    return new Stmt.Send(at, message, port, Optional.empty(), Address.ALONE);
  }

  static List<Stmt> onlyIf(Position at, Expr condition, List<Stmt> then) {
    return condition.equals(Expr.Literal.TRUE)
        ? then
        : List.of(new Stmt.If(at, condition, List.copyOf(then), List.of()));
  }

  /** Puts values in the place of the names that {@code values} has. */
  static Expr substituted(Expr expr, Map<Expr, Expr> values) {
    return expr instanceof Expr.Ref
        ? values.getOrDefault(expr, expr)
        : expr.mapOperands(operand -> substituted(operand, values));
  }
}
