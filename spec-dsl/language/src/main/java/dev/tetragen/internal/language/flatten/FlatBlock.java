package dev.tetragen.internal.language.flatten;

import static dev.tetragen.internal.language.flatten.Terms.field;
import static dev.tetragen.internal.language.flatten.Terms.none;
import static dev.tetragen.internal.language.flatten.Terms.number;
import static dev.tetragen.internal.language.flatten.Terms.onlyIf;
import static dev.tetragen.internal.language.flatten.Terms.signal;
import static java.util.Objects.requireNonNull;

import dev.tetragen.internal.language.model.Address;
import dev.tetragen.internal.language.model.BlockDef;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Input;
import dev.tetragen.internal.language.model.MemberDef;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.QualifiedName;
import dev.tetragen.internal.language.model.Rule;
import dev.tetragen.internal.language.model.Stmt;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.model.Value;
import dev.tetragen.internal.language.source.Position;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A block and its members as one ordinary process, which sends their inputs to itself. */
final class FlatBlock {
  private static final int MEMBERS_CAPACITY = 64;

  /** The report of an unexpected input, and {@code after step}. */
  private static final int AFTER_CAPACITY = 2;

  final ProcessDef process;
  private final ProcessDef block;
  private final Map<String, Slots> slots = new LinkedHashMap<>();
  private final Letters letters;
  private final BlockCode code;
  private final Map<Optional<String>, StructDef> upsets = new LinkedHashMap<>();
  private final ProcessDef.PortDef control;

  /** {@code upset} has each member that may fail, and nothing for a restart. */
  FlatBlock(ProcessDef block, Map<String, Integer> sizes, List<Optional<String>> upset) {
    this.block = block;
    BlockDef structure = block.block().orElseThrow();
    structure
        .members()
        .forEach(
            each ->
                slots.put(
                    each.name(), new Slots(each, sizes.getOrDefault(each.name(), each.limit()))));
    letters = new Letters(block, slots);
    code = new BlockCode(structure, slots, letters);
    upset.forEach(member -> upsets.put(member, upsetSignal(member)));
    control = Letters.port(Flattening.CONTROL, block.position(), List.copyOf(upsets.values()));

    List<Rule> rules = new ArrayList<>(block.rules().stream().map(code::rule).toList());
    List<ProcessDef.Variable> variables = new ArrayList<>(block.variables());
    List<ProcessDef.TimerDef> timers = new ArrayList<>(block.timers());
    Set<QualifiedName> texts = new LinkedHashSet<>(block.ancestors());
    for (BlockDef.Wiring wiring : structure.wirings()) {
      Slots own = requireNonNull(slots.get(wiring.member().name()));
      MemberCode memberCode = new MemberCode(own, wiring, code);
      MemberRules memberRules = new MemberRules(block, wiring, own, letters, code, memberCode);
      rules.addAll(memberRules.all());
      Optional.ofNullable(upsets.get(Optional.of(own.member.name())))
          .ifPresent(signal -> rules.add(memberRules.fault(signal, control)));
      variables.addAll(own.variables());
      variables.addAll(memberCode.variables());
      timers.addAll(own.timers());
      if (own.size > 0) {
        texts.add(own.member.process().name());
        texts.addAll(own.member.process().ancestors());
      }
    }
    Optional.ofNullable(upsets.get(Optional.<String>empty()))
        .ifPresent(signal -> rules.add(restart(signal, structure)));
    structure.results().stream()
        .map(BlockCode::stored)
        .forEach(each -> variables.add(new ProcessDef.Variable(each, none(each.type()))));
    process =
        new ProcessDef(
            block.name(),
            block.notes(),
            block.position(),
            List.copyOf(texts),
            block.parameters(),
            Stream.of(
                    block.ports(), List.of(letters.members, letters.after, control), code.bounds())
                .flatMap(List::stream)
                .toList(),
            List.copyOf(timers),
            List.copyOf(variables),
            block.hooks(),
            List.of(),
            block.states(),
            block.start(),
            List.copyOf(rules),
            Optional.empty());
  }

  private StructDef upsetSignal(Optional<String> member) {
    Position at = block.position();
    return signal(
        new QualifiedName("block", member.map(name -> name + ".fault").orElse(Flattening.RESTART)),
        at,
        member
            .map(slots::get)
            .filter(each -> each.member.isPool())
            .map(each -> field(Letters.SLOT, each.slotType, at))
            .stream()
            .toList());
  }

  private Rule restart(StructDef signal, BlockDef structure) {
    Position at =
        structure.afterRestart().map(ProcessDef.Procedure::position).orElse(block.position());
    List<Stmt> body = new ArrayList<>();
    for (Slots each : slots.values()) {
      for (int slot = 0; slot < each.size; slot++) {
        body.addAll(
            onlyIf(at, each.isTaken(number(slot)), List.of(code.stopSlot(at, each, number(slot)))));
      }
    }
    block
        .timers()
        .forEach(timer -> body.add(new Stmt.SetTimer(at, timer.name(), false, Optional.empty())));
    block.variables().stream()
        .filter(each -> !structure.durable().contains(each.field()))
        .forEach(each -> body.add(new Stmt.Assign(at, each.field(), each.initial())));
    body.add(new Stmt.Goto(at, block.start()));
    structure.afterRestart().ifPresent(handler -> body.addAll(code.block(handler.body())));
    return MemberRules.made(
        block,
        at,
        new Input.Received(signal),
        Optional.of(control.name()),
        Optional.empty(),
        Expr.Literal.TRUE,
        body);
  }

  /** Of two urgent queues, the earlier goes first. */
  List<SystemDef.Channel> channels(SystemDef.Instance instance) {
    List<SystemDef.Channel> channels = new ArrayList<>();
    if (!letters.inputs().isEmpty()) {
      channels.add(
          SystemDef.Channel.within(
              instance, letters.after, AFTER_CAPACITY, SystemDef.Channel.Role.URGENT));
      channels.add(
          SystemDef.Channel.within(
              instance, letters.members, MEMBERS_CAPACITY, SystemDef.Channel.Role.URGENT));
    }
    code.bounds()
        .forEach(
            port ->
                channels.add(
                    SystemDef.Channel.within(
                        instance, port, 0, SystemDef.Channel.Role.POOL_LIMIT)));
    return channels;
  }

  SystemDef.Offer offer(SystemDef.Instance instance, Flattening.Upset upset) {
    StructDef signal = requireNonNull(upsets.get(upset.member()));
    int count = upset.member().map(slots::get).map(each -> Math.max(each.size, 1)).orElse(1);
    List<Value> values =
        IntStream.range(0, count)
            .<Value>mapToObj(
                slot ->
                    new Value.Struct(
                        signal.fields().isEmpty() ? Map.of() : Map.of(Letters.SLOT, Value.of(slot)),
                        List.of()))
            .toList();
    return new SystemDef.Offer(
        upset.position(),
        new SystemDef.Endpoint(instance, control, 0),
        Address.ALONE,
        signal,
        values,
        upset.limit());
  }

  /** Rewrites what a claim reads of the members of {@code instance}. */
  Expr claim(String instance, Expr claim) {
    return observing(instance, code.of(inside(instance, claim)));
  }

  private static Expr inside(String instance, Expr expr) {
    return expr instanceof Expr.Observed seen
            && seen.instance().equals(instance)
            && MemberDef.holdsViews(seen.type())
        ? new Expr.Ref(seen.scope(), seen.name(), seen.type())
        : expr.mapOperands(operand -> inside(instance, operand));
  }

  private static Expr observing(String instance, Expr expr) {
    return expr instanceof Expr.Ref ref
        ? new Expr.Observed(instance, ref.scope(), ref.name(), ref.type())
        : expr.mapOperands(operand -> observing(instance, operand));
  }
}
