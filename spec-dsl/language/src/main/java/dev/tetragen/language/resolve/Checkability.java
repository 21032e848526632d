package dev.tetragen.language.resolve;

import dev.tetragen.language.interpret.SmallTypes;
import dev.tetragen.language.model.Expr;
import dev.tetragen.language.model.ProcessDef;
import dev.tetragen.language.model.Stmt;
import dev.tetragen.language.model.SystemDef;
import dev.tetragen.language.model.Type;
import dev.tetragen.language.model.Value;
import dev.tetragen.language.source.Code;
import dev.tetragen.language.source.Limits;
import dev.tetragen.language.source.Position;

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
      process.rules().forEach(rule -> expression(rule.guard(), rule.position()));
      process.statements().forEach(this::statement);
    }
    system
        .offers()
        .forEach(offer -> offer.values().forEach(value -> value(value, offer.position())));
    for (SystemDef.Claim claim : system.claims()) {
      expression(claim.condition(), claim.position());
      claim.goal().ifPresent(goal -> expression(goal, claim.position()));
    }
  }

  private void statement(Stmt stmt) {
    stmt.expressions().forEach(expr -> expression(expr, stmt.position()));
    if (stmt instanceof Stmt.Ask ask) {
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
                          + "; narrow it, as in `u14 in 1..3`"));
    } else if (stmt instanceof Stmt.For loop
        && ((Type.Container) loop.container().type()).capacity() > Limits.CAPACITY) {
      refuse(
          stmt.position(),
          "the checker unrolls loops, and this one can have more than "
              + Limits.CAPACITY
              + " turns; copy the list to a smaller one, as in `let few : T[] at most 4 = ...`");
    }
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
    }
  }

  private void refuse(Position position, String complaint) {
    file.report(Code.TOO_LARGE_TO_CHECK, position, complaint);
  }
}
