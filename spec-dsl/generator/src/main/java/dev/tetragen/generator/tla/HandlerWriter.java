package dev.tetragen.generator.tla;

import static java.util.Objects.requireNonNull;

import dev.tetragen.generator.NameScope;
import dev.tetragen.language.interpret.SmallTypes;
import dev.tetragen.language.model.Expr;
import dev.tetragen.language.model.Rule;
import dev.tetragen.language.model.Stmt;
import dev.tetragen.language.model.StructDef;
import dev.tetragen.language.model.SystemDef;
import dev.tetragen.language.model.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Turns a handler into the body of an action, by running it on expressions instead of values.
 *
 * <p>A value that takes work is named with {@code \E x \in {e}}, not LET, which TLC would work out
 * again at every use. An {@code if} that ends the handler becomes an IF. Any other is folded into
 * the values that it changes, so that the text stays linear in the handler's.
 */
final class HandlerWriter implements Stmt.Visitor {
  private final Translation context;
  private final SystemDef.Instance instance;
  private final NameScope bound;
  private final TlaExpressions expressions;
  private final Map<String, Tla> fields = new LinkedHashMap<>();
  private final Map<Tla, Tla> others = new LinkedHashMap<>();
  private final Set<Integer> grownQueues = new TreeSet<>();
  private final List<String> headings = new ArrayList<>();
  private Map<String, Tla> locals = new HashMap<>();
  private Tla path = Tla.TRUE;

  HandlerWriter(Translation context, SystemDef.Instance instance, NameScope bound) {
    this.context = context;
    this.instance = instance;
    this.bound = bound;
    this.expressions = new TlaExpressions(context, this::reference);
  }

  private HandlerWriter fork() {
    HandlerWriter copy = new HandlerWriter(context, instance, bound.inner());
    copy.fields.putAll(fields);
    copy.others.putAll(others);
    copy.grownQueues.addAll(grownQueues);
    copy.locals.putAll(locals);
    return copy;
  }

  void define(Expr.Ref local, Tla value) {
    locals.put(local.name(), value);
  }

  /** Gives a variable of the module its value after the step. */
  void change(Tla variable, Tla value) {
    others.put(variable, value);
  }

  /** Returns the guard of a rule, after adding the questions that it asks to the headings. */
  Tla guard(Rule rule) {
    rule.questions().forEach(this::ask);
    return expressions.of(rule.guard());
  }

  /** Returns the lines that bind the names used so far, and forgets them. */
  List<String> takeHeadings() {
    List<String> taken = List.copyOf(headings);
    headings.clear();
    return taken;
  }

  /** Returns the rest of the step: {@code block}, then the new state. */
  Lines finish(List<Stmt> block, Tla fired) {
    if (!block.isEmpty() && block.get(block.size() - 1) instanceof Stmt.If last) {
      run(block.subList(0, block.size() - 1));
      guardRange(last);
      return Lines.ifThenElse(
              expressions.of(last.condition()),
              fork().finish(last.then(), fired),
              fork().finish(last.otherwise(), fired))
          .under(headings);
    }
    run(block);
    for (int channel : grownQueues) {
      Tla queue = context.names.queue(channel);
      int capacity = context.system.channels().get(channel).capacity();
      headings.add(
          "IF Len("
              + current(queue)
              + ") > "
              + capacity
              + " THEN Full("
              + Tla.string(queue.text())
              + ") ELSE");
    }
    return commit(fired).under(headings);
  }

  private Lines commit(Tla fired) {
    Tla self = context.names.instance(instance.name());
    List<Lines> parts = new ArrayList<>();
    List<Tla> unchanged = new ArrayList<>(context.names.variables());
    if (!fields.isEmpty()) {
      List<String> updates =
          fields.entrySet().stream()
              .map(each -> "!." + each.getKey() + " = " + each.getValue())
              .toList();
      parts.add(Lines.enclose(self + "' = [" + self + " EXCEPT ", updates, "]"));
      unchanged.remove(self);
    }
    others.forEach((variable, value) -> parts.add(Lines.of(variable + "' = " + value.operand())));
    unchanged.removeAll(others.keySet());
    unchanged.add(Tla.simple("fault"));
    parts.add(Lines.of("UNCHANGED " + Tla.tuple(unchanged)));
    parts.add(Lines.of(fired));
    return Lines.conjunction(parts);
  }

  private void run(List<Stmt> block) {
    for (Stmt stmt : block) {
      if (!(stmt instanceof Stmt.Ask)) {
        guardRange(stmt);
      }
      stmt.accept(this);
    }
  }

  private Tla safety(List<Expr> exprs) {
    return Tla.all(exprs.stream().map(new Safety(context, expressions)::of).toList());
  }

  private void guardRange(Stmt stmt) {
    faultUnless(safety(stmt.expressions()), stmt);
  }

  private void faultUnless(Tla safe, Stmt stmt) {
    if (!safe.equals(Tla.TRUE)) {
      headings.add(
          "IF "
              + path.and(safe.not())
              + " THEN OutOfRange("
              + context.findingAt("", stmt.subject(), instance)
              + ") ELSE");
    }
  }

  private Tla reference(Expr.Ref ref) {
    return switch (ref.scope()) {
      case PARAMETER -> context.names.parameter(instance.name(), ref.name());
      case VARIABLE -> field(context.names.variable(instance.process(), ref.name()));
      case LOCAL, FIELD -> requireNonNull(locals.get(ref.name()));
    };
  }

  private Tla field(String name) {
    return fields.getOrDefault(name, context.names.instance(instance.name()).field(name));
  }

  private Tla current(Tla variable) {
    return others.getOrDefault(variable, variable);
  }

  private Tla name(String hint, Tla value) {
    return value.form() == Tla.Form.SIMPLE ? value : choose(hint, Tla.set(List.of(value)));
  }

  private Tla choose(String hint, Tla options) {
    String name = bound.numbered(NameScope.uncapitalized(hint.replaceFirst("\\$.*", "")));
    headings.add("\\E " + name + " \\in " + options.operand() + " :");
    return Tla.simple(name);
  }

  /** Names a value that is read only on the current path; off it, any will do. */
  private Tla nameOnPath(String hint, Tla value) {
    return value.form() == Tla.Form.SIMPLE ? value : name(hint, path.choose(value, Tla.FALSE));
  }

  void setField(String name, Tla value) {
    fields.put(name, name(name, path.choose(value, field(name))));
  }

  private void under(Tla condition, List<Stmt> block) {
    Tla outer = path;
    path = condition;
    run(block);
    path = outer;
  }

  @Override
  public void let(Stmt.Let stmt) {
    define(stmt.local(), nameOnPath(stmt.local().name(), expressions.of(stmt.value())));
  }

  @Override
  public void ask(Stmt.Ask stmt) {
    Tla when = expressions.of(stmt.when());
    faultUnless(safety(List.of(stmt.when())).and(when.implies(safety(stmt.arguments()))), stmt);
    Type type = stmt.local().type();
    List<Tla> answers =
        SmallTypes.valuesOf(type).orElseThrow().stream()
            .map(value -> context.values.of(type, value))
            .toList();
    Tla all = type == Type.Primitive.BOOL ? Tla.simple("BOOLEAN") : Tla.set(answers);
    define(
        stmt.local(),
        choose(
            stmt.hook().name(),
            path.and(when).choose(all, Tla.set(answers.stream().limit(1).toList()))));
  }

  @Override
  public void require(Stmt.Require stmt) {
    faultUnless(expressions.of(stmt.condition()), stmt);
  }

  @Override
  public void assign(Stmt.Assign stmt) {
    setField(
        context.names.variable(instance.process(), stmt.variable().name()),
        expressions.of(stmt.value()));
  }

  @Override
  public void send(Stmt.Send stmt) {
    for (int channel = 0; channel < context.system.channels().size(); channel++) {
      SystemDef.Endpoint from = context.system.channels().get(channel).from();
      if (from.is(instance.name(), stmt.port().name())) {
        Tla queue = context.names.queue(channel);
        Tla chosen =
            stmt.peer()
                .map(peer -> expressions.of(peer).is("=", Tla.simple(from.peer())))
                .orElse(Tla.TRUE);
        Tla message =
            Tla.tuple(
                List.of(
                    context.names.tag((StructDef) stmt.message().type()),
                    expressions.of(stmt.message())));
        change(
            queue,
            name(
                "queue",
                path.and(chosen)
                    .choose(Tla.call("Append", current(queue), message), current(queue))));
        grownQueues.add(channel);
      }
    }
  }

  @Override
  public void goTo(Stmt.Goto stmt) {
    setField(TlaNames.STATE, Tla.string(stmt.state()));
  }

  @Override
  public void setTimer(Stmt.SetTimer stmt) {
    setField(
        context.names.timer(instance.process(), stmt.timer()),
        stmt.running() ? Tla.TRUE : Tla.FALSE);
  }

  @Override
  public void branch(Stmt.If stmt) {
    Tla taken = name("taken", path.and(expressions.of(stmt.condition())));
    Tla skipped = path.and(taken.not());
    under(taken, stmt.then());
    under(skipped, stmt.otherwise());
  }

  @Override
  public void loop(Stmt.For stmt) {
    Tla items = nameOnPath("items", expressions.asSequence(stmt.container()));
    Tla outer = path;
    for (int turn = 1; turn <= ((Type.Container) stmt.container().type()).capacity(); turn++) {
      define(stmt.item(), items.at(turn));
      under(outer.and(Tla.call("Len", items).is(">=", Tla.simple(turn))), stmt.body());
    }
  }

  @Override
  public void task(Stmt.Task stmt) {
    // Nothing in the model.
  }

  @Override
  public void call(Stmt.Call stmt) {
    Map<String, Tla> arguments = new HashMap<>();
    for (int index = 0; index < stmt.arguments().size(); index++) {
      String parameter = stmt.procedure().parameters().get(index).name();
      arguments.put(parameter, nameOnPath(parameter, expressions.of(stmt.arguments().get(index))));
    }
    Map<String, Tla> outer = locals;
    locals = arguments;
    run(stmt.procedure().body());
    locals = outer;
  }
}
