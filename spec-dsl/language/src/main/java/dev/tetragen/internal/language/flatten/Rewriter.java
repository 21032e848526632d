package dev.tetragen.internal.language.flatten;

import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.Rule;
import dev.tetragen.internal.language.model.Stmt;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Copies statements. A subclass says what changes. A procedure that calls share stays shared. */
abstract class Rewriter implements Stmt.Visitor {
  private final IdentityHashMap<ProcessDef.Procedure, ProcessDef.Procedure> procedures =
      new IdentityHashMap<>();
  private List<Stmt> out = new ArrayList<>();

  Expr of(Expr expr) {
    return expr;
  }

  final List<Expr> all(List<Expr> exprs) {
    return exprs.stream().map(this::of).toList();
  }

  final List<Stmt> block(List<? extends Stmt> block) {
    List<Stmt> outer = out;
    out = new ArrayList<>();
    block.forEach(stmt -> stmt.accept(this));
    List<Stmt> copy = List.copyOf(out);
    out = outer;
    return copy;
  }

  final Rule rule(Rule old) {
    return new Rule(
        old.position(),
        old.notes(),
        old.declaredIn(),
        old.kind(),
        old.states(),
        old.input(),
        old.port(),
        old.onlyPeer(),
        old.address(),
        old.carried(),
        old.binder(),
        old.peer(),
        questions(old.questions()),
        of(old.guard()),
        block(old.body()));
  }

  final List<Stmt.Ask> questions(List<Stmt.Ask> old) {
    return block(old).stream().map(Stmt.Ask.class::cast).toList();
  }

  final void emit(Stmt stmt) {
    out.add(stmt);
  }

  final void emit(List<Stmt> block) {
    out.addAll(block);
  }

  /** Returns the parameters that each procedure gains at its end. Each call hands its own on. */
  List<Field> passedOn() {
    return List.of();
  }

  @Override
  public void let(Stmt.Let stmt) {
    emit(new Stmt.Let(stmt.position(), stmt.local(), of(stmt.value())));
  }

  @Override
  public void ask(Stmt.Ask stmt) {
    emit(
        new Stmt.Ask(
            stmt.position(),
            stmt.local(),
            stmt.hook(),
            all(stmt.arguments()),
            of(stmt.when()),
            stmt.answer().map(this::of)));
  }

  @Override
  public void require(Stmt.Require stmt) {
    emit(new Stmt.Require(stmt.position(), of(stmt.condition()), stmt.subject(), stmt.complaint()));
  }

  @Override
  public void assign(Stmt.Assign stmt) {
    emit(new Stmt.Assign(stmt.position(), stmt.variable(), of(stmt.value())));
  }

  @Override
  public void send(Stmt.Send stmt) {
    emit(
        new Stmt.Send(
            stmt.position(),
            of(stmt.message()),
            stmt.port(),
            stmt.peer().map(this::of),
            stmt.address()));
  }

  @Override
  public void goTo(Stmt.Goto stmt) {
    emit(stmt);
  }

  /** A model has no durations. */
  @Override
  public void setTimer(Stmt.SetTimer stmt) {
    emit(new Stmt.SetTimer(stmt.position(), stmt.timer(), stmt.running(), Optional.empty()));
  }

  @Override
  public void branch(Stmt.If stmt) {
    emit(
        new Stmt.If(
            stmt.position(), of(stmt.condition()), block(stmt.then()), block(stmt.otherwise())));
  }

  @Override
  public void loop(Stmt.For stmt) {
    emit(new Stmt.For(stmt.position(), stmt.item(), of(stmt.container()), block(stmt.body())));
  }

  @Override
  public void task(Stmt.Task stmt) {
    emit(new Stmt.Task(stmt.position(), stmt.hook(), all(stmt.arguments())));
  }

  @Override
  public void call(Stmt.Call stmt) {
    ProcessDef.Procedure old = stmt.procedure();
    ProcessDef.Procedure copy = procedures.get(old);
    if (copy == null) {
      List<Field> parameters =
          Stream.concat(old.parameters().stream(), passedOn().stream()).toList();
      copy =
          new ProcessDef.Procedure(
              old.name(), old.notes(), old.position(), parameters, block(old.body()));
      procedures.put(old, copy);
    }
    List<Expr> arguments = new ArrayList<>(all(stmt.arguments()));
    passedOn().forEach(each -> arguments.add(Terms.local(each)));
    emit(new Stmt.Call(stmt.position(), copy, List.copyOf(arguments)));
  }

  @Override
  public void order(Stmt.Order stmt) {
    throw new IllegalArgumentException("only a block gives orders");
  }
}
