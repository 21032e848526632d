package dev.tetragen.internal.checker;

import dev.tetragen.internal.checker.result.Expectations;
import dev.tetragen.internal.checker.result.Finding;
import dev.tetragen.internal.checker.result.SystemResult;
import dev.tetragen.internal.checker.result.Times;
import dev.tetragen.internal.checker.result.Trace;
import dev.tetragen.internal.language.model.FindingId;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.source.Position;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** What the check of one system knows so far. It can be read while the check still runs. */
final class Tally {
  private final SystemDef system;
  private final long began = System.nanoTime();

  /** Whether each is expected depends on the others, and is settled in {@link #result}. */
  private final Map<FindingId, Finding> findings = new HashMap<>();

  private final Map<FindingId, String> undecided = new HashMap<>();
  private final Map<FindingId, Duration> progressTimes = new HashMap<>();
  private final Set<Integer> fullChannels = new TreeSet<>();
  private final Set<Position> firedRules = new HashSet<>();
  private long distinctStates;

  Tally(SystemDef system) {
    this.system = system;
  }

  /** Notes a finding whose trace is still to come. */
  synchronized void met(FindingId id) {
    findings.putIfAbsent(id, new Finding(id, false, Trace.NONE, true));
  }

  /** Keeps the shortest trace of each finding. */
  synchronized void found(FindingId id, Trace trace) {
    findings.merge(
        id,
        new Finding(id, false, trace),
        (known, other) ->
            known.untraced() || trace.steps().size() < known.trace().steps().size()
                ? other
                : known);
  }

  synchronized List<FindingId> untraced() {
    return findings.values().stream().filter(Finding::untraced).map(Finding::id).toList();
  }

  synchronized void forgetUntraced() {
    findings.values().removeIf(Finding::untraced);
  }

  synchronized void undecided(FindingId claim, String why) {
    undecided.put(claim, why);
  }

  synchronized void took(FindingId claim, Duration time) {
    progressTimes.put(claim, time);
  }

  synchronized void full(int channel) {
    fullChannels.add(channel);
  }

  synchronized List<SystemDef.Channel> fullChannels() {
    return fullChannels.stream().map(system.channels()::get).toList();
  }

  synchronized void fired(Position rule) {
    firedRules.add(rule);
  }

  synchronized void searched(long states) {
    distinctStates = states;
  }

  /** Only a search that has ended can tell that an expected finding is gone. */
  synchronized SystemResult result(Optional<String> brokenOff) {
    Expectations expectations = new Expectations(system, findings.keySet());
    Stream<Finding> gone =
        expectations.gone().stream()
            .filter(id -> brokenOff.isEmpty() && !undecided.containsKey(id))
            .map(
                id ->
                    new Finding(
                        new FindingId(FindingId.Kind.EXPECTATION, id.name()), false, Trace.NONE))
            .distinct();
    return new SystemResult(
        system,
        Stream.concat(findings.values().stream().map(expectations::report), gone)
            .sorted(
                Comparator.comparing((Finding each) -> each.id().kind())
                    .thenComparing(each -> each.id().name()))
            .toList(),
        brokenOff,
        Map.copyOf(undecided),
        distinctStates,
        Set.copyOf(fullChannels),
        Set.copyOf(firedRules),
        new Times(Duration.ofNanos(System.nanoTime() - began), Map.copyOf(progressTimes)));
  }
}
