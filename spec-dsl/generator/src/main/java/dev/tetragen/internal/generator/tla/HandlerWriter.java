package dev.tetragen.internal.generator.tla;

import dev.tetragen.internal.generator.NameScope;
import dev.tetragen.internal.generator.reduce.Need;
import dev.tetragen.internal.language.interpret.SmallTypes;
import dev.tetragen.internal.language.model.Address;
import dev.tetragen.internal.language.model.Carried;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.IndexedName;
import dev.tetragen.internal.language.model.Input;
import dev.tetragen.internal.language.model.Rule;
import dev.tetragen.internal.language.model.Stmt;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.Value;
import dev.tetragen.internal.language.simulate.Envelope;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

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
  private final QueueGrowth growth = new QueueGrowth();
  private final Sightings sightings = new Sightings();
  private final List<String> headings = new ArrayList<>();
  private Locals locals;
  private Tla path = Tla.TRUE;

  HandlerWriter(Translation context, SystemDef.Instance instance, NameScope bound) {
    this.context = context;
    this.instance = instance;
    this.bound = bound;
    this.locals = new Locals(instance);
    this.expressions = new TlaExpressions(context, this::reference);
  }

  /** Returns a writer for a branch: it goes on from here, and its names end with it. */
  HandlerWriter fork() {
    HandlerWriter copy = new HandlerWriter(context, instance, bound.inner());
    copy.fields.putAll(fields);
    copy.others.putAll(others);
    copy.growth.addAll(growth);
    copy.locals.addAll(locals);
    copy.sightings.addAll(sightings);
    return copy;
  }

  void define(Expr.Ref local, Tla value) {
    locals.define(local.name(), value, Optional.empty());
  }

  void defineKnown(Expr.Ref local, Value value) {
    locals.define(
        local.name(),
        name(local.name(), context.constant(local.type(), value, Need.WHOLE)),
        Optional.of(value));
  }

  /** Gives a variable of the module its value after the step. */
  void change(Tla variable, Tla value) {
    others.put(variable, value);
  }

  /** Returns the guard of a rule, after adding the questions that it asks to the headings. */
  Tla guard(Rule rule, Tla applies, Tla message) {
    Tla carries =
        rule.carried()
            .map(
                carried -> find(carried, applies, ((Input.AtPort) rule.input()).message(), message))
            .orElse(applies);
    path = carries;
    rule.questions().forEach(this::ask);
    path = Tla.TRUE;
    return carries.and(expressions.of(rule.guard()));
  }

  private Tla find(Carried carried, Tla applies, StructDef type, Tla message) {
    Tla all = applies.choose(new CarriedLookup(context, carried).in(type, message), Tla.EMPTY);
    Tla found = carried.binder().map(binder -> name(binder.name(), all)).orElse(all);
    carried.binder().ifPresent(binder -> define(binder, found.at(1)));
    return found.is("#", Tla.EMPTY);
  }

  /** Returns the lines that bind the names used so far, and forgets them. */
  List<String> takeHeadings() {
    List<String> taken = List.copyOf(headings);
    headings.clear();
    return taken;
  }

  /** Returns the rest of the step: {@code block}, then the new state. */
  TlaBlock finish(List<Stmt> block, Tla fired) {
    if (!block.isEmpty() && block.get(block.size() - 1) instanceof Stmt.If last) {
      run(block.subList(0, block.size() - 1));
      Optional<List<Stmt>> decided = decided(last);
      if (decided.isPresent()) {
        return finish(decided.get(), fired);
      }
      guardRange(last);
      return TlaBlock.ifThenElse(
              expressions.of(last.condition()),
              fork().finish(last.then(), fired),
              fork().finish(last.otherwise(), fired))
          .under(headings);
    }
    run(block);
    headings.addAll(growth.bounds(context));
    sightings.follow(context, bound, this::include);
    return commit(fired).under(headings);
  }

  /** Shows a monitor the input of this step. */
  void show(InputSource toMonitor, Tla message) {
    sightings.add(toMonitor, Tla.TRUE, message);
  }

  /** Makes what a monitor does a part of this step. */
  private void include(HandlerWriter monitor) {
    List<String> updates = monitor.updates();
    headings.addAll(monitor.headings);
    if (!updates.isEmpty()) {
      Tla self = context.names.instance(monitor.instance.name());
      change(self, Tla.closed("[" + self + " EXCEPT " + String.join(", ", updates) + "]"));
    }
  }

  private List<String> updates() {
    fields.computeIfPresent(TlaNames.STATE, this::name);
    return new DeadVariables(context, instance)
        .resetAfter(fields).entrySet().stream()
            .map(each -> "!." + each.getKey() + " = " + each.getValue())
            .toList();
  }

  /** Returns the branch that is taken, if that is always the same in this system. */
  private Optional<List<Stmt>> decided(Stmt.If stmt) {
    return locals
        .valueOf(stmt.condition())
        .map(holds -> holds.isTrue() ? stmt.then() : stmt.otherwise());
  }

  private TlaBlock commit(Tla fired) {
    Tla self = context.names.instance(instance.name());
    List<TlaBlock> parts = new ArrayList<>();
    List<Tla> unchanged = new ArrayList<>(context.names.variables());
    List<String> updates = updates();
    if (!updates.isEmpty()) {
      parts.add(TlaBlock.enclose(self + "' = [" + self + " EXCEPT ", updates, "]"));
      unchanged.remove(self);
    }
    others.forEach(
        (variable, value) -> parts.add(TlaBlock.of(variable + "' = " + value.operand())));
    unchanged.removeAll(others.keySet());
    unchanged.add(Tla.simple("fault"));
    parts.add(TlaBlock.of("UNCHANGED " + Tla.tuple(unchanged)));
    parts.add(TlaBlock.of(fired));
    return TlaBlock.conjunction(parts);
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
    return Tla.all(exprs.stream().map(new RangeSafety(context, expressions)::of).toList());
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
              + context.rangeFinding(stmt, instance)
              + ") ELSE");
    }
  }

  private Tla reference(Expr.Ref ref) {
    return switch (ref.scope()) {
      case PARAMETER -> context.names.parameter(instance.name(), ref.name());
      case VARIABLE -> field(context.names.variable(instance.process(), ref.name()));
      case LOCAL, FIELD -> locals.get(ref.name());
    };
  }

  /** A new value is named only when it is read: most are just stored. */
  Tla field(String name) {
    fields.computeIfPresent(name, this::name);
    return fields.getOrDefault(name, context.names.instance(instance.name()).field(name));
  }

  private Tla current(Tla variable) {
    return others.getOrDefault(variable, variable);
  }

  Tla name(String hint, Tla value) {
    return value.form() == Tla.Form.SIMPLE ? value : choose(hint, Tla.set(List.of(value)));
  }

  private Tla choose(String hint, Tla options) {
    String name =
        bound.numbered(NameScope.uncapitalized(IndexedName.asWord(hint.replaceFirst("\\$.*", ""))));
    headings.add("\\E " + name + " \\in " + options.operand() + " :");
    return Tla.simple(name);
  }

  /** Names a value that is read only on the current path; off it, any will do. */
  private Tla nameOnPath(String hint, Tla value) {
    return value.form() == Tla.Form.SIMPLE ? value : name(hint, path.choose(value, Tla.FALSE));
  }

  void setField(String name, Tla value) {
    fields.put(name, path.equals(Tla.TRUE) ? value : path.choose(value, field(name)));
  }

  void under(Tla condition, List<Stmt> block) {
    under(condition, () -> run(block));
  }

  private void under(Tla condition, Runnable work) {
    Tla outer = path;
    path = condition;
    work.run();
    path = outer;
  }

  @Override
  public void let(Stmt.Let stmt) {
    bind(locals, stmt.local().name(), stmt.value());
  }

  private void bind(Locals target, String name, Expr value) {
    target.define(name, nameOnPath(name, expressions.of(value)), locals.valueOf(value));
  }

  @Override
  public void ask(Stmt.Ask stmt) {
    Tla when = expressions.of(stmt.when());
    faultUnless(safety(List.of(stmt.when())).and(when.implies(safety(stmt.arguments()))), stmt);
    Optional<Expr> answer = stmt.answerIn(instance);
    if (answer.isPresent()) {
      under(path.and(when), () -> bind(locals, stmt.local().name(), answer.get()));
      return;
    }
    Type type = stmt.local().type();
    List<Value> values = SmallTypes.answersOf(instance, stmt.hook()).orElseThrow();
    if (values.size() == 1) {
      defineKnown(stmt.local(), values.get(0));
      return;
    }
    List<Tla> answers =
        values.stream().map(value -> context.constant(type, value, Need.WHOLE)).toList();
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
    String name = stmt.variable().name();
    setField(
        context.names.variable(instance.process(), name),
        new Projection(context, expressions)
            .of(stmt.value(), context.reduction.ofVariable(instance, name)));
  }

  @Override
  public void send(Stmt.Send stmt) {
    StructDef type = (StructDef) stmt.message().type();
    context.system.watches().stream()
        .filter(watch -> watch.showsOutput(instance, stmt.port(), type))
        .forEach(watch -> showOutput(watch, stmt, type));
    for (int index = 0; index < context.system.channels().size(); index++) {
      SystemDef.Channel channel = context.system.channels().get(index);
      Tla chosen =
          channel.from().is(instance.name(), stmt.port().name()) && channel.carries(type)
              ? reaches(stmt, channel.from().peer())
              : Tla.FALSE;
      if (!chosen.equals(Tla.FALSE) && channel.limitsAPool()) {
        headings.add(
            "IF "
                + path
                + " THEN Full("
                + Tla.string(context.names.queue(index).text())
                + ") ELSE");
      } else if (!chosen.equals(Tla.FALSE)) {
        Tla queue = context.names.queue(index);
        Tla kept =
            new Projection(context, expressions)
                .of(stmt.message(), context.reduction.ofMessage(channel.to(), type));
        Tla message = context.entries(index).of(type, kept, stmt.address(), Envelope.Standing.SENT);
        Tla sent = path.and(chosen);
        Tla before = sent.equals(Tla.TRUE) ? current(queue) : name("queue", current(queue));
        growth.grow(index, before, sent);
        change(queue, sent.choose(Tla.call("Append", before, message), before));
      }
    }
  }

  private void showOutput(SystemDef.Watch watch, Stmt.Send stmt, StructDef type) {
    InputSource source = InputSource.seen(watch, type, stmt.address());
    Tla chosen = source.rules().isEmpty() ? Tla.FALSE : reaches(stmt, watch.watched().peer());
    if (!chosen.equals(Tla.FALSE)) {
      Tla kept =
          new Projection(context, expressions)
              .of(stmt.message(), context.reduction.ofMessage(watch.to(), type));
      sightings.add(source, name("seen", path.and(chosen)), nameOnPath("shown", kept));
    }
  }

  private Tla reaches(Stmt.Send stmt, int peer) {
    if (stmt.peer().isEmpty()) {
      return Tla.TRUE;
    }
    Expr to = stmt.peer().get();
    if (stmt.address() == Address.GROUP) {
      return locals
          .valueOf(to)
          .map(group -> group.elements().contains(Value.of(peer)) ? Tla.TRUE : Tla.FALSE)
          .orElseGet(() -> Tla.simple(peer).is("\\in", expressions.asSet(to)));
    }
    if (!locals.mayEqual(to, peer)) {
      return Tla.FALSE;
    }
    return locals.valueOf(to).isPresent() ? Tla.TRUE : expressions.of(to).is("=", Tla.simple(peer));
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
    Optional<List<Stmt>> decided = decided(stmt);
    if (decided.isPresent()) {
      run(decided.get());
      return;
    }
    Tla taken = name("taken", path.and(expressions.of(stmt.condition())));
    Tla skipped = path.and(taken.not());
    under(taken, stmt.then());
    under(skipped, stmt.otherwise());
  }

  @Override
  public void loop(Stmt.For stmt) {
    Optional<Value> known = locals.valueOf(stmt.container());
    if (known.isPresent()) {
      for (Value item : known.get().elements()) {
        defineKnown(stmt.item(), item);
        run(stmt.body());
      }
      return;
    }
    Tla items = nameOnPath("items", expressions.asSequence(stmt.container()));
    Tla outer = path;
    for (int turn = 1; turn <= stmt.turns(); turn++) {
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
    Locals arguments = new Locals(instance);
    for (int index = 0; index < stmt.arguments().size(); index++) {
      String parameter = stmt.procedure().parameters().get(index).name();
      bind(arguments, parameter, stmt.arguments().get(index));
    }
    Locals outer = locals;
    locals = arguments;
    run(stmt.procedure().body());
    locals = outer;
  }

  @Override
  public void order(Stmt.Order stmt) {
    throw new IllegalArgumentException("a system has its blocks as ordinary processes");
  }
}
