package dev.tetragen.internal.language.resolve;

import static java.util.Objects.requireNonNull;

import dev.tetragen.internal.language.interpret.SmallTypes;
import dev.tetragen.internal.language.interpret.TooManyValues;
import dev.tetragen.internal.language.interpret.WideNumbers;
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
import java.util.List;

/**
 * Refuses, at its line, whatever a system uses that TLC could not explore. Java has no such limits.
 */
record Checkability(FileScope file, SystemDef system, SmallTypes small, WideNumbers wide) {
  Checkability(FileScope file, SystemDef system, SmallTypes small) {
    this(file, system, small, WideNumbers.of(system));
  }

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
      // Most of what a block could do is cut away before it is unrolled.
      int most =
          system.channels().stream()
                  .anyMatch(each -> each.isUrgent() && each.to().instance().equals(instance))
              ? Limits.STATEMENTS_OF_A_BLOCK
              : Limits.STATEMENTS;
      List<Rule> rules = system.rulesInUse(instance);
      Rule.statementsOf(rules).forEach(stmt -> statement(instance, stmt));
      for (Rule rule : rules) {
        expression(rule.guard(), rule.position());
        if (unrolled.of(rule.body()).statements() > most) {
          refuse(
              rule.position(),
              "the checker unrolls loops, and then this has too many statements: the limit is "
                  + most);
        }
      }
    }
    system
        .offers()
        .forEach(offer -> offer.values().forEach(value -> value(value, offer.position())));
    for (SystemDef.Channel channel : system.channels()) {
      channel
          .overtaking()
          .priorities()
          .values()
          .forEach(each -> expression(each, channel.position()));
    }
    for (SystemDef.Claim claim : system.claims()) {
      expression(claim.condition(), claim.position());
      claim.goal().ifPresent(goal -> expression(goal, claim.position()));
    }
  }

  private void statement(SystemDef.Instance instance, Stmt stmt) {
    stmt.expressions().forEach(expr -> expression(expr, stmt.position()));
    if (stmt instanceof Stmt.Ask ask
        && ask.answer().isEmpty()
        && !instance.answers().containsKey(ask.hook().name())) {
      answers(ask.hook());
    } else if (stmt instanceof Stmt.For loop && turns(instance, loop) > Limits.CAPACITY) {
      refuse(
          stmt.position(),
          "the checker unrolls loops, and this one can have more than "
              + Limits.CAPACITY
              + " turns; add `limit loops to 4` to the system, or copy the list to a smaller one");
    }
  }

  private void answers(ProcessDef.Hook hook) {
    Type type = hook.result().orElseThrow();
    String listThem = "give the instance `" + hook.name() + ": any(...)`";
    try {
      List<Value> answers = small.of(type);
      answers.forEach(answer -> value(answer, hook.position()));
      if (answers.isEmpty()) {
        file.report(
            Code.OUT_OF_RANGE, hook.position(), type + " has no valid value to answer with");
      }
    } catch (TooManyValues tooMany) {
      refuse(
          hook.position(),
          "the checker tries every answer, and "
              + tooMany
                  .reason()
                  .map(why -> why + "; ")
                  .orElse(
                      type
                          + " has more than "
                          + Limits.CHOICES
                          + "; narrow it, as in `u14 in 1..3`, or ")
              + listThem);
    }
  }

  private static int turns(SystemDef.Instance instance, Stmt.For loop) {
    return loop.container() instanceof Expr.Ref ref && ref.scope() == Expr.Scope.PARAMETER
        ? requireNonNull(instance.arguments().get(ref.name())).elements().size()
        : ((Type.Container) loop.container().type()).capacity();
  }

  private void expression(Expr expr, Position position) {
    if (expr instanceof Expr.Literal literal) {
      value(literal.value(), position);
    } else if (expr instanceof Expr.Compare test && test.isBeyondTheChecker()) {
      expression(test.left(), position);
    } else if (wide.spoil(expr)) {
      refuse(
          position,
          "the checker cannot "
              + (expr instanceof Expr.Sum ? "add or subtract" : "multiply or divide")
              + " here: in a system with "
              + wide.written().get(wide.written().size() - 1)
              + ", it can only compare numbers from "
              + WideNumbers.FIRST
              + " on; narrow the types, or write the result out");
    } else {
      expr.operands().forEach(operand -> expression(operand, position));
    }
  }

  private void value(Value value, Position position) {
    if (value instanceof Value.Num number
        && number.value().negate().bitLength() > 31
        && number.value().signum() < 0) {
      refuse(
          position,
          number.value()
              + " is too low for the checker, whose numbers begin at -"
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
