package dev.tetragen.internal.generator.reduce;

import static java.util.Objects.requireNonNull;

import dev.tetragen.internal.language.interpret.SmallTypes;
import dev.tetragen.internal.language.model.Address;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.Stmt;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.model.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Runs a handler on shapes instead of values. It notes what the handler makes possible, and gives
 * the handler without what cannot happen.
 */
final class HandlerFolder implements Stmt.Visitor {
  private final SystemDef system;
  private final SystemDef.Instance instance;
  private final PossibleValues possible;
  private final ConstantFolder folder = new ConstantFolder(this::shapeOf);
  private Map<String, ValueSet> variables = new HashMap<>();
  private Map<String, ValueSet> locals = new HashMap<>();
  private List<Stmt> written = new ArrayList<>();

  HandlerFolder(SystemDef system, SystemDef.Instance instance, PossibleValues possible) {
    this.system = system;
    this.instance = instance;
    this.possible = possible;
    for (ProcessDef.Variable variable : instance.process().variables()) {
      String name = variable.field().name();
      variables.put(name, possible.variable(instance.name(), name));
    }
  }

  void define(Expr.Ref local, ValueSet shape) {
    locals.put(local.name(), shape);
  }

  ConstantFolder.Folded fold(Expr expr) {
    return folder.fold(expr);
  }

  List<Stmt> fold(List<? extends Stmt> block) {
    List<Stmt> outer = written;
    written = new ArrayList<>();
    block.forEach(stmt -> stmt.accept(this));
    List<Stmt> folded = written;
    written = outer;
    return folded;
  }

  /** Ends the step. */
  void store() {
    for (ProcessDef.Variable variable : instance.process().variables()) {
      Field field = variable.field();
      possible.store(instance, field, requireNonNull(variables.get(field.name())));
    }
  }

  private ValueSet shapeOf(Expr name) {
    Expr.Ref ref = (Expr.Ref) name;
    return switch (ref.scope()) {
      case PARAMETER -> ValueSet.of(requireNonNull(instance.arguments().get(ref.name())));
      case VARIABLE -> requireNonNull(variables.get(ref.name()));
      case LOCAL, FIELD -> requireNonNull(locals.get(ref.name()));
    };
  }

  private void merge(Map<String, ValueSet> otherWay) {
    for (ProcessDef.Variable variable : instance.process().variables()) {
      Field field = variable.field();
      variables.merge(
          field.name(),
          requireNonNull(otherWay.get(field.name())),
          (own, other) -> other.or(field.type(), own));
    }
  }

  @Override
  public void let(Stmt.Let stmt) {
    ConstantFolder.Folded value = fold(stmt.value());
    define(stmt.local(), value.shape());
    written.add(new Stmt.Let(stmt.position(), stmt.local(), value.expr()));
  }

  @Override
  public void ask(Stmt.Ask stmt) {
    Optional<ConstantFolder.Folded> answer = stmt.answerIn(instance).map(this::fold);
    written.add(
        new Stmt.Ask(
            stmt.position(),
            stmt.local(),
            stmt.hook(),
            folder.foldAll(stmt.arguments()),
            fold(stmt.when()).expr(),
            answer.map(ConstantFolder.Folded::expr)));
    define(
        stmt.local(),
        answer
            .map(ConstantFolder.Folded::shape)
            .orElseGet(
                () ->
                    ValueSet.of(
                        stmt.local().type(),
                        SmallTypes.answersOf(instance, stmt.hook()).orElseThrow())));
  }

  @Override
  public void require(Stmt.Require stmt) {
    Expr condition = fold(stmt.condition()).expr();
    if (!condition.equals(Expr.Literal.TRUE)) {
      written.add(new Stmt.Require(stmt.position(), condition, stmt.subject()));
    }
  }

  @Override
  public void assign(Stmt.Assign stmt) {
    ConstantFolder.Folded value = fold(stmt.value());
    variables.put(stmt.variable().name(), value.shape());
    written.add(new Stmt.Assign(stmt.position(), stmt.variable(), value.expr()));
  }

  @Override
  public void send(Stmt.Send stmt) {
    ConstantFolder.Folded message = fold(stmt.message());
    Optional<ConstantFolder.Folded> peer = stmt.peer().map(this::fold);
    ValueSet peers =
        peer.map(ConstantFolder.Folded::shape)
            .map(to -> stmt.address() == Address.GROUP ? to.part(ValueParts.ITEM) : to)
            .orElse(ValueSet.any());
    StructDef type = (StructDef) stmt.message().type();
    for (SystemDef.Channel channel : system.channels()) {
      if (channel.from().is(instance.name(), stmt.port().name())
          && channel.carries(type)
          && peers.mayBe(Value.of(channel.from().peer()))) {
        possible.send(channel.to(), type, stmt.address(), message.shape());
      }
    }
    for (SystemDef.Watch watch : system.watches()) {
      if (watch.showsOutput(instance, stmt.port(), type)
          && peers.mayBe(Value.of(watch.watched().peer()))) {
        possible.send(watch.to(), type, stmt.address(), message.shape());
      }
    }
    written.add(
        new Stmt.Send(
            stmt.position(),
            message.expr(),
            stmt.port(),
            peer.map(ConstantFolder.Folded::expr),
            stmt.address()));
  }

  @Override
  public void goTo(Stmt.Goto stmt) {
    possible.enter(instance, stmt.state());
    written.add(stmt);
  }

  @Override
  public void setTimer(Stmt.SetTimer stmt) {
    if (stmt.running()) {
      possible.start(instance, stmt.timer());
    }
    if (possible.mayRun(instance, stmt.timer())) {
      written.add(stmt);
    }
  }

  @Override
  public void branch(Stmt.If stmt) {
    ConstantFolder.Folded test = fold(stmt.condition());
    if (!test.canFault() && !(test.shape().mayBe(true) && test.shape().mayBe(false))) {
      written.addAll(fold(test.shape().mayBe(true) ? stmt.then() : stmt.otherwise()));
      return;
    }
    Map<String, ValueSet> before = new HashMap<>(variables);
    List<Stmt> then = fold(stmt.then());
    Map<String, ValueSet> afterThen = variables;
    variables = before;
    written.add(new Stmt.If(stmt.position(), test.expr(), then, fold(stmt.otherwise())));
    merge(afterThen);
  }

  @Override
  public void loop(Stmt.For stmt) {
    ConstantFolder.Folded container = fold(stmt.container());
    if (container.expr() instanceof Expr.Literal known) {
      for (Value item : known.value().elements()) {
        define(stmt.item(), ValueSet.of(item));
        written.addAll(fold(stmt.body()));
      }
      return;
    }
    if (container.shape().longest() == 0 && !container.canFault()) {
      return;
    }
    Map<String, ValueSet> before;
    List<Stmt> body;
    do {
      before = new HashMap<>(variables);
      define(stmt.item(), container.shape().part(ValueParts.ITEM));
      body = fold(stmt.body());
      merge(before);
    } while (!variables.equals(before));
    written.add(
        new Stmt.For(
            stmt.position(),
            stmt.item(),
            container.expr(),
            body,
            Math.min(stmt.turns(), container.shape().longest())));
  }

  @Override
  public void task(Stmt.Task stmt) {
    written.add(new Stmt.Task(stmt.position(), stmt.hook(), folder.foldAll(stmt.arguments())));
  }

  @Override
  public void call(Stmt.Call stmt) {
    List<ConstantFolder.Folded> arguments = stmt.arguments().stream().map(this::fold).toList();
    Map<String, ValueSet> outer = locals;
    locals = new HashMap<>();
    for (int index = 0; index < arguments.size(); index++) {
      locals.put(stmt.procedure().parameters().get(index).name(), arguments.get(index).shape());
    }
    written.add(
        Copies.call(
            stmt,
            arguments.stream().map(ConstantFolder.Folded::expr).toList(),
            fold(stmt.procedure().body())));
    locals = outer;
  }

  @Override
  public void order(Stmt.Order stmt) {
    throw new IllegalArgumentException("a system has its blocks as ordinary processes");
  }
}
