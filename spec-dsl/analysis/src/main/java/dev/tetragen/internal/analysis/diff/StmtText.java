package dev.tetragen.internal.analysis.diff;

import static java.util.stream.Collectors.joining;

import dev.tetragen.internal.language.interpret.ExprText;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Stmt;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Writes a handler as the model has it, a statement a line. */
final class StmtText implements Stmt.Visitor {
  /** The resolver numbers the locals that it makes, so one new local would change all the rest. */
  private static final Pattern NUMBERING = Pattern.compile("\\$\\d+");

  private final List<String> lines = new ArrayList<>();

  private StmtText() {}

  static String of(List<? extends Stmt> block) {
    StmtText text = new StmtText();
    block.forEach(statement -> statement.accept(text));
    return String.join("\n", text.lines);
  }

  static String of(Expr expr) {
    return NUMBERING.matcher(ExprText.of(expr)).replaceAll("");
  }

  private static String call(String name, List<Expr> arguments) {
    return arguments.stream().map(StmtText::of).collect(joining(", ", name + "(", ")"));
  }

  private void block(String head, List<Stmt> body) {
    lines.add(head + " {");
    body.forEach(statement -> statement.accept(this));
    lines.add("}");
  }

  @Override
  public void let(Stmt.Let stmt) {
    lines.add("let " + of(stmt.local()) + " = " + of(stmt.value()));
  }

  @Override
  public void ask(Stmt.Ask stmt) {
    String when = stmt.when().equals(Expr.Literal.TRUE) ? "" : " if " + of(stmt.when());
    String answer = stmt.isReplaced() ? " = " + of(stmt.answer().orElseThrow()) : "";
    lines.add("ask " + call(stmt.hook().name(), stmt.arguments()) + answer + when);
  }

  @Override
  public void require(Stmt.Require stmt) {
    // It follows from the next statement.
  }

  @Override
  public void assign(Stmt.Assign stmt) {
    lines.add(
        stmt.value() instanceof Expr.Put
            ? of(stmt.value())
            : stmt.variable().name() + " = " + of(stmt.value()));
  }

  @Override
  public void send(Stmt.Send stmt) {
    lines.add(stmt.keyword() + " " + of(stmt.message()) + " via " + stmt.destination(StmtText::of));
  }

  @Override
  public void goTo(Stmt.Goto stmt) {
    lines.add("goto " + stmt.state());
  }

  @Override
  public void setTimer(Stmt.SetTimer stmt) {
    String delay = stmt.delay().map(StmtText::delay).orElse("");
    lines.add((stmt.running() ? "set " : "reset ") + stmt.timer() + delay);
  }

  private static String delay(Stmt.Delay delay) {
    return " to " + of(delay.amount()) + " " + delay.unit().name().toLowerCase(Locale.ROOT);
  }

  @Override
  public void branch(Stmt.If stmt) {
    block("if " + of(stmt.condition()), stmt.then());
    if (!stmt.otherwise().isEmpty()) {
      block("else", stmt.otherwise());
    }
  }

  @Override
  public void loop(Stmt.For stmt) {
    block("for " + of(stmt.item()) + " in " + of(stmt.container()), stmt.body());
  }

  @Override
  public void task(Stmt.Task stmt) {
    lines.add(call(stmt.hook().name(), stmt.arguments()));
  }

  @Override
  public void call(Stmt.Call stmt) {
    lines.add(call(stmt.procedure().name(), stmt.arguments()));
  }

  @Override
  public void order(Stmt.Order stmt) {
    lines.add(stmt.phrase(StmtText::of));
    if (stmt.hasElse()) {
      block("else", stmt.refused());
    }
  }
}
