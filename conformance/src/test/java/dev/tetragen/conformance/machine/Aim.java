package dev.tetragen.conformance.machine;

import dev.tetragen.conformance.machine.RandomProcess.Feature;
import dev.tetragen.conformance.machine.ReferenceSearch.Fate;
import dev.tetragen.internal.language.model.Address;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.model.Value;
import dev.tetragen.internal.language.simulate.Cause;
import dev.tetragen.internal.language.simulate.Effect;
import dev.tetragen.internal.language.simulate.QueueEvent;
import dev.tetragen.internal.language.simulate.Step;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What makes a random system worth a check, the rarest first. Left to chance, nearly every claim
 * would fail because the system comes to rest, and no verdict would hang on a subtle rule.
 */
enum Aim {
  /** A full queue blocks one answer of a hook, and lets another pass. */
  FULL_QUEUE_PICKS_THE_ANSWER(Feature.HOOKS),
  /** A claim holds only because the loops that avoid its goal are not fair. */
  UNFAIR_LOOP,
  HOLDS_BESIDE_A_FULL_QUEUE,
  /** Only a range fault breaks a claim. */
  FAULT_WHILE_WAITING(Feature.COUNTER),
  /** A claim holds although a hook is asked on the way. */
  HOLDS_WHATEVER_THE_ANSWER(Feature.HOOKS),
  /** A message passes a saved one while a claim waits. */
  OVERTAKING(Feature.SAVE),
  /** Only a loop through several states breaks a claim. */
  FAIR_LOOP,
  UNDECIDED,
  /** A {@code blocking} queue holds a sender up while a claim waits. */
  SENDER_WAITS(Feature.BLOCKING),
  /** Two messages of one name are unexpected in one state, and only one is on record. */
  NAMESAKES(Feature.STRAY_NAMESAKES),
  /** A finding needs an offer of a member that an open family does not know. */
  UNKNOWN_MEMBER(Feature.OPEN_FAMILY),
  /** A finding needs an offer with a conditional field, which the line leaves out. */
  OMITTED_FIELD(Feature.CONDITIONAL_FIELD),
  ANY_PROTOCOL,
  /** A {@link RandomSystem}. */
  WHOLE_LANGUAGE,
  /** A claim holds, and a failure report can come while it waits. */
  HOLDS_WITH_REPORTS(Feature.FAILURES),
  /** A failure report can come while a claim waits, and only a loop breaks it. */
  LOOP_WITH_REPORTS(Feature.FAILURES),
  /** The rest happen while a claim waits. */
  PRIORITY(Feature.PRIORITIES),
  DUPLICATE(Feature.DUPLICATES),
  GROUP_RULE(Feature.GROUPS);

  /** The aims of the negative seeds. */
  static final List<Aim> OF_LINKS =
      Stream.of(values()).filter(aim -> aim.compareTo(WHOLE_LANGUAGE) > 0).toList();

  static final List<Aim> IN_TURN =
      Stream.of(values()).takeWhile(aim -> aim != ANY_PROTOCOL).toList();

  /** Such a system costs as much as ten others. */
  private static final int WHOLE_LANGUAGE_EVERY = 100;

  @SuppressWarnings("ImmutableEnumChecker")
  final Set<Feature> features;

  Aim(Feature... features) {
    this.features = Set.of(features);
  }

  /** Returns what a seed draws its features for. The aims take turns. */
  static Aim of(long seed) {
    if (seed < 0) {
      return OF_LINKS.get(Math.floorMod(~seed, OF_LINKS.size()));
    }
    return seed % WHOLE_LANGUAGE_EVERY == 0
        ? WHOLE_LANGUAGE
        : IN_TURN.get(Math.floorMod(seed, IN_TURN.size()));
  }

  boolean isMetBy(ReferenceSearch search, SystemDef.Claim claim) {
    Wait wait = search.waitOf(claim);
    if (!wait.occurs()) {
      return false;
    }
    return switch (this) {
      case UNFAIR_LOOP ->
          !search.fillsAQueue() && !wait.loops().isEmpty() && !wait.canLastForEver();
      case FAIR_LOOP -> !wait.canEndInAFault() && !wait.canHalt() && wait.canLoop();
      case FAULT_WHILE_WAITING -> wait.canEndInAFault() && !wait.canHalt() && !wait.canLoop();
      case FULL_QUEUE_PICKS_THE_ANSWER ->
          wait.steps().anyMatch(step -> isOneOfItsAnswersBlocked(search, step))
              && search.fateOf(claim) == Fate.UNDECIDED;
      case HOLDS_BESIDE_A_FULL_QUEUE -> search.fateOf(claim) == Fate.HOLDS_BESIDE_A_FULL_QUEUE;
      case UNDECIDED -> search.fateOf(claim) == Fate.UNDECIDED;
      case SENDER_WAITS ->
          !wait.canEndInAFault()
              && wait.steps().anyMatch(step -> step.outcome() instanceof Step.Waiting);
      case HOLDS_WHATEVER_THE_ANSWER ->
          !search.fillsAQueue()
              && wait.steps()
                  .flatMap(step -> step.effects().stream())
                  .anyMatch(Effect.Called.class::isInstance)
              && !wait.canLastForEver();
      case OVERTAKING ->
          wait.steps()
              .anyMatch(step -> step.cause() instanceof Cause.Delivery it && it.place() > 0);
      case HOLDS_WITH_REPORTS -> hasReports(wait) && !wait.canLastForEver();
      case LOOP_WITH_REPORTS -> hasReports(wait) && FAIR_LOOP.isMetBy(search, claim);
      case PRIORITY ->
          wait.steps()
              .anyMatch(step -> step.cause() instanceof Cause.Delivery it && it.overtakes());
      case DUPLICATE ->
          wait.steps()
              .anyMatch(
                  step ->
                      step.cause() instanceof Cause.Delivery it
                          && it.event() == QueueEvent.DUPLICATION);
      case GROUP_RULE ->
          wait.steps()
              .anyMatch(
                  step ->
                      step.outcome() instanceof Step.Taken it
                          && it.rule().address().equals(Optional.of(Address.GROUP)));
      case UNKNOWN_MEMBER, OMITTED_FIELD, NAMESAKES, ANY_PROTOCOL, WHOLE_LANGUAGE -> true;
    };
  }

  private static boolean hasReports(Wait wait) {
    return wait.steps()
        .anyMatch(
            step -> step.cause() instanceof Cause.Report && step.outcome() instanceof Step.Taken);
  }

  private static boolean isOneOfItsAnswersBlocked(ReferenceSearch search, Step step) {
    return Wait.debtor(step).isPresent()
        && ReferenceSearch.goesOn(step)
        && search.stepsFrom(step.before()).stream()
            .filter(other -> other.outcome() instanceof Step.Blocked)
            .anyMatch(other -> Wait.debtor(other).equals(Wait.debtor(step)));
  }

  /** Returns whether the system has what this aim wants besides a claim. */
  boolean isMetBy(ReferenceSearch search, WrittenChoices choices) {
    return switch (this) {
      case UNKNOWN_MEMBER ->
          hangsOn(
              search,
              choices,
              message ->
                  message.get("content") instanceof Value.Variant member
                      && member.name().equals(Value.UNKNOWN));
      case OMITTED_FIELD ->
          choices.offers().stream().noneMatch(line -> line.containsKey("rate"))
              && hangsOn(search, choices, message -> message.get("rate").isPresent());
      case NAMESAKES -> !namesakesIn(search).isEmpty();
      default -> true;
    };
  }

  /** Returns the findings that have a namesake among the findings. */
  static List<String> namesakesIn(ReferenceSearch search) {
    Set<String> findings = search.safetyFindings().keySet();
    String own = search.system().name().namespace();
    return findings.stream()
        .filter(name -> name.contains(" elsewhere."))
        .filter(name -> findings.contains(name.replace("elsewhere", own)))
        .toList();
  }

  private static boolean hangsOn(
      ReferenceSearch search, WrittenChoices choices, Predicate<Value.Struct> message) {
    SystemDef system = search.system();
    List<SystemDef.Offer> fewer =
        system.offers().stream()
            .map(
                line ->
                    new SystemDef.Offer(
                        line.position(),
                        line.to(),
                        line.address(),
                        line.message(),
                        line.values().stream()
                            .filter(value -> !message.test((Value.Struct) value))
                            .toList(),
                        line.limit()))
            .toList();
    return !fewer.equals(system.offers())
        && !ReferenceSearch.of(
                ReferenceSearch.with(system, system.instances(), system.channels(), fewer),
                choices.hooks(),
                search.states().size())
            .orElseThrow()
            .safetyFindings()
            .keySet()
            .equals(search.safetyFindings().keySet());
  }
}
