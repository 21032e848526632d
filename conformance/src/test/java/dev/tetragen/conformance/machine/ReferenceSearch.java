package dev.tetragen.conformance.machine;

import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.FindingId;
import dev.tetragen.internal.language.model.Input;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.simulate.Hooks;
import dev.tetragen.internal.language.simulate.Simulator;
import dev.tetragen.internal.language.simulate.Step;
import dev.tetragen.internal.language.simulate.SystemState;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Judges a system by the rules of docs/language.md. It takes single steps from the interpreter, and
 * shares nothing with the reducer, the TLA+ back end or the checker.
 */
final class ReferenceSearch {
  /** What the manual makes of a {@code progress} claim. */
  enum Fate {
    HOLDS,
    HOLDS_BESIDE_A_FULL_QUEUE,
    UNDECIDED,
    BROKEN
  }

  /** The length of a finding that has no shortest trace. */
  static final int NO_LENGTH = -1;

  /** The most states of a search that follows from another. */
  private static final int MOST_STATES = 100_000;

  private final SystemDef system;
  private final Hooks hooks;
  private final Simulator simulator;
  private final List<SystemState> states = new ArrayList<>();
  private final Map<SystemState, Integer> depths = new HashMap<>();
  private final Map<SystemState, List<Step>> steps = new HashMap<>();
  private final Map<FindingId, Wait> waits = new HashMap<>();
  private final Map<FindingId, Fate> fates = new HashMap<>();

  private ReferenceSearch(SystemDef system, Hooks hooks) {
    this.system = system;
    this.hooks = hooks;
    this.simulator = new Simulator(system, hooks);
  }

  /** Returns the search, unless the system has more than {@code limit} states. */
  static Optional<ReferenceSearch> of(SystemDef system, Hooks hooks, int limit) {
    ReferenceSearch search = new ReferenceSearch(system, hooks);
    search.reach(search.simulator.initial(), 0);
    for (int next = 0; next < search.states.size(); next++) {
      if (search.states.size() > limit) {
        return Optional.empty();
      }
      SystemState state = search.states.get(next);
      int depth = search.depths.get(state);
      search.stepsFrom(state).stream()
          .filter(ReferenceSearch::goesOn)
          .forEach(step -> search.reach(step.after(), depth + 1));
    }
    return Optional.of(search);
  }

  private void reach(SystemState state, int depth) {
    if (depths.putIfAbsent(state, depth) == null) {
      states.add(state);
    }
  }

  static boolean goesOn(Step step) {
    return step.outcome() instanceof Step.Taken
        || step.outcome() instanceof Step.Lost
        || step.outcome() instanceof Step.Unexpected;
  }

  SystemDef system() {
    return system;
  }

  /** The nearest come first. */
  List<SystemState> states() {
    return states;
  }

  List<Step> stepsFrom(SystemState state) {
    return steps.computeIfAbsent(state, simulator::steps);
  }

  Stream<Step> steps() {
    return states.stream().flatMap(state -> stepsFrom(state).stream());
  }

  boolean holds(Expr condition, SystemState state) {
    return simulator.holds(condition, state);
  }

  boolean fillsAQueue() {
    return steps().anyMatch(step -> step.outcome() instanceof Step.Blocked);
  }

  /** Returns the shortest length of each finding, by what follows {@code expect} for it. */
  SortedMap<String, Integer> findings() {
    SortedMap<String, Integer> findings = safetyFindings();
    system.claims(FindingId.Kind.PROGRESS).stream()
        .filter(claim -> waitOf(claim).canLastForEver())
        .forEach(claim -> findings.put(nameOf(claim.id()), NO_LENGTH));
    return findings;
  }

  SortedMap<String, Integer> safetyFindings() {
    SortedMap<String, Integer> findings = new TreeMap<>();
    steps()
        .filter(step -> step.finding().isPresent())
        .forEach(step -> findings.putIfAbsent(nameOf(step), depths.get(step.before()) + 1));
    for (SystemDef.Claim claim : system.claims()) {
      Predicate<SystemState> holds = state -> holds(claim.condition(), state);
      Optional<Integer> length =
          switch (claim.id().kind()) {
            case INVARIANT -> nearest(holds.negate());
            case SETTLED -> nearest(holds.negate().and(ReferenceSearch::isAtRest));
            case REACHABLE ->
                nearest(holds).isEmpty() ? Optional.of(NO_LENGTH) : Optional.<Integer>empty();
            default -> Optional.empty();
          };
      length.ifPresent(found -> findings.put(nameOf(claim.id()), found));
    }
    return findings;
  }

  private Optional<Integer> nearest(Predicate<SystemState> wanted) {
    return states.stream().filter(wanted).findFirst().map(depths::get);
  }

  private static boolean isAtRest(SystemState state) {
    return state.queues().stream().allMatch(List::isEmpty)
        && state.instances().stream().allMatch(instance -> instance.timers().isEmpty());
  }

  static String nameOf(FindingId claim) {
    return "violation " + claim.name();
  }

  /** A message goes by its full name here, whatever the product calls it. */
  String nameOf(Step offending) {
    if (offending.outcome() instanceof Step.OutOfRange fault) {
      return "range " + fault.finding().name();
    }
    String instance = offending.cause().instance().name();
    Input input = offending.cause().input();
    return "unexpected %s at %s.%s"
        .formatted(
            input instanceof Input.Received received ? received.message().name() : input.name(),
            instance,
            offending.before().instances().get(system.indexOf(instance)).state());
  }

  Wait waitOf(SystemDef.Claim claim) {
    return waits.computeIfAbsent(claim.id(), id -> new Wait(this, claim));
  }

  Fate fateOf(SystemDef.Claim claim) {
    return fates.computeIfAbsent(claim.id(), id -> judge(claim));
  }

  private Fate judge(SystemDef.Claim claim) {
    if (waitOf(claim).canLastForEver()) {
      return Fate.BROKEN;
    }
    if (!fillsAQueue()) {
      return Fate.HOLDS;
    }
    SystemDef fewer = influencing(claim);
    ReferenceSearch part =
        fewer.instances().size() == system.instances().size()
            ? this
            : of(fewer, hooks, MOST_STATES).orElseThrow();
    return part.fillsAQueue() || new Wait(part, claim).canLastForEver()
        ? Fate.UNDECIDED
        : Fate.HOLDS_BESIDE_A_FULL_QUEUE;
  }

  /**
   * Keeps the instances that a claim reads, and whoever can send to them, hold them up or fail to
   * acknowledge.
   */
  private SystemDef influencing(SystemDef.Claim claim) {
    Set<String> kept = new HashSet<>();
    for (Expr part :
        Stream.of(claim.condition(), claim.goal().orElseThrow()).flatMap(Expr::walk).toList()) {
      if (part instanceof Expr.InState test) {
        kept.add(test.instance());
      } else if (part instanceof Expr.Observed variable) {
        kept.add(variable.instance());
      }
    }
    Predicate<SystemDef.Endpoint> isKept = end -> kept.contains(end.instance().name());
    for (int round = 0; round < system.instances().size(); round++) {
      for (SystemDef.Watch watch : system.watches()) {
        if (isKept.test(watch.to())) {
          kept.add(watch.watched().instance().name());
        }
      }
      for (SystemDef.Channel channel : system.channels()) {
        if (isKept.test(channel.to())
            || ((channel.blocking() || !channel.reported().isEmpty())
                && isKept.test(channel.from()))) {
          kept.add(channel.from().instance().name());
          kept.add(channel.to().instance().name());
        }
      }
    }
    return with(
        system,
        system.instances().stream().filter(each -> kept.contains(each.name())).toList(),
        system.channels().stream().filter(each -> isKept.test(each.to())).toList(),
        system.offers().stream().filter(each -> isKept.test(each.to())).toList());
  }

  /** Searches again with {@code more} room in each queue whose capacity is only a bound. */
  Optional<ReferenceSearch> withLongerQueues(int more, int limit) {
    List<SystemDef.Channel> longer =
        system.channels().stream()
            .map(
                each ->
                    each.with(
                        each.from(),
                        each.to(),
                        each.capacity() + (each.blocking() ? 0 : more),
                        each.overtaking()))
            .toList();
    return of(with(system, system.instances(), longer, system.offers()), hooks, limit);
  }

  static SystemDef with(
      SystemDef system,
      List<SystemDef.Instance> instances,
      List<SystemDef.Channel> channels,
      List<SystemDef.Offer> offers) {
    return new SystemDef(
        system.name(),
        system.notes(),
        system.position(),
        system.bases(),
        instances,
        channels,
        offers,
        system.watches().stream().filter(each -> instances.contains(each.to().instance())).toList(),
        system.claims(),
        system.expected());
  }
}
