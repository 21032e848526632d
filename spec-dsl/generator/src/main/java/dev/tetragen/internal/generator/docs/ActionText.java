package dev.tetragen.internal.generator.docs;

import dev.tetragen.internal.language.interpret.ExprText;
import dev.tetragen.internal.language.model.*;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.Rule;
import dev.tetragen.internal.language.model.Stmt;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Writes a handler for people. The resolver has moved each {@code ask} out of its expression, into
 * a local with a {@code $} in its name; this puts it back.
 */
final class ActionText implements Stmt.Visitor {

  private static final Pattern TEMPORARY = Pattern.compile("\\b\\w+\\$\\d+");

  private final Site site;
  private final Map<String, String> temporaries = new HashMap<>();
  private List<Tag> lines = new ArrayList<>();

  ActionText(Site site) {
    this.site = site;
  }

  /** Returns the condition of a rule. */
  String guard(Rule rule) {
    rule.questions().forEach(this::ask);
    return text(rule.guard());
  }

  /** Returns the line for the value of an answer, after the statements that lead to it. */
  Tag answer(Expr value) {
    return Tag.of("div", "= " + text(value)).styled("line");
  }

  /** Returns a line for each statement, with inner blocks within them. */
  List<Tag> block(List<Stmt> statements) {
    List<Tag> outer = lines;
    List<Tag> own = new ArrayList<>();
    lines = own;
    statements.forEach(statement -> statement.accept(this));
    lines = outer;
    return own;
  }

  private String text(Expr expr) {
    return TEMPORARY
        .matcher(ExprText.of(expr))
        .replaceAll(
            name ->
                Matcher.quoteReplacement(
                    temporaries.getOrDefault(
                        name.group(), name.group().replaceFirst("\\$.*", ""))));
  }

  /** An optional argument that is {@code none} is left out, as a spec may leave it out. */
  private String arguments(List<Field> parameters, List<Expr> arguments) {
    List<String> given = new ArrayList<>();
    for (int index = 0; index < arguments.size(); index++) {
      if (!(arguments.get(index) instanceof Expr.Literal literal) || literal.value().isPresent()) {
        given.add(parameters.get(index).name() + ": " + text(arguments.get(index)));
      }
    }
    return "(" + String.join(", ", given) + ")";
  }

  private static Tag line(String keyword) {
    return Tag.of("div", Tag.of("b", keyword)).styled("line").add(" ");
  }

  private void indented(List<Stmt> statements) {
    List<Tag> inner = block(statements);
    lines.add(
        new Tag("div")
            .styled("block")
            .add(inner.isEmpty() ? List.of(Tag.of("i", "nothing")) : inner));
  }

  @Override
  public void let(Stmt.Let stmt) {
    String name = stmt.local().name();
    if (TEMPORARY.matcher(name).matches()) {
      temporaries.put(name, text(stmt.value()));
    } else {
      lines.add(line("let").add(name + " = " + text(stmt.value())));
    }
  }

  @Override
  public void ask(Stmt.Ask stmt) {
    temporaries.put(
        stmt.local().name(),
        stmt.isReplaced()
            ? "(" + text(stmt.answer().orElseThrow()) + ")"
            : stmt.hook().name() + arguments(stmt.hook().parameters(), stmt.arguments()));
  }

  /** The spec does not write this test: it is implied by reading the value. */
  @Override
  public void require(Stmt.Require stmt) {}

  @Override
  public void assign(Stmt.Assign stmt) {
    Expr value = stmt.value() instanceof Expr.Fit fit ? fit.value() : stmt.value();
    String target = value instanceof Expr.Put ? "" : stmt.variable().name() + " = ";
    lines.add(Tag.of("div", target + text(value)).styled("line"));
  }

  @Override
  public void send(Stmt.Send stmt) {
    Tag line = line(stmt.keyword());
    if (stmt.message() instanceof Expr.Construct made) {
      line.add(site.link(made.type()));
      if (!made.arguments().isEmpty()) {
        line.add(
            Tag.of("span", arguments(made.type().fields(), made.arguments())).styled("arguments"));
      }
    } else {
      line.add(text(stmt.message()));
    }

    lines.add(line.add(" ").add(Tag.of("b", "via")).add(" " + stmt.destination(this::text)));
  }

  @Override
  public void goTo(Stmt.Goto stmt) {
    lines.add(line("goto").add(ProcessPage.link("state", stmt.state())));
  }

  @Override
  public void setTimer(Stmt.SetTimer stmt) {
    Tag line = line(stmt.running() ? "set" : "reset").add(ProcessPage.link("timer", stmt.timer()));
    stmt.delay()
        .ifPresent(
            delay ->
                line.add(
                    " to "
                        + text(delay.amount())
                        + " "
                        + delay.unit().name().toLowerCase(Locale.ROOT)));
    lines.add(line);
  }

  @Override
  public void branch(Stmt.If stmt) {
    Stmt.If arm = stmt;
    lines.add(line("if").add(text(arm.condition())));
    indented(arm.then());
    while (arm.otherwise().size() == 1 && arm.otherwise().get(0) instanceof Stmt.If next) {
      arm = next;
      lines.add(line("else if").add(text(arm.condition())));
      indented(arm.then());
    }
    if (!arm.otherwise().isEmpty()) {
      lines.add(line("else"));
      indented(arm.otherwise());
    }
  }

  @Override
  public void loop(Stmt.For stmt) {
    lines.add(line("for").add(stmt.item().name() + " in " + text(stmt.container())));
    indented(stmt.body());
  }

  @Override
  public void task(Stmt.Task stmt) {
    invoke(
        ProcessPage.link("hook", stmt.hook().name()), stmt.hook().parameters(), stmt.arguments());
  }

  @Override
  public void call(Stmt.Call stmt) {
    ProcessDef.Procedure called = stmt.procedure();
    invoke(ProcessPage.link("procedure", called.name()), called.parameters(), stmt.arguments());
  }

  private void invoke(Tag name, List<Field> parameters, List<Expr> arguments) {
    lines.add(Tag.of("div", name).styled("line").add(arguments(parameters, arguments)));
  }

  @Override
  public void order(Stmt.Order stmt) {
    List<String> words = List.of(stmt.phrase(this::text).split(" ", 2));
    lines.add(line(words.get(0)).add(words.get(1)));
    if (stmt.hasElse()) {
      lines.add(line("else"));
      indented(stmt.refused());
    }
  }
}
