package dev.tetragen.internal.generator.java;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.tetragen.internal.generator.NameScope;
import dev.tetragen.internal.language.model.Address;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.Formula;
import dev.tetragen.internal.language.model.MemberDef;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.Stmt;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.source.Notes;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.lang.model.element.Modifier;

/**
 * Emits the statements of a handler. Members are always named with {@code this}, so locals are
 * free.
 */
final class StatementEmitter implements Stmt.Visitor, JavaExpressions.Symbols {
  final JavaExpressions expressions;

  private final MachineContext machine;
  private final JavaTypes types;
  private final MachineNames names;
  private final CodeBlock.Builder out = CodeBlock.builder();
  private final Map<String, String> locals = new HashMap<>();
  private final List<KnownConditions.Content> contents = new ArrayList<>();
  private final List<KnownConditions.Content> counted;
  private final List<Java> conditions = new ArrayList<>();
  private int openBlocks;
  private NameScope scope;

  private StatementEmitter(
      MachineContext machine, NameScope outer, List<KnownConditions.Content> counted) {
    this.machine = machine;
    this.types = machine.context.types();
    this.names = machine.names;
    this.scope = outer.inner();
    this.counted = counted;
    this.expressions =
        new JavaExpressions(machine.context, new KnownConditions(machine.calls), this);
  }

  /** Runs {@code writer} twice: the first time counts how often each optional value is read. */
  static CodeBlock code(
      MachineContext machine, NameScope scope, Consumer<StatementEmitter> writer) {
    StatementEmitter trial = new StatementEmitter(machine, scope, List.of());
    writer.accept(trial);
    StatementEmitter body = new StatementEmitter(machine, scope, trial.contents);
    writer.accept(body);
    for (; body.openBlocks > 0; body.openBlocks--) {
      body.out.endControlFlow();
    }
    return body.out.build();
  }

  static MethodSpec.Builder method(
      MachineContext machine,
      String name,
      Notes notes,
      List<Expr.Ref> parameters,
      Consumer<StatementEmitter> writer) {
    return method(machine, name, notes, parameters, Modifier.PRIVATE, writer);
  }

  static MethodSpec.Builder method(
      MachineContext machine,
      String name,
      Notes notes,
      List<Expr.Ref> parameters,
      Modifier visibility,
      Consumer<StatementEmitter> writer) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(name)
            .addJavadoc(new Javadoc(notes).build())
            .addModifiers(visibility);
    NameScope scope = machine.context.memberScope();
    StatementEmitter head = new StatementEmitter(machine, scope, List.of());
    parameters.forEach(each -> method.addParameter(head.types.of(each.type()), head.declare(each)));
    return method.addCode(
        code(
            machine,
            scope,
            body -> {
              parameters.forEach(body::declare);
              writer.accept(body);
            }));
  }

  static List<Expr.Ref> locals(List<Field> parameters) {
    return parameters.stream()
        .map(each -> new Expr.Ref(Expr.Scope.LOCAL, each.name(), each.type()))
        .toList();
  }

  @Override
  public String method(Formula function) {
    return machine.method(function.name(), () -> function(function));
  }

  private MethodSpec function(Formula function) {
    String spec = NameScope.capitalized(function.name().namespace().replaceFirst(".*\\.", ""));
    String name = names.freshMethod(NameScope.uncapitalized(function.name().simple()), "In" + spec);
    Type result = function.type().orElseThrow();
    Consumer<StatementEmitter> writer = body -> body.giveBack(function.body(), result);
    return method(
            machine, name, function.notes(), locals(function.parameters().orElseThrow()), writer)
        .addModifiers(Modifier.STATIC)
        .returns(types.of(result))
        .build();
  }

  void giveBack(Expr value, Type type) {
    unwrapOnce(value);
    out.addStatement("return $L", expressions.into(value, type).code());
  }

  /** Makes all that follows depend on a test. Those with no statement between share an if. */
  void onlyIf(Java test) {
    conditions.add(test);
  }

  CodeBlock.Builder out() {
    if (!conditions.isEmpty()) {
      out.beginControlFlow(
          "if ($L)",
          conditions.stream()
              .reduce((left, right) -> left.infix("&&", right))
              .orElseThrow()
              .code());
      openBlocks++;
      conditions.clear();
    }
    return out;
  }

  Java java(Expr expr) {
    return expressions.of(expr);
  }

  void assume(Expr condition) {
    expressions.facts = expressions.facts.given(expressions.facts.simplified(condition));
  }

  /** Declares a local for each optional value in {@code expr} that is read more than once. */
  void unwrapOnce(Expr expr) {
    expr.operands().forEach(this::unwrapOnce);
    KnownConditions facts = expressions.facts;
    if (!(expr instanceof Expr.Unwrap read)
        || facts.contents().containsKey(read.target())
        || !isAtHand(read.target())) {
      return;
    }
    KnownConditions.Content content = new KnownConditions.Content();
    if (!counted.isEmpty() && counted.get(contents.size()).reads > 1) {
      Java value =
          facts.prove(new Expr.IsPresent(read.target()))
              ? java(read)
              : java(read.target()).call("orElse", blank(read.type()));
      String name =
          read.target() instanceof Expr.Member member
              ? member.field().name()
              : ((Expr.Ref) read.target()).name();
      content.local = scope.numbered(NameScope.uncapitalized(name) + "Value");
      content.reads = 1;
      out().addStatement("$T $N = $L", types.of(read.type()), content.local, value.code());
    }
    contents.add(content);
    expressions.facts = facts.with(read.target(), content);
  }

  /** Returns whether it is a name, or a part of one that is there. An answer may not be given. */
  private boolean isAtHand(Expr expr) {
    if (expr instanceof Expr.Ref ref) {
      return !ref.name().contains("$");
    }
    return (expr instanceof Expr.Member
            || (expr instanceof Expr.Unwrap read
                && expressions.facts.prove(new Expr.IsPresent(read.target()))))
        && isAtHand(expr.operands().get(0));
  }

  /** Returns a value for a local that will not be read. */
  private Java blank(Type type) {
    return Java.atom(
        type == Type.Primitive.BOOL ? "false" : types.of(type).isPrimitive() ? "0" : "null");
  }

  /**
   * Returns the Java name of a new local. One that the resolver made up ends in a {@code $} and a
   * number.
   */
  String declare(Expr.Ref local) {
    String name = scope.numbered(NameScope.uncapitalized(local.name().replaceFirst("\\$.*", "")));
    locals.put(local.name(), name);
    return name;
  }

  void emit(List<? extends Stmt> block) {
    for (Stmt stmt : block) {
      out();
      stmt.expressions().forEach(this::unwrapOnce);
      stmt.accept(this);
      expressions.facts = expressions.facts.after(stmt);
    }
  }

  private void nested(Expr condition, List<Stmt> block) {
    NameScope outer = scope;
    KnownConditions before = expressions.facts;
    scope = outer.inner();
    assume(condition);
    emit(block);
    scope = outer;
    expressions.facts = before;
  }

  @Override
  public String parameter(String name) {
    return scope.numbered(NameScope.uncapitalized(name));
  }

  @Override
  public Java reference(Expr.Ref ref) {
    if (expressions.isInLambda()) {
      machine.captured.add(ref.name());
    }
    return ref.scope() == Expr.Scope.LOCAL
        ? Java.name(requireNonNull(locals.get(ref.name())))
        : Java.atom(
            MemberDef.holdsViews(ref.type()) ? "this.$N.view()" : "this.$N",
            names.value(ref.name()));
  }

  private CodeBlock invocation(ProcessDef.Hook hook, List<Expr> arguments) {
    return expressions.invocation(names.hook(hook.name()), arguments, hook.parameters()).code();
  }

  @Override
  public void let(Stmt.Let stmt) {
    Type type = stmt.local().type();
    Java value = expressions.into(stmt.value(), type);
    out.addStatement("$T $N = $L", types.of(type), declare(stmt.local()), value.code());
  }

  @Override
  public void ask(Stmt.Ask stmt) {
    if (stmt.isReplaced()) {
      answer(stmt);
      return;
    }
    callHook(stmt);
    // The trial run has found those that a lambda reads, which must not be assigned twice.
    if (machine.captured.contains(stmt.local().name())) {
      declareIf(Expr.Literal.TRUE, stmt.local(), stmt.local());
    }
  }

  private void callHook(Stmt.Ask stmt) {
    Type type = stmt.local().type();
    TypeName java = types.of(type);
    CodeBlock call =
        expressions.given(stmt.when(), () -> invocation(stmt.hook(), stmt.arguments()));
    String answer = declare(stmt.local());
    if (stmt.when().equals(Expr.Literal.TRUE)) {
      out.addStatement("$T $N = $L", java, answer, call);
      new TypeChecks(types, out, scope).admit(type, answer);
      return;
    }
    out.addStatement("$T $N = $L", java, answer, blank(type).code());
    out.beginControlFlow("if ($L)", java(stmt.when()).code()).addStatement("$N = $L", answer, call);
    new TypeChecks(types, out, scope).admit(type, answer);
    out.endControlFlow();
  }

  /** An argument that does not fit is a fault, whether or not the answer reads it. */
  private void answer(Stmt.Ask stmt) {
    for (int index = 0; index < stmt.arguments().size(); index++) {
      Field parameter = stmt.hook().parameters().get(index);
      Expr argument = stmt.arguments().get(index);
      if (argument.canFault()) {
        declareIf(
            stmt.when(),
            new Expr.Ref(Expr.Scope.LOCAL, parameter.name() + "$checked", parameter.type()),
            argument);
      }
    }
    declareIf(stmt.when(), stmt.local(), stmt.answer().orElseThrow());
  }

  private void declareIf(Expr when, Expr.Ref local, Expr value) {
    Java given = expressions.given(when, () -> expressions.into(value, local.type()));
    Java chosen =
        when.equals(Expr.Literal.TRUE) ? given : java(when).choose(given, blank(local.type()));
    out.addStatement("$T $N = $L", types.of(local.type()), declare(local), chosen.code());
  }

  @Override
  public void require(Stmt.Require stmt) {
    if (!expressions.facts.prove(stmt.condition())) {
      out.addStatement(
          "$T.require($L,$W$S)",
          RuntimeTypes.CHECKS,
          java(stmt.condition()).code(),
          stmt.complaint());
      assume(stmt.condition());
    }
  }

  @Override
  public void assign(Stmt.Assign stmt) {
    out.addStatement(
        "this.$N = $L",
        names.value(stmt.variable().name()),
        expressions.into(stmt.value(), stmt.variable().type()).code());
  }

  @Override
  public void send(Stmt.Send stmt) {
    if (stmt.address() == Address.GROUP) {
      Java broadcasts = Java.atom("this.$N", names.broadcasts(stmt.port().name()));
      Java message = java(stmt.message());
      out.addStatement(
          stmt.peer()
              .map(group -> broadcasts.call("send", message, items(group)))
              .orElseGet(() -> broadcasts.call("send", message))
              .code());
      return;
    }
    Java ports = Java.atom("this.$N", names.port(stmt.port().name()));
    Java port =
        stmt.peer().map(peer -> ports.call("get", expressions.as(peer, Repr.INT))).orElse(ports);
    out.addStatement(port.call("send", java(stmt.message())).code());
  }

  @Override
  public void goTo(Stmt.Goto stmt) {
    out.addStatement("moveTo($T.$N)", names.stateClass(), names.state(stmt.state()));
  }

  @Override
  public void setTimer(Stmt.SetTimer stmt) {
    out.addStatement(
        "this.$N.$N($L)",
        names.timer(stmt.timer()),
        stmt.running() ? "set" : "reset",
        stmt.delay().map(this::duration).orElse(CodeBlock.of("")));
  }

  private CodeBlock duration(Stmt.Delay delay) {
    // The factories of Duration are named after the units: ofMillis, ofSeconds.
    return CodeBlock.of("$T.of$L($L)", Duration.class, delay.unit(), java(delay.amount()).code());
  }

  @Override
  public void branch(Stmt.If stmt) {
    List<Stmt.If> chain = new ArrayList<>(List.of(stmt));
    List<Stmt> rest = stmt.otherwise();
    while (rest.size() == 1 && rest.get(0) instanceof Stmt.If next) {
      unwrapOnce(next.condition());
      chain.add(next);
      rest = next.otherwise();
    }
    KnownConditions before = expressions.facts;
    String keyword = "if";
    for (Stmt.If each : chain) {
      out.add("$L ($L) {\n$>", keyword, java(each.condition()).code());
      nested(each.condition(), each.then());
      out.unindent();
      assume(each.condition().negated());
      keyword = "} else if";
    }
    if (!rest.isEmpty()) {
      out.add("} else {\n$>");
      nested(Expr.Literal.TRUE, rest);
      out.unindent();
    }
    out.add("}\n");
    expressions.facts = before;
  }

  @Override
  public void loop(Stmt.For stmt) {
    Java items = items(stmt.container());
    out.beginControlFlow(
        "for ($T $N : $L)", types.of(stmt.item().type()), declare(stmt.item()), items.code());
    // The body also runs after itself.
    expressions.facts = expressions.facts.after(stmt);
    nested(Expr.Literal.TRUE, stmt.body());
    out.endControlFlow();
  }

  private Java items(Expr container) {
    return container.type() instanceof Type.MapOf
        ? java(container).call("keySet")
        : java(container);
  }

  @Override
  public void task(Stmt.Task stmt) {
    out.addStatement(invocation(stmt.hook(), stmt.arguments()));
  }

  @Override
  public void call(Stmt.Call stmt) {
    String method = names.procedure(stmt.procedure().name());
    out.addStatement(
        expressions.invocation(method, stmt.arguments(), stmt.procedure().parameters()).code());
  }

  @Override
  public void order(Stmt.Order stmt) {
    Java order = new OrderEmitter(machine, expressions, out, scope).emit(stmt);
    if (stmt.refused().isEmpty()) {
      out.addStatement(order.code());
    } else if (stmt.hasElse()) {
      out.beginControlFlow("if ($L)", order.not().code());
      nested(Expr.Literal.TRUE, stmt.refused());
      out.endControlFlow();
    } else {
      String complaint = ((Stmt.Require) stmt.refused().get(0)).complaint();
      out.addStatement("$T.require($L,$W$S)", RuntimeTypes.CHECKS, order.code(), complaint);
    }
  }
}
