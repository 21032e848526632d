package dev.tetragen.internal.language.flatten;

import static dev.tetragen.internal.language.flatten.Terms.and;
import static dev.tetragen.internal.language.flatten.Terms.equal;
import static dev.tetragen.internal.language.flatten.Terms.fieldOf;
import static dev.tetragen.internal.language.flatten.Terms.local;
import static dev.tetragen.internal.language.flatten.Terms.number;
import static dev.tetragen.internal.language.flatten.Terms.send;
import static dev.tetragen.internal.language.flatten.Terms.substituted;

import dev.tetragen.internal.language.model.Address;
import dev.tetragen.internal.language.model.BlockDef;
import dev.tetragen.internal.language.model.Carried;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Input;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.Rule;
import dev.tetragen.internal.language.model.Stmt;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.source.Notes;
import dev.tetragen.internal.language.source.Position;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gives the rules by which a flat block takes the steps of one pool or member. */
record MemberRules(
    ProcessDef block,
    BlockDef.Wiring wiring,
    Slots slots,
    Letters letters,
    BlockCode blockCode,
    MemberCode code) {

  List<Rule> all() {
    List<Rule> rules = new ArrayList<>();
    if (slots.size == 0) {
      return rules;
    }
    for (ProcessDef.TimerDef timer : slots.member.process().timers()) {
      IntStream.range(0, slots.size).forEach(slot -> rules.add(expiry(timer.name(), slot)));
    }
    letters
        .inputs()
        .forEach(
            (key, type) -> {
              if (key.member().equals(slots.member.name())) {
                Expr.Ref letter = local("letter$", type);
                Expr slot = Letters.slotOf(letter);
                rules.add(
                    taking(letter, letters.members, slots.isStale(slot), slots.dropStale(slot)));
                Letters.rulesFor(slots, key).forEach(rule -> rules.add(rule(rule, letter)));
                rules.add(otherwise(key.input(), letter));
              }
            });
    rules.add(sequel(BlockDef.Occasion.STEP));
    rules.add(sequel(BlockDef.Occasion.UNEXPECTED));
    return rules;
  }

  private Position at() {
    return slots.member.position();
  }

  /** Returns a rule of the block's own making, for all its states. */
  static Rule made(
      ProcessDef block,
      Position at,
      Input input,
      Optional<String> port,
      Optional<Expr.Ref> binder,
      Expr guard,
      List<Stmt> body) {
    return new Rule(
        at,
        Notes.NONE,
        "",
        Rule.Kind.ON,
        statesOf(block),
        input,
        port,
        OptionalInt.empty(),
        Optional.empty(),
        Optional.empty(),
        binder,
        Optional.empty(),
        List.of(),
        guard,
        List.copyOf(body));
  }

  private static List<String> statesOf(ProcessDef block) {
    return block.states().stream().map(ProcessDef.State::name).toList();
  }

  private Rule taking(Expr.Ref letter, ProcessDef.PortDef port, Expr guard, List<Stmt> body) {
    return made(
        block,
        at(),
        new Input.Received((StructDef) letter.type()),
        Optional.of(port.name()),
        Optional.of(letter),
        guard,
        body);
  }

  /** Each slot has timers of its own, which hand their expiries to the rules that all share. */
  private Rule expiry(String timer, int slot) {
    List<Stmt> body = new ArrayList<>(slots.countQueued(number(slot), false));
    Letters.Key key =
        new Letters.Key(slots.member.name(), Optional.empty(), new Input.Expiry(timer));
    body.add(letters.post(at(), key, Map.of(Letters.SLOT, number(slot))));
    return made(
        block,
        at(),
        new Input.Expiry(slots.timer(timer, slot)),
        Optional.empty(),
        Optional.empty(),
        Expr.Literal.TRUE,
        body);
  }

  /**
   * Takes the letter from the member's count, and sees to it that the first of these that exists
   * follows.
   */
  private List<Stmt> taken(Expr slot, BlockDef.Occasion... next) {
    List<Stmt> body = new ArrayList<>(slots.countQueued(slot, true));
    Stream.of(next)
        .filter(wiring.after()::containsKey)
        .limit(1)
        .forEach(occasion -> body.add(announce(occasion, slot)));
    return body;
  }

  private Stmt announce(BlockDef.Occasion occasion, Expr slot) {
    return Letters.post(
        at(), letters.sequel(slots, occasion), Map.of(Letters.SLOT, slot), letters.after);
  }

  private Rule rule(Rule old, Expr.Ref letter) {
    Position where = old.position();
    Expr slot = Letters.slotOf(letter);
    Map<Expr.Ref, Expr> bound = new LinkedHashMap<>();
    bound.put(code.slot, slot);
    old.binder().ifPresent(name -> bound.put(name, fieldOf(letter, Letters.MESSAGE)));
    old.peer()
        .ifPresent(
            name ->
                bound.put(
                    name,
                    old.input() instanceof Input.AtPort
                        ? fieldOf(letter, Letters.PEER)
                        : number(old.input().index())));
    Map<Expr, Expr> names = new LinkedHashMap<>(bound);
    names.putAll(slots.whileTrying(slot));
    UnaryOperator<Expr> inGuard = expr -> substituted(expr, names);
    Expr applies = applies(old, letter);
    List<Stmt.Ask> questions =
        code.questions(old.questions()).stream()
            .map(
                ask ->
                    new Stmt.Ask(
                        ask.position(),
                        ask.local(),
                        ask.hook(),
                        ask.arguments().stream().map(inGuard).toList(),
                        and(applies, inGuard.apply(ask.when())),
                        ask.answer().map(inGuard)))
            .toList();
    List<Stmt> body = new ArrayList<>();
    if (old.kind() != Rule.Kind.SAVE) {
      bound.forEach((name, value) -> body.add(new Stmt.Let(where, name, value)));
      body.addAll(taken(code.slot, BlockDef.Occasion.STEP));
      body.addAll(code.block(old.body()));
    }
    StructDef type = (StructDef) letter.type();
    return new Rule(
        where,
        old.notes(),
        old.declaredIn(),
        old.kind() == Rule.Kind.SAVE ? Rule.Kind.SAVE : Rule.Kind.ON,
        statesOf(block),
        new Input.Received(type),
        Optional.of(letters.members.name()),
        OptionalInt.empty(),
        Optional.empty(),
        old.carried().map(inner -> Carried.within(type, inner.type(), inner.binder())),
        Optional.of(letter),
        Optional.empty(),
        questions,
        and(applies, inGuard.apply(code.of(old.guard()))),
        List.copyOf(body));
  }

  /** It can be worked out for a stale letter too, since TLA+ asks all questions first. */
  private Expr applies(Rule rule, Expr letter) {
    Expr slot = Letters.slotOf(letter);
    Expr applies = and(slots.isTaken(slot), slots.isIn(rule.states(), slot));
    if (rule.onlyPeer().isPresent()) {
      applies =
          and(applies, equal(fieldOf(letter, Letters.PEER), number(rule.onlyPeer().getAsInt())));
    }
    if (rule.address().isPresent()) {
      Expr toGroup = fieldOf(letter, Letters.TO_GROUP);
      applies = and(applies, rule.address().get() == Address.GROUP ? toGroup : toGroup.negated());
    }
    return applies;
  }

  /** An unexpected input goes on to a port where no rule takes it, which makes it a finding. */
  private Rule otherwise(Input input, Expr.Ref letter) {
    Expr slot = Letters.slotOf(letter);
    List<Stmt> body = new ArrayList<>();
    if (input instanceof Input.Failure || input instanceof Input.Spontaneous) {
      body.addAll(taken(slot, BlockDef.Occasion.STEP));
    } else {
      if (!wiring.after().containsKey(BlockDef.Occasion.UNEXPECTED)) {
        body.add(send(at(), letter, letters.after));
      }
      body.addAll(taken(slot, BlockDef.Occasion.UNEXPECTED, BlockDef.Occasion.STEP));
    }
    return taking(letter, letters.members, Expr.Literal.TRUE, body);
  }

  private Rule sequel(BlockDef.Occasion occasion) {
    Expr.Ref letter = local("letter$", letters.sequel(slots, occasion));
    Expr slot = Letters.slotOf(letter);
    List<Stmt> body = new ArrayList<>();
    if (occasion == BlockDef.Occasion.UNEXPECTED
        && wiring.after().containsKey(BlockDef.Occasion.STEP)) {
      body.add(announce(BlockDef.Occasion.STEP, slot));
    }
    body.addAll(after(occasion, slot));
    return taking(letter, letters.after, Expr.Literal.TRUE, body);
  }

  private List<Stmt> after(BlockDef.Occasion occasion, Expr slot) {
    return Stream.ofNullable(wiring.after().get(occasion))
        .<Stmt>map(handler -> blockCode.handle(at(), slots, handler, slot, List.of()))
        .toList();
  }

  /** Returns the rule for a member whose step has thrown, and has been undone. */
  Rule fault(StructDef signal, ProcessDef.PortDef port) {
    Expr.Ref letter = local("letter$", signal);
    Expr slot = Letters.slotOf(letter);
    List<Stmt> body = new ArrayList<>();
    List<Expr> keys = new ArrayList<>();
    for (Expr key : slots.keysOf(slot)) {
      Expr.Ref name = local("key$" + keys.size(), key.type());
      body.add(new Stmt.Let(at(), name, key));
      keys.add(name);
    }
    body.addAll(after(BlockDef.Occasion.FAULT, slot));
    body.addAll(blockCode.stop(at(), slots, keys));
    return taking(letter, port, slots.isTaken(slot), body);
  }
}
