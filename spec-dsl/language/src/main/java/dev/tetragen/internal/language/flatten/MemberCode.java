package dev.tetragen.internal.language.flatten;

import static dev.tetragen.internal.language.flatten.Terms.and;
import static dev.tetragen.internal.language.flatten.Terms.below;
import static dev.tetragen.internal.language.flatten.Terms.empty;
import static dev.tetragen.internal.language.flatten.Terms.field;
import static dev.tetragen.internal.language.flatten.Terms.local;
import static dev.tetragen.internal.language.flatten.Terms.none;
import static dev.tetragen.internal.language.flatten.Terms.onlyIf;
import static dev.tetragen.internal.language.flatten.Terms.substituted;
import static dev.tetragen.internal.language.flatten.Terms.variable;

import dev.tetragen.internal.language.model.Address;
import dev.tetragen.internal.language.model.BlockDef;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.Stmt;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.Value;
import dev.tetragen.internal.language.source.Notes;
import dev.tetragen.internal.language.source.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Rewrites the statements of a member's process. They work on the slot in {@link #slot}, and the
 * block's handlers stand for their hooks and outputs.
 */
final class MemberCode extends Rewriter {
  final Expr.Ref slot;
  private final Slots slots;
  private final BlockDef.Wiring wiring;
  private final BlockCode block;
  private final Map<String, Field> groups = new LinkedHashMap<>();

  MemberCode(Slots slots, BlockDef.Wiring wiring, BlockCode block) {
    this.slots = slots;
    this.wiring = wiring;
    this.block = block;
    this.slot = local("slot$", slots.slotType);
  }

  /** Returns the variables in which the statements so far gather the recipients of a broadcast. */
  List<ProcessDef.Variable> variables() {
    return groups.values().stream()
        .map(each -> new ProcessDef.Variable(each, empty(each.type())))
        .toList();
  }

  @Override
  List<Field> passedOn() {
    return List.of(field(slot.name(), slot.type(), slots.member.position()));
  }

  @Override
  Expr of(Expr expr) {
    return expr instanceof Expr.Ref ref && ref.scope() != Expr.Scope.LOCAL
        ? slots.value(ref.name(), slot)
        : expr.mapOperands(this::of);
  }

  @Override
  public void require(Stmt.Require stmt) {
    String subject =
        slots.hasVariable(stmt.subject()) ? slots.named(stmt.subject()) : stmt.subject();
    emit(new Stmt.Require(stmt.position(), of(stmt.condition()), subject, stmt.complaint()));
  }

  @Override
  public void assign(Stmt.Assign stmt) {
    emit(slots.assign(stmt.position(), stmt.variable().name(), slot, of(stmt.value())));
  }

  @Override
  public void goTo(Stmt.Goto stmt) {
    emit(slots.enter(stmt.position(), stmt.state(), slot));
  }

  @Override
  public void setTimer(Stmt.SetTimer stmt) {
    emit(slots.setTimers(stmt.position(), List.of(stmt.timer()), stmt.running(), slot));
  }

  /** Under another name, so that it is not taken for a hook of the block. */
  private ProcessDef.Hook settled(ProcessDef.Hook hook) {
    return new ProcessDef.Hook(
        slots.named(hook.name()), hook.notes(), hook.position(), hook.parameters(), hook.result());
  }

  @Override
  public void task(Stmt.Task stmt) {
    BlockDef.Service service = wiring.services().get(stmt.hook().name());
    emit(
        service == null
            ? new Stmt.Task(stmt.position(), settled(stmt.hook()), all(stmt.arguments()))
            : block.handle(
                stmt.position(), slots, service.procedure(), slot, all(stmt.arguments())));
  }

  @Override
  public void ask(Stmt.Ask stmt) {
    Position at = stmt.position();
    BlockDef.Service service = stmt.isReplaced() ? null : wiring.services().get(stmt.hook().name());
    List<Expr> arguments = all(stmt.arguments());
    Expr when = of(stmt.when());
    Consumer<Expr> answer =
        value ->
            emit(
                new Stmt.Ask(
                    at, stmt.local(), settled(stmt.hook()), arguments, when, Optional.of(value)));
    if (service == null) {
      answer.accept(of(stmt.answer().orElseThrow()));
    } else if (service.result().isEmpty()) {
      answer.accept(writtenOut(service, stmt.local(), arguments, when));
    } else {
      Field kept = BlockCode.stored(service.result().get());
      emit(
          onlyIf(at, when, List.of(block.handle(at, slots, service.procedure(), slot, arguments))));
      // The arguments have been worked out, and the handler may have changed what they read.
      ProcessDef.Hook hook =
          new ProcessDef.Hook(
              slots.named(stmt.hook().name()), Notes.NONE, at, List.of(), stmt.hook().result());
      emit(
          new Stmt.Ask(
              at,
              stmt.local(),
              hook,
              List.of(),
              when,
              service.answer().map(value -> block.within(slots, value))));
      emit(new Stmt.Assign(at, kept, none(kept.type())));
    }
  }

  /** Emits the questions of an answer that has no statements, and returns its value. */
  private Expr writtenOut(
      BlockDef.Service service, Expr.Ref owner, List<Expr> arguments, Expr when) {
    List<Expr> given = new ArrayList<>(slots.keysOf(slot));
    given.add(slot);
    given.addAll(arguments);
    Map<Expr, Expr> values = new HashMap<>();
    for (Field parameter : service.procedure().parameters()) {
      values.put(block.within(slots, local(parameter)), given.get(values.size()));
    }
    UnaryOperator<Expr> here = expr -> substituted(block.within(slots, expr), values);
    for (Stmt stmt : service.procedure().body()) {
      Stmt.Ask inner = (Stmt.Ask) stmt;
      Expr.Ref own = local(inner.local().name() + "$" + owner.name(), inner.local().type());
      emit(
          new Stmt.Ask(
              inner.position(),
              own,
              inner.hook(),
              inner.arguments().stream().map(here).toList(),
              and(when, here.apply(inner.when())),
              inner.answer().map(here)));
      values.put(inner.local(), own);
    }
    return here.apply(service.answer().orElseThrow());
  }

  @Override
  public void send(Stmt.Send stmt) {
    Position at = stmt.position();
    Expr.Ref message = local(stmt.subject() + "$sent", stmt.message().type());
    emit(new Stmt.Let(at, message, of(stmt.message())));
    List<Expr> arguments = new ArrayList<>(List.of(message));
    if (stmt.port().peers().isPresent()) {
      arguments.add(
          stmt.address() == Address.GROUP
              ? recipients(stmt)
              : named(stmt, stmt.port().peerType(), of(stmt.peer().orElseThrow())));
    }
    wiring
        .relayOf(stmt)
        .ifPresent(relay -> emit(block.handle(at, slots, relay.procedure(), slot, arguments)));
  }

  private Expr named(Stmt.Send stmt, Type type, Expr value) {
    Expr.Ref name = local(stmt.subject() + "$to", type);
    emit(new Stmt.Let(stmt.position(), name, value));
    return name;
  }

  /** A broadcast may name them by a list or a map, and with numbers that no peer has. */
  private Expr recipients(Stmt.Send stmt) {
    Position at = stmt.position();
    Type.SetOf type = stmt.port().groupType();
    if (stmt.peer().isEmpty()) {
      List<Value> everyPeer = IntStream.range(0, type.capacity()).mapToObj(Value::of).toList();
      return named(stmt, type, new Expr.Literal(new Value.Sequence(everyPeer), type));
    }
    Expr group = of(stmt.peer().get());
    Type.Int item = (Type.Int) ((Type.Container) group.type()).item();
    Ranges peers = stmt.port().peerType().values();
    boolean allPeers = peers.containsAll(item.values());
    if (allPeers && group.type() instanceof Type.SetOf) {
      return named(stmt, type, group);
    }
    Field gathered =
        groups.computeIfAbsent(
            stmt.port().name(), port -> field(slots.named(port + ".$group"), type, at));
    Expr.Ref each = local(stmt.subject() + "$each", item);
    Expr more =
        new Expr.Sum(
            variable(gathered), false, new Expr.Listing(List.of(each), type.withCapacity(1)), type);
    Expr isPeer =
        allPeers ? Expr.Literal.TRUE : and(below(each, 0).negated(), below(each, type.capacity()));
    emit(
        new Stmt.For(
            at, each, group, onlyIf(at, isPeer, List.of(new Stmt.Assign(at, gathered, more)))));
    Expr result = named(stmt, type, variable(gathered));
    emit(new Stmt.Assign(at, gathered, empty(type)));
    return result;
  }
}
