package dev.tetragen.internal.checker;

import dev.tetragen.internal.checker.result.Finding;
import dev.tetragen.internal.checker.result.SystemResult;
import dev.tetragen.internal.checker.result.Trace;
import dev.tetragen.internal.checker.tlc.NoVerdict;
import dev.tetragen.internal.checker.tlc.OutputCache;
import dev.tetragen.internal.checker.tlc.Tlc;
import dev.tetragen.internal.checker.tlc.TlcOutput;
import dev.tetragen.internal.checker.tlc.TlcTrace;
import dev.tetragen.internal.generator.tla.TlaModel;
import dev.tetragen.internal.language.model.FindingId;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.source.Position;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The runs of TLC that one system needs, and the result that they add up to. */
final class SystemCheck {
  private static final Set<String> SAFETY = Set.of("invariant", "settled", "unexpected", "range");

  private final SystemDef system;
  private final TlaModel model;
  private final Tlc tlc;
  private final OutputCache cache;
  private final int workers;
  private final Replayer replayer;
  private final Map<FindingId, Trace> found = new LinkedHashMap<>();
  private final Set<Integer> fullChannels = new TreeSet<>();
  private final Set<Position> firedRules = new HashSet<>();
  private long distinctStates;

  SystemCheck(SystemDef system, TlaModel model, Tlc tlc, OutputCache cache, int workers) {
    this.system = system;
    this.model = model;
    this.tlc = tlc;
    this.cache = cache;
    this.workers = workers;
    this.replayer = new Replayer(system, model);
  }

  SystemResult run(SearchMode mode) {
    try {
      if (mode instanceof SearchMode.Sampled sampled) {
        return result(Optional.of(sample(sampled)));
      }
      safety(mode);
      system.claims(FindingId.Kind.PROGRESS).forEach(this::progress);
    } catch (NoVerdict failure) {
      return result(Optional.of(failure.reason()));
    }
    for (FindingId expected : system.expected()) {
      if (!found.containsKey(expected)) {
        found.put(new FindingId(FindingId.Kind.EXPECTATION, expected.name()), Trace.NONE);
      }
    }
    return result(Optional.empty());
  }

  private SystemResult result(Optional<String> doubt) {
    List<Finding> findings =
        found.entrySet().stream()
            .map(
                each ->
                    new Finding(
                        each.getKey(), system.expected().contains(each.getKey()), each.getValue()))
            .sorted(
                Comparator.comparing((Finding each) -> each.id().kind())
                    .thenComparing(each -> each.id().name()))
            .toList();
    return new SystemResult(
        system, findings, doubt, distinctStates, Set.copyOf(fullChannels), Set.copyOf(firedRules));
  }

  /**
   * One worker searches strictly by depth, so its traces are shortest. Several do not: they only
   * list the findings, and one worker then searches again, no further than to the last of them.
   */
  private void safety(SearchMode mode) {
    boolean tracesAtOnce = workers == 1 && mode instanceof SearchMode.Local;
    TlcOutput search =
        mode instanceof SearchMode.Distributed distributed
            ? tlc.serve(model, model.distributedSurvey(), distributed.address())
            : local(tracesAtOnce ? model.traces(0) : model.survey(), workers, "-continue");
    requireComplete(search);
    distinctStates = search.distinctStates();
    List<FindingId> findings = readRemarks(search);
    TlcOutput traced =
        tracesAtOnce || findings.isEmpty()
            ? search
            : local(model.traces(findings.size()), 1, "-continue");
    found.putAll(replayer.safetyTraces(findings, traced.traces()));
    for (SystemDef.Claim claim : system.claims(FindingId.Kind.REACHABLE)) {
      if (!search.remarks().contains(new TlcOutput.Remark("reachable", claim.id().name()))) {
        found.put(claim.id(), Trace.NONE);
      }
    }
  }

  /**
   * Returns why there is no verdict. It takes one worker, so that a seed always gives the same run.
   */
  private String sample(SearchMode.Sampled mode) {
    String[] options = {
      "-simulate",
      "num=" + mode.behaviours(),
      "-depth",
      String.valueOf(mode.depth()),
      "-seed",
      String.valueOf(mode.seed()),
      "-continue"
    };
    TlcOutput output = tlc.run(model, model.traces(0), options(1, options));
    found.putAll(replayer.safetyTraces(readRemarks(output), output.traces()));
    return "only " + mode.behaviours() + " random behaviours were tried, with seed " + mode.seed();
  }

  private List<FindingId> readRemarks(TlcOutput output) {
    List<FindingId> findings = new ArrayList<>();
    for (TlcOutput.Remark remark : output.remarks()) {
      if (SAFETY.contains(remark.kind())) {
        findings.add(new FindingId(FindingId.Kind.of(remark.kind()), remark.subject()));
      } else if (remark.kind().equals("full")) {
        fullChannels.add(model.channel(remark.subject()));
      } else if (remark.kind().equals("fired")) {
        firedRules.add(model.rule(Integer.parseInt(remark.subject())));
      }
    }
    if (findings.isEmpty() && !output.traces().isEmpty()) {
      throw new NoVerdict("TLC printed a trace, but named no finding");
    }
    return findings;
  }

  private void progress(SystemDef.Claim claim) {
    Optional<TlcTrace> loop = counterexample(model, claim);
    if (loop.isPresent()) {
      found.put(
          claim.id(),
          replayer.progressTrace(claim.id(), loop.get()).orElseGet(() -> unreducedTrace(claim)));
    }
  }

  private Trace unreducedTrace(SystemDef.Claim claim) {
    TlaModel whole = new TlaModel(system);
    return counterexample(whole, claim)
        .flatMap(loop -> new Replayer(system, whole).progressTrace(claim.id(), loop))
        .orElseThrow(() -> Replayer.disagreement("no fair loop breaks " + claim.id()));
  }

  private Optional<TlcTrace> counterexample(TlaModel of, SystemDef.Claim claim) {
    TlcOutput output =
        tlc.runOrRecall(of, of.progress(claim), options(workers, "-lncheck", "final"), cache);
    if (output.temporalPropertyViolated()) {
      return Optional.of(output.traces().get(0));
    }
    requireComplete(output);
    return Optional.empty();
  }

  private TlcOutput local(TlaModel.Setup setup, int threads, String... options) {
    return tlc.runOrRecall(model, setup, options(threads, options), cache);
  }

  private static List<String> options(int threads, String... more) {
    return Stream.concat(Stream.of("-workers", String.valueOf(threads)), Stream.of(more)).toList();
  }

  private static void requireComplete(TlcOutput output) {
    if (!output.searchedEverything()) {
      throw new NoVerdict("TLC ended without having searched every state");
    }
  }
}
