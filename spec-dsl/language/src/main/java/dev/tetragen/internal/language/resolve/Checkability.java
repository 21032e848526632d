package dev.tetragen.internal.language.resolve;

import static java.util.Objects.requireNonNull;

import dev.tetragen.internal.language.interpret.SmallTypes;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.Rule;
import dev.tetragen.internal.language.model.Stmt;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.Value;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.source.Limits;
import dev.tetragen.internal.language.source.Position;

/**
 * Refuses, at its line, whatever a system uses that TLC could not explore. Java has no such limits.
 */
record Checkability(FileScope file, SystemDef system) {
  void run() {
    for (SystemDef.Instance instance : system.instances()) {
      instance.arguments().values().forEach(value -> value(value, instance.position()));
      ProcessDef process = instance.process();
      process
          .variables()
          .forEach(variable -> expression(variable.initial(), variable.field().position()));
      instance
          .answers()
          .values()
          .forEach(values -> values.forEach(value -> value(value, instance.position())));
      // A loop that is too long by itself has an error of its own.
      BlockExtents unrolled =
          new BlockExtents(
              loop -> turns(instance, loop) > Limits.CAPACITY ? 1 : turns(instance, loop));
      for (Rule rule : system.rulesInUse(instance)) {
        expression(rule.guard(), rule.position());
        rule.statements().forEach(stmt -> statement(instance, stmt));
        if (unrolled.of(rule.body()).statements() > Limits.STATEMENTS) {
          refuse(
              rule.position(),
              "the checker unrolls loops, and then this has too many statements: the limit is "
                  + Limits.STATEMENTS);
        }
      }
    }
    system
        .offers()
        .forEach(offer -> offer.values().forEach(value -> value(value, offer.position())));
    for (SystemDef.Claim claim : system.claims()) {
      expression(claim.condition(), claim.position());
      claim.goal().ifPresent(goal -> expression(goal, claim.position()));
    }
  }

  private void statement(SystemDef.Instance instance, Stmt stmt) {
    stmt.expressions().forEach(expr -> expression(expr, stmt.position()));
    if (stmt instanceof Stmt.Ask ask && !instance.answers().containsKey(ask.hook().name())) {
      Type answer = ask.hook().result().orElseThrow();
      SmallTypes.valuesOf(answer)
          .ifPresentOrElse(
              values -> values.forEach(value -> value(value, ask.hook().position())),
              () ->
                  refuse(
                      ask.hook().position(),
                      "the checker tries every answer, and "
                          + answer
                          + " has more than "
                          + Limits.CHOICES
                          + "; narrow it, as in `u14 in 1..3`, or give the instance `"
                          + ask.hook().name()
                          + ": any(...)`"));
    } else if (stmt instanceof Stmt.For loop && turns(instance, loop) > Limits.CAPACITY) {
      refuse(
          stmt.position(),
          "the checker unrolls loops, and this one can have more than "
              + Limits.CAPACITY
              + " turns; copy the list to a smaller one, as in `let few : T[] at most 4 = ...`");
    }
  }

  private static int turns(SystemDef.Instance instance, Stmt.For loop) {
    return loop.container() instanceof Expr.Ref ref && ref.scope() == Expr.Scope.PARAMETER
        ? requireNonNull(instance.arguments().get(ref.name())).elements().size()
        : ((Type.Container) loop.container().type()).capacity();
  }

  private void expression(Expr expr, Position position) {
    expr.walk()
        .filter(Expr.Literal.class::isInstance)
        .forEach(literal -> value(((Expr.Literal) literal).value(), position));
  }

  private void value(Value value, Position position) {
    if (value instanceof Value.Num number && number.value().abs().bitLength() > 31) {
      refuse(
          position,
          number.value()
              + " is too large for the checker, whose numbers end at "
              + Integer.MAX_VALUE);
    } else if (value instanceof Value.Struct struct) {
      struct.fields().values().forEach(field -> value(field, position));
    } else if (value instanceof Value.Variant variant) {
      value(variant.content(), position);
    } else if (value instanceof Value.Sequence sequence) {
      sequence.items().forEach(item -> value(item, position));
    } else if (value instanceof Value.Table table) {
      table.entries().values().forEach(item -> value(item, position));
    }
  }

  private void refuse(Position position, String complaint) {
    file.report(Code.TOO_LARGE_TO_CHECK, position, complaint);
  }
}
