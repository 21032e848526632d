package dev.tetragen.internal.language.flatten;

import static dev.tetragen.internal.language.flatten.Terms.and;
import static dev.tetragen.internal.language.flatten.Terms.anyOf;
import static dev.tetragen.internal.language.flatten.Terms.below;
import static dev.tetragen.internal.language.flatten.Terms.field;
import static dev.tetragen.internal.language.flatten.Terms.local;
import static dev.tetragen.internal.language.flatten.Terms.lookup;
import static dev.tetragen.internal.language.flatten.Terms.onlyIf;
import static dev.tetragen.internal.language.flatten.Terms.signal;
import static dev.tetragen.internal.language.flatten.Terms.variable;
import static java.util.Objects.requireNonNull;

import dev.tetragen.internal.language.model.BlockDef;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.FamilyDef;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.Input;
import dev.tetragen.internal.language.model.MemberDef;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.QualifiedName;
import dev.tetragen.internal.language.model.Stmt;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.UnionDef;
import dev.tetragen.internal.language.source.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Rewrites the block's own statements: what they read of members, and what they tell them. */
final class BlockCode extends Rewriter {
  private final Map<String, Slots> slots;
  private final Letters letters;
  private final Map<String, ProcessDef.Procedure> starts = new HashMap<>();
  private final Map<String, ProcessDef.Procedure> stops = new HashMap<>();
  private final Map<String, ProcessDef.PortDef> bounds = new LinkedHashMap<>();
  private final Set<String> results;
  private final IdentityHashMap<ProcessDef.Procedure, ProcessDef.Procedure> handlers =
      new IdentityHashMap<>();
  private @Nullable Slots self;

  /** The locals that hold what a handler reads of its member, which it may stop. */
  private @Nullable Map<Field, Expr.Ref> remembered;

  BlockCode(BlockDef block, Map<String, Slots> slots, Letters letters) {
    this.slots = slots;
    this.letters = letters;
    this.results = block.results().stream().map(Field::name).collect(Collectors.toSet());
    slots.forEach(
        (name, each) -> {
          stops.put(name, each.stop());
          if (each.size < each.member.limit()) {
            Position at = each.member.position();
            bounds.put(
                name,
                Letters.port(
                    "(pool " + name + ")",
                    at,
                    List.of(signal(new QualifiedName("limit", name), at, List.of()))));
          }
        });
  }

  /**
   * Returns a port for each pool that the system makes smaller. To send there is to reach that
   * bound.
   */
  List<ProcessDef.PortDef> bounds() {
    return List.copyOf(bounds.values());
  }

  /** The variable of an answer is absent between its calls. */
  static Field stored(Field result) {
    return field(
        result.name().replace(".result", ".$result"),
        new Type.Maybe(result.type().present()),
        result.position());
  }

  @Override
  Expr of(Expr expr) {
    if (expr instanceof Expr.Ref ref && MemberDef.holdsViews(ref.type())) {
      return ref.scope() == Expr.Scope.LOCAL
          ? local(ref.name(), ownerOf(ref).orElseThrow().slotType)
          : ownerOf(ref).orElseThrow().index();
    }
    if (expr instanceof Expr.Ref ref
        && ref.scope() == Expr.Scope.VARIABLE
        && results.contains(ref.name())) {
      Expr kept =
          variable(stored(field(ref.name(), ref.type(), requireNonNull(self).member.position())));
      return ref.type() instanceof Type.Maybe ? kept : new Expr.Unwrap(kept);
    }
    if (expr instanceof Expr.Lookup found && ownerOf(found).isPresent()) {
      return lookup(of(found.container()), of(found.key()));
    }
    if (expr instanceof Expr.Member read && ownerOf(read.target()).isPresent()) {
      if (remembered != null
          && read.target() instanceof Expr.Ref ref
          && ref.scope() == Expr.Scope.LOCAL) {
        Map<Field, Expr.Ref> known = remembered;
        return known.computeIfAbsent(
            read.field(), each -> local("own$" + known.size(), each.type()));
      }
      return ownerOf(read.target()).orElseThrow().viewed(read.field(), of(read.target()));
    }
    return expr.mapOperands(this::of);
  }

  /** Returns nothing for a value, and in a claim for the members of another block. */
  private Optional<Slots> ownerOf(Expr expr) {
    if (expr instanceof Expr.Lookup found && MemberDef.holdsViews(expr.type())) {
      return ownerOf(found.container());
    }
    return expr instanceof Expr.Ref ref && MemberDef.holdsViews(ref.type())
        ? Optional.ofNullable(ref.scope() == Expr.Scope.LOCAL ? self : slots.get(ref.name()))
        : Optional.empty();
  }

  /** Rewrites an expression that stands in the braces of a member. */
  Expr within(Slots member, Expr expr) {
    self = member;
    return of(expr);
  }

  /** Calls one of the block's handlers for the member in a slot. */
  Stmt.Call handle(
      Position at, Slots member, ProcessDef.Procedure handler, Expr slot, List<Expr> more) {
    List<Expr> arguments = new ArrayList<>(member.keysOf(slot));
    arguments.add(slot);
    arguments.addAll(more);
    return new Stmt.Call(
        at, handlers.computeIfAbsent(handler, old -> handler(member, old)), List.copyOf(arguments));
  }

  private ProcessDef.Procedure handler(Slots member, ProcessDef.Procedure old) {
    Field slot = field(MemberDef.SELF, member.slotType, old.position());
    boolean stops =
        Stmt.walk(old.body())
            .anyMatch(
                stmt -> stmt instanceof Stmt.Order order && order.verb() == Stmt.Order.Verb.STOP);
    Map<Field, Expr.Ref> read = new LinkedHashMap<>();
    self = member;
    remembered = stops ? read : null;
    List<Stmt> rest = block(old.body());
    remembered = null;
    List<Stmt> body = new ArrayList<>();
    read.forEach(
        (field, name) ->
            body.add(new Stmt.Let(old.position(), name, member.viewed(field, local(slot)))));
    body.addAll(rest);
    List<Field> parameters =
        old.parameters().stream().map(each -> MemberDef.isView(each.type()) ? slot : each).toList();
    return new ProcessDef.Procedure(
        old.name(), old.notes(), old.position(), parameters, List.copyOf(body));
  }

  @Override
  public void assign(Stmt.Assign stmt) {
    if (!results.contains(stmt.variable().name())) {
      super.assign(stmt);
      return;
    }
    Field kept = stored(stmt.variable());
    Expr value = of(stmt.value());
    emit(
        new Stmt.Assign(
            stmt.position(),
            kept,
            stmt.variable().type() instanceof Type.Maybe
                ? value
                : new Expr.Wrap(value, (Type.Maybe) kept.type())));
  }

  @Override
  public void order(Stmt.Order order) {
    Slots to = requireNonNull(slots.get(order.member().name()));
    Position at = order.position();
    List<Expr> parts = new ArrayList<>();
    for (Expr part : order.expressions()) {
      Expr.Ref name = local(order.subject() + "$" + parts.size(), part.type());
      emit(new Stmt.Let(at, name, of(part)));
      parts.add(name);
    }
    List<Expr> keys = parts.subList(0, order.keys().size());
    emit(
        switch (order.verb()) {
          case START -> List.of(start(order, to, keys, parts));
          case STOP -> stop(at, to, keys);
          case SEND, SEND_TO_GROUP, REPORT_FAILURE, TRIGGER ->
              post(order, to, keys, parts.subList(keys.size(), parts.size()));
        });
  }

  private Stmt start(Stmt.Order order, Slots pool, List<Expr> keys, List<Expr> keysAndArguments) {
    Position at = order.position();
    String name = pool.member.name();
    List<Stmt> made =
        pool.size == 0
            ? List.of()
            : List.of(
                new Stmt.Call(
                    at,
                    starts.computeIfAbsent(name, key -> pool.start()),
                    List.copyOf(keysAndArguments)));
    Expr hasRoom = pool.size == 0 ? Expr.Literal.FALSE : below(pool.count(), pool.size);
    ProcessDef.PortDef bound = bounds.get(name);
    if (bound == null) {
      return new Stmt.If(at, and(hasRoom, pool.has(keys).negated()), made, block(order.refused()));
    }
    Stmt beyond = Terms.send(at, bound.outputs().get(0), List.of(), bound);
    return new Stmt.If(
        at,
        pool.has(keys),
        block(order.refused()),
        List.of(new Stmt.If(at, hasRoom, made, List.of(beyond))));
  }

  List<Stmt> stop(Position at, Slots pool, List<Expr> keys) {
    return onlyIf(at, pool.has(keys), List.of(stopSlot(at, pool, pool.slotOf(keys))));
  }

  Stmt stopSlot(Position at, Slots pool, Expr slot) {
    return new Stmt.Call(at, requireNonNull(stops.get(pool.member.name())), List.of(slot));
  }

  /** {@code rest} is the peer, if there is one, and the message. */
  private List<Stmt> post(Stmt.Order order, Slots to, List<Expr> keys, List<Expr> rest) {
    Position at = order.position();
    List<Letters.Key> possible = Letters.keysOf(order);
    if (to.size == 0 || possible.isEmpty()) {
      return block(order.refused());
    }
    Expr.Ref slot = local("addressee$", to.slotType);
    Map<String, Expr> fields = new HashMap<>(Map.of(Letters.SLOT, slot));
    fields.put(
        Letters.TO_GROUP,
        order.verb() == Stmt.Order.Verb.SEND_TO_GROUP ? Expr.Literal.TRUE : Expr.Literal.FALSE);
    order.peer().ifPresent(any -> fields.put(Letters.PEER, rest.get(0)));
    List<Expr> tests = new ArrayList<>();
    List<Stmt> sends = List.of();
    for (Letters.Key key : possible) {
      Variant variant = new Variant(Expr.Literal.TRUE, Expr.Literal.TRUE);
      if (key.input() instanceof Input.AtPort input) {
        variant =
            new Variant(Expr.Literal.TRUE, rest.get(rest.size() - 1)).narrowedTo(input.message());
        fields.put(Letters.MESSAGE, variant.value);
      }
      tests.add(variant.test);
      List<Stmt> own = List.of(letters.post(at, key, fields));
      sends = sends.isEmpty() ? own : List.of(new Stmt.If(at, variant.test, own, sends));
    }
    List<Stmt> queued = new ArrayList<>(List.of(new Stmt.Let(at, slot, to.slotOf(keys))));
    queued.addAll(to.countQueued(slot, false));
    queued.addAll(sends);
    Expr accepted = and(and(to.has(keys), to.hasRoom(to.slotOf(keys))), anyOf(tests));
    return List.of(new Stmt.If(at, accepted, List.copyOf(queued), block(order.refused())));
  }

  /** A value, which can be read if the test holds. */
  private record Variant(Expr test, Expr value) {
    Variant narrowedTo(StructDef message) {
      if (!(value.type() instanceof FamilyDef family)) {
        return this;
      }
      UnionDef.Variant next =
          family.variants().stream()
              .filter(
                  each ->
                      each.type().equals(message)
                          || (each.type() instanceof FamilyDef inner
                              && inner.pdus().contains(message)))
              .findFirst()
              .orElseThrow();
      return new Variant(and(test, new Expr.Is(value, next)), new Expr.As(value, next))
          .narrowedTo(message);
    }
  }
}
