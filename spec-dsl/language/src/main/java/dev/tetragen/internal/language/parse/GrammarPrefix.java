package dev.tetragen.internal.language.parse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.antlr.v4.runtime.atn.ATNState;
import org.antlr.v4.runtime.atn.RuleStopState;
import org.antlr.v4.runtime.atn.RuleTransition;
import org.antlr.v4.runtime.atn.Transition;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.jspecify.annotations.Nullable;

/**
 * Every way in which the grammar can read the start of a file, and so what may come next. It walks
 * the parser's own automaton, so a new rule needs nothing here.
 */
final class GrammarPrefix {
  /** Nested braces double the readings, as each may open a set or a map. */
  private static final int MAX_READINGS = 2000;

  private static final Map<ATNState, List<Integer>> SHORTEST_TO_END = shortestToEnds();

  static final GrammarPrefix EMPTY =
      new GrammarPrefix().add(TspecParser._ATN.ruleToStartState[TspecParser.RULE_file], null);

  /** A place in a rule, with the place to go on from once that rule ends. */
  private record Reading(ATNState state, @Nullable Reading caller) {
    Stream<ATNState> states() {
      return Stream.iterate(this, Objects::nonNull, Reading::caller).map(Reading::state);
    }

    /** The nearest callers tell readings apart well enough, and the chain may be long. */
    @Override
    public int hashCode() {
      return state.stateNumber * 31 + (caller == null ? 0 : caller.state.stateNumber);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Reading that
          && state.equals(that.state)
          && Objects.equals(caller, that.caller);
    }
  }

  private final Set<Reading> seen = new HashSet<>();

  /** Those whose next step takes a token. */
  private final List<Reading> readings = new ArrayList<>();

  private GrammarPrefix() {}

  private GrammarPrefix add(ATNState state, @Nullable Reading caller) {
    Reading reading = new Reading(state, caller);
    if (readings.size() >= MAX_READINGS || !seen.add(reading)) {
      return this;
    }
    if (state instanceof RuleStopState) {
      return caller == null ? this : add(caller.state, caller.caller);
    }
    for (Transition step : state.getTransitions()) {
      if (step instanceof RuleTransition call) {
        // Precedence does not change what can be read, so an operand needs no way back.
        add(call.target, call.precedence > 0 ? caller : new Reading(call.followState, caller));
      } else if (step.isEpsilon()) {
        add(step.target, caller);
      } else {
        readings.add(reading);
      }
    }
    return this;
  }

  boolean isPossible() {
    return !readings.isEmpty();
  }

  GrammarPrefix then(int tokenType) {
    return then(tokenType, readings);
  }

  private static GrammarPrefix then(int tokenType, List<Reading> from) {
    GrammarPrefix next = new GrammarPrefix();
    for (Reading reading : from) {
      Transition step = reading.state.transition(0);
      if (step.label().contains(tokenType)) {
        next.add(step.target, reading.caller);
      }
    }
    return next;
  }

  /** As {@link #then}, but a word that can be a keyword here is not also taken as a name. */
  GrammarPrefix thenKeyword(int tokenType) {
    GrammarPrefix next = then(tokenType, outsideNames().toList());
    return next.isPossible() ? next : then(tokenType);
  }

  private Stream<Reading> outsideNames() {
    return readings.stream().filter(each -> each.state.ruleIndex != TspecParser.RULE_name);
  }

  /** Returns the keywords that may come next. Those that start a value go with the values. */
  List<String> keywords() {
    boolean takesName = then(TspecLexer.ID).isPossible();
    return outsideNames()
        .filter(each -> !takesName || !startsValue(each))
        .flatMap(each -> each.state.transition(0).label().toList().stream())
        .map(Lexemes::spelling)
        .filter(Lexemes.KEYWORDS::contains)
        .distinct()
        .toList();
  }

  private static boolean startsValue(Reading reading) {
    return reading.state.ruleIndex == TspecParser.RULE_expression;
  }

  boolean isInOffer() {
    return readings.stream()
        .flatMap(Reading::states)
        .anyMatch(state -> state.ruleIndex == TspecParser.RULE_offer);
  }

  /** Returns the fewest tokens that end the file, with its end as the last. */
  List<Integer> shortestEnding() {
    return readings.stream()
        .map(each -> each.states().flatMap(state -> toEnd(state).stream()).toList())
        .min(Comparator.comparingInt(List::size))
        .orElse(List.of());
  }

  private static List<Integer> toEnd(ATNState state) {
    return Objects.requireNonNull(SHORTEST_TO_END.get(state));
  }

  /** Finds the fewest tokens that lead from each state to the end of its rule. */
  private static Map<ATNState, List<Integer>> shortestToEnds() {
    Map<ATNState, List<Integer>> best = new HashMap<>();
    Stream.of(TspecParser._ATN.ruleToStopState).forEach(stop -> best.put(stop, List.of()));
    for (boolean improved = true; improved; ) {
      improved = false;
      for (int number = TspecParser._ATN.states.size() - 1; number >= 0; number--) {
        ATNState state = TspecParser._ATN.states.get(number);
        for (Transition step : state == null ? new Transition[0] : state.getTransitions()) {
          List<Integer> head =
              step instanceof RuleTransition ? best.get(step.target) : plainest(step.label());
          List<Integer> tail =
              best.get(step instanceof RuleTransition call ? call.followState : step.target);
          List<Integer> known = best.get(state);
          if (head != null
              && tail != null
              && (known == null || head.size() + tail.size() < known.size())) {
            best.put(state, Stream.concat(head.stream(), tail.stream()).toList());
            improved = true;
          }
        }
      }
    }
    return best;
  }

  /** Prefers a name to a keyword, and a line end to a comma. */
  private static List<Integer> plainest(@Nullable IntervalSet tokenTypes) {
    return tokenTypes == null ? List.of() : List.of(tokenTypes.getMaxElement());
  }
}
