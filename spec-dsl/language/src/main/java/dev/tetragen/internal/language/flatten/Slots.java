package dev.tetragen.internal.language.flatten;

import static dev.tetragen.internal.language.flatten.Terms.and;
import static dev.tetragen.internal.language.flatten.Terms.anyOf;
import static dev.tetragen.internal.language.flatten.Terms.below;
import static dev.tetragen.internal.language.flatten.Terms.choose;
import static dev.tetragen.internal.language.flatten.Terms.empty;
import static dev.tetragen.internal.language.flatten.Terms.equal;
import static dev.tetragen.internal.language.flatten.Terms.field;
import static dev.tetragen.internal.language.flatten.Terms.local;
import static dev.tetragen.internal.language.flatten.Terms.lookup;
import static dev.tetragen.internal.language.flatten.Terms.none;
import static dev.tetragen.internal.language.flatten.Terms.number;
import static dev.tetragen.internal.language.flatten.Terms.put;
import static dev.tetragen.internal.language.flatten.Terms.sizeOf;
import static dev.tetragen.internal.language.flatten.Terms.substituted;
import static dev.tetragen.internal.language.flatten.Terms.sum;
import static dev.tetragen.internal.language.flatten.Terms.upTo;
import static dev.tetragen.internal.language.flatten.Terms.variable;
import static dev.tetragen.internal.language.flatten.Terms.without;
import static java.util.Objects.requireNonNull;

import dev.tetragen.internal.language.model.EnumDef;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.IndexedName;
import dev.tetragen.internal.language.model.MemberDef;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.QualifiedName;
import dev.tetragen.internal.language.model.Stmt;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.Value;
import dev.tetragen.internal.language.source.Limits;
import dev.tetragen.internal.language.source.Notes;
import dev.tetragen.internal.language.source.Position;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where a flat block keeps one pool or member. Each member of a pool has a numbered slot, and each
 * of its variables is a map from slots, so that all of them share one copy of the rules. A single
 * member has plain variables.
 */
final class Slots {
  /** A variable of the flat block that holds one value of each member. */
  private record Column(Field stored, Type type) {}

  final MemberDef member;

  /** How many the system has room for. */
  final int size;

  final Type.Int slotType;
  private final Position at;
  private final EnumDef states;
  private final Field index;
  private final Column state;
  private final Map<String, Column> values = new LinkedHashMap<>();
  private final List<Column> keys = new ArrayList<>();
  private final Column queued;

  /**
   * How many of the messages for a slot were for members that have been stopped. They come first.
   */
  private final Column stale;

  Slots(MemberDef member, int size) {
    this.member = member;
    this.size = size;
    this.slotType = upTo(Math.max(size - 1, 0));
    this.at = member.position();
    ProcessDef process = member.process();
    List<EnumDef.Entry> entries = new ArrayList<>();
    process
        .states()
        .forEach(
            each ->
                entries.add(
                    new EnumDef.Entry(
                        each.name(), BigInteger.valueOf(entries.size()), Notes.NONE, at)));
    states =
        new EnumDef(
            new QualifiedName(process.name().toString(), "State"),
            Notes.NONE,
            at,
            Short.SIZE,
            false,
            List.copyOf(entries));
    Type nested = slotType;
    for (int place = member.keys().size() - 1; place >= 0; place--) {
      nested = new Type.MapOf(member.keys().get(place).type(), nested, size);
    }
    index = field(member.name(), nested, at);
    member.keys().forEach(key -> keys.add(column("$" + keys.size(), key.type())));
    if (member.isPool()) {
      process
          .parameters()
          .forEach(each -> values.put(each.name(), column(each.name(), each.type())));
    }
    process
        .variables()
        .forEach(each -> values.put(each.name(), column(each.name(), each.field().type())));
    String name = "state";
    while (values.containsKey(name)) {
      name += "_";
    }
    state = column(name, states);
    queued = column("$queued", upTo(Limits.ITEMS));
    stale = column("$stale", upTo(Limits.ITEMS));
  }

  /** A map cannot hold an absent value, so it lacks the entry instead. */
  private Column column(String name, Type type) {
    return new Column(
        field(
            named(name),
            member.isPool() ? new Type.MapOf(slotType, type.present(), size) : type,
            at),
        type);
  }

  String named(String part) {
    return member.name() + "." + part;
  }

  List<ProcessDef.Variable> variables() {
    List<ProcessDef.Variable> all = new ArrayList<>();
    if (member.isPool()) {
      all.add(new ProcessDef.Variable(index, empty(index.type())));
      columns()
          .forEach(
              each -> all.add(new ProcessDef.Variable(each.stored, empty(each.stored.type()))));
    } else {
      firstValues(member.arguments(), List.of())
          .forEach((each, first) -> all.add(new ProcessDef.Variable(each.stored, first)));
    }
    for (Column counter : List.of(queued, stale)) {
      Expr zeros = member.isPool() ? empty(counter.stored.type()) : number(0);
      for (int slot = 0; member.isPool() && slot < size; slot++) {
        zeros = put(zeros, number(slot), number(0));
      }
      all.add(new ProcessDef.Variable(counter.stored, zeros));
    }
    return all;
  }

  private List<Column> columns() {
    return Stream.of(List.of(state), keys, values.values()).flatMap(Collection::stream).toList();
  }

  private Map<Column, Expr> firstValues(List<Expr> arguments, List<Expr> ownKeys) {
    ProcessDef process = member.process();
    Map<Column, Expr> first = new LinkedHashMap<>();
    first.put(state, stateNamed(process.start()));
    IntStream.range(0, keys.size())
        .forEach(place -> first.put(keys.get(place), ownKeys.get(place)));
    Map<Expr, Expr> given = new HashMap<>();
    for (int place = 0; place < arguments.size(); place++) {
      Field parameter = process.parameters().get(place);
      given.put(
          new Expr.Ref(Expr.Scope.PARAMETER, parameter.name(), parameter.type()),
          arguments.get(place));
      if (member.isPool()) {
        first.put(valueNamed(parameter.name()), arguments.get(place));
      }
    }
    process
        .variables()
        .forEach(each -> first.put(valueNamed(each.name()), substituted(each.initial(), given)));
    return first;
  }

  private Column valueNamed(String name) {
    return requireNonNull(values.get(name));
  }

  private Expr stateNamed(String name) {
    return new Expr.Literal(new Value.Num(states.named(name).orElseThrow().code()), states);
  }

  // Reading

  private Expr read(Column column, Expr slot) {
    Expr stored = variable(column.stored);
    if (!member.isPool()) {
      return stored;
    }
    return column.type instanceof Type.Maybe maybe
        ? choose(
            new Expr.Contains(stored, slot),
            new Expr.Wrap(lookup(stored, slot), maybe),
            none(maybe))
        : lookup(stored, slot);
  }

  boolean hasVariable(String name) {
    return values.containsKey(name);
  }

  /** Reads a parameter or a variable. */
  Expr value(String name, Expr slot) {
    return values.containsKey(name)
        ? read(valueNamed(name), slot)
        : member
            .arguments()
            .get(member.process().parameters().stream().map(Field::name).toList().indexOf(name));
  }

  /** Reads a field of {@link MemberDef#view}. */
  Expr viewed(Field field, Expr slot) {
    return field.name().equals(MemberDef.QUEUED)
        ? read(queued, slot)
        : MemberDef.stateOf(field)
            .map(name -> isIn(List.of(name), slot))
            .orElseGet(() -> value(field.name(), slot));
  }

  Expr isIn(List<String> names, Expr slot) {
    return names.size() == states.values().size()
        ? Expr.Literal.TRUE
        : anyOf(names.stream().map(name -> equal(read(state, slot), stateNamed(name))).toList());
  }

  Expr isTaken(Expr slot) {
    return member.isPool() ? new Expr.Contains(variable(state.stored), slot) : Expr.Literal.TRUE;
  }

  Expr count() {
    return sizeOf(variable(state.stored));
  }

  /** Returns the maps from keys to slots; for a single member, its slot. */
  Expr index() {
    return member.isPool() ? variable(index) : number(0);
  }

  List<Expr> keysOf(Expr slot) {
    return keys.stream().map(key -> read(key, slot)).toList();
  }

  Expr has(List<Expr> sought) {
    Expr found = Expr.Literal.TRUE;
    for (int depth = 0; depth < sought.size(); depth++) {
      found = and(found, new Expr.Contains(slotOf(sought.subList(0, depth)), sought.get(depth)));
    }
    return found;
  }

  Expr slotOf(List<Expr> sought) {
    return sought.stream().reduce(index(), Terms::lookup);
  }

  Expr hasRoom(Expr slot) {
    return below(read(queued, slot), member.queue());
  }

  /** Returns what stands for the count in a guard: the message that is tried no longer waits. */
  Map<Expr, Expr> whileTrying(Expr slot) {
    Expr stored = variable(queued.stored);
    Expr rest = sum(read(queued, slot), true, number(1));
    return Map.of(stored, member.isPool() ? put(stored, slot, rest) : rest);
  }

  Expr isStale(Expr slot) {
    return below(read(stale, slot), 1).negated();
  }

  // Writing

  private List<Stmt> write(Position where, Column column, Expr slot, Expr value) {
    Expr stored = variable(column.stored);
    if (!member.isPool()) {
      return List.of(new Stmt.Assign(where, column.stored, value));
    }
    if (!(column.type instanceof Type.Maybe)) {
      return List.of(new Stmt.Assign(where, column.stored, put(stored, slot, value)));
    }
    Expr.Ref given = local(column.stored.name() + "$", column.type);
    Expr changed =
        choose(
            new Expr.IsPresent(given),
            put(stored, slot, new Expr.Unwrap(given)),
            without(stored, slot));
    return List.of(
        new Stmt.Let(where, given, value), new Stmt.Assign(where, column.stored, changed));
  }

  List<Stmt> assign(Position where, String name, Expr slot, Expr value) {
    return write(where, valueNamed(name), slot, value);
  }

  List<Stmt> enter(Position where, String name, Expr slot) {
    return write(where, state, slot, stateNamed(name));
  }

  /** Counts a message that is put in the queue, or else taken from it. */
  List<Stmt> countQueued(Expr slot, boolean taken) {
    return write(at, queued, slot, sum(read(queued, slot), taken, number(1)));
  }

  List<Stmt> dropStale(Expr slot) {
    return write(at, stale, slot, sum(read(stale, slot), true, number(1)));
  }

  String timer(String name, int slot) {
    return member.isPool() ? IndexedName.of(named(name), slot) : named(name);
  }

  List<ProcessDef.TimerDef> timers() {
    return member.process().timers().stream()
        .flatMap(
            timer ->
                IntStream.range(0, size)
                    .mapToObj(
                        slot ->
                            new ProcessDef.TimerDef(
                                timer(timer.name(), slot),
                                timer.notes(),
                                timer.position(),
                                timer.duration())))
        .toList();
  }

  /** Timers have fixed names, so this tests for each slot in turn. */
  List<Stmt> setTimers(Position where, List<String> names, boolean running, Expr slot) {
    List<Stmt> rest = List.of();
    for (int each = size - 1; each >= 0 && !names.isEmpty(); each--) {
      int number = each;
      List<Stmt> own =
          names.stream()
              .<Stmt>map(
                  name -> new Stmt.SetTimer(where, timer(name, number), running, Optional.empty()))
              .toList();
      rest =
          rest.isEmpty() ? own : List.of(new Stmt.If(where, equal(slot, number(each)), own, rest));
    }
    return rest;
  }

  /**
   * Returns the procedure that puts a new member in the lowest free slot, given keys and arguments.
   */
  ProcessDef.Procedure start() {
    List<Field> parameters = new ArrayList<>();
    Stream.concat(member.keys().stream(), member.process().parameters().stream())
        .forEach(each -> parameters.add(each.renamed(each.name() + "$" + parameters.size())));
    List<Expr> given = parameters.stream().<Expr>map(Terms::local).toList();
    List<Expr> ownKeys = given.subList(0, keys.size());
    Expr free = number(size - 1);
    for (int each = size - 2; each >= 0; each--) {
      free = new Expr.Conditional(isTaken(number(each)), free, number(each), slotType);
    }
    Expr.Ref slot = local("slot$", slotType);
    List<Stmt> body =
        new ArrayList<>(
            List.of(
                new Stmt.Let(at, slot, free),
                new Stmt.Assign(at, index, entered(index(), ownKeys, slot))));
    firstValues(given.subList(keys.size(), given.size()), ownKeys)
        .forEach((column, value) -> body.addAll(write(at, column, slot, value)));
    return new ProcessDef.Procedure(
        "start " + member.name(), Notes.NONE, at, List.copyOf(parameters), List.copyOf(body));
  }

  private static Expr entered(Expr map, List<Expr> path, Expr slot) {
    Expr key = path.get(0);
    if (path.size() == 1) {
      return put(map, key, slot);
    }
    Expr inner = lookup(map, key);
    return put(
        map,
        key,
        entered(
            choose(new Expr.Contains(map, key), inner, empty(inner.type())),
            path.subList(1, path.size()),
            slot));
  }

  /** A map that becomes empty goes too. */
  private static Expr struck(Expr map, List<Expr> path) {
    Expr key = path.get(0);
    if (path.size() == 1) {
      return without(map, key);
    }
    Expr inner = struck(lookup(map, key), path.subList(1, path.size()));
    return choose(below(sizeOf(inner), 1), without(map, key), put(map, key, inner));
  }

  /** Returns the procedure that empties a slot that is taken. A single member starts anew. */
  ProcessDef.Procedure stop() {
    Field parameter = field("slot$", slotType, at);
    Expr slot = local(parameter);
    List<Stmt> body =
        new ArrayList<>(write(at, stale, slot, sum(read(stale, slot), false, read(queued, slot))));
    body.addAll(write(at, queued, slot, number(0)));
    body.addAll(
        setTimers(
            at,
            member.process().timers().stream().map(ProcessDef.TimerDef::name).toList(),
            false,
            slot));
    if (member.isPool()) {
      body.add(new Stmt.Assign(at, index, struck(index(), keysOf(slot))));
      columns()
          .forEach(
              each ->
                  body.add(new Stmt.Assign(at, each.stored, without(variable(each.stored), slot))));
    } else {
      firstValues(member.arguments(), List.of())
          .forEach((column, value) -> body.addAll(write(at, column, slot, value)));
    }
    return new ProcessDef.Procedure(
        "stop " + member.name(), Notes.NONE, at, List.of(parameter), List.copyOf(body));
  }
}
