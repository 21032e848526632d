package dev.tetragen.internal.generator.java;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.tetragen.internal.generator.NameScope;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.Stmt;
import dev.tetragen.internal.language.model.Type;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Emits the statements of a handler. Members are always named with {@code this}, so locals are
 * free.
 */
final class StatementEmitter implements Stmt.Visitor {
  private final JavaTypes types;
  private final MachineNames names;
  private final JavaExpressions expressions;
  private final CodeBlock.Builder out = CodeBlock.builder();
  private final Map<String, String> locals = new HashMap<>();
  private NameScope scope;

  StatementEmitter(Context context, MachineNames names, NameScope scope) {
    this.types = context.types();
    this.names = names;
    this.scope = scope;
    this.expressions = new JavaExpressions(context, this::reference);
  }

  CodeBlock.Builder out() {
    return out;
  }

  Java java(Expr expr) {
    return expressions.of(expr);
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
    block.forEach(stmt -> stmt.accept(this));
  }

  private void nested(List<Stmt> block) {
    NameScope outer = scope;
    scope = outer.inner();
    emit(block);
    scope = outer;
  }

  private Java reference(Expr.Ref ref) {
    return ref.scope() == Expr.Scope.LOCAL
        ? Java.name(requireNonNull(locals.get(ref.name())))
        : Java.atom("this.$N", names.value(ref.name()));
  }

  private CodeBlock invocation(String method, List<Expr> arguments, List<Field> parameters) {
    return CodeBlock.of("$N($L)", method, Java.list(expressions.arguments(arguments, parameters)));
  }

  @Override
  public void let(Stmt.Let stmt) {
    Type type = stmt.local().type();
    Java value = expressions.as(stmt.value(), type);
    out.addStatement("$T $N = $L", types.of(type), declare(stmt.local()), value.code());
  }

  @Override
  public void ask(Stmt.Ask stmt) {
    Type type = stmt.local().type();
    TypeName java = types.of(type);
    CodeBlock call =
        invocation(names.hook(stmt.hook().name()), stmt.arguments(), stmt.hook().parameters());
    String answer = declare(stmt.local());
    if (stmt.when().equals(Expr.Literal.TRUE)) {
      out.addStatement("$T $N = $L", java, answer, call);
      new TypeChecks(types, out, scope).admit(type, answer);
      return;
    }
    out.addStatement(
        "$T $N = $L",
        java,
        answer,
        type == Type.Primitive.BOOL ? "false" : java.isPrimitive() ? "0" : "null");
    out.beginControlFlow("if ($L)", java(stmt.when()).code()).addStatement("$N = $L", answer, call);
    new TypeChecks(types, out, scope).admit(type, answer);
    out.endControlFlow();
  }

  @Override
  public void require(Stmt.Require stmt) {
    out.addStatement(
        "$T.require($L,$W$S)",
        RuntimeTypes.CHECKS,
        java(stmt.condition()).code(),
        stmt.subject() + " needs a value that is absent");
  }

  @Override
  public void assign(Stmt.Assign stmt) {
    out.addStatement(
        "this.$N = $L",
        names.value(stmt.variable().name()),
        expressions.as(stmt.value(), stmt.variable().type()).code());
  }

  @Override
  public void send(Stmt.Send stmt) {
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
    out.beginControlFlow("if ($L)", java(stmt.condition()).code());
    nested(stmt.then());
    List<Stmt> rest = stmt.otherwise();
    while (rest.size() == 1 && rest.get(0) instanceof Stmt.If next) {
      out.nextControlFlow("else if ($L)", java(next.condition()).code());
      nested(next.then());
      rest = next.otherwise();
    }
    if (!rest.isEmpty()) {
      out.nextControlFlow("else");
      nested(rest);
    }
    out.endControlFlow();
  }

  @Override
  public void loop(Stmt.For stmt) {
    Java container = java(stmt.container());
    Java items =
        stmt.container().type() instanceof Type.MapOf ? container.call("keySet") : container;
    out.beginControlFlow(
        "for ($T $N : $L)", types.of(stmt.item().type()), declare(stmt.item()), items.code());
    nested(stmt.body());
    out.endControlFlow();
  }

  @Override
  public void task(Stmt.Task stmt) {
    out.addStatement(
        invocation(names.hook(stmt.hook().name()), stmt.arguments(), stmt.hook().parameters()));
  }

  @Override
  public void call(Stmt.Call stmt) {
    out.addStatement(
        invocation(
            names.procedure(stmt.procedure().name()),
            stmt.arguments(),
            stmt.procedure().parameters()));
  }
}
