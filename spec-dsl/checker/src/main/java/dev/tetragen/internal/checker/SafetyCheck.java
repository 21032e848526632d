package dev.tetragen.internal.checker;

import dev.tetragen.internal.checker.result.Trace;
import dev.tetragen.internal.checker.tlc.NoVerdict;
import dev.tetragen.internal.checker.tlc.OutputCache;
import dev.tetragen.internal.checker.tlc.Tlc;
import dev.tetragen.internal.checker.tlc.TlcOutput;
import dev.tetragen.internal.checker.tlc.TlcTrace;
import dev.tetragen.internal.generator.tla.TlaModel;
import dev.tetragen.internal.language.model.FindingId;
import dev.tetragen.internal.language.model.SystemDef;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** The one search that settles every claim of a system but {@code progress}. */
final class SafetyCheck {
  /** How long after the time limit the traces of what was found in time are still rebuilt. */
  static final Duration GRACE = Duration.ofSeconds(5);

  private static final Set<String> SAFETY = Set.of("invariant", "settled", "unexpected", "range");

  private final SystemDef system;
  private final TlaModel model;
  private final Tlc tlc;
  private final OutputCache cache;
  private final Tally tally;
  private final Replayer replayer;

  SafetyCheck(SystemDef system, TlaModel model, Tlc tlc, OutputCache cache, Tally tally) {
    this.system = system;
    this.model = model;
    this.tlc = tlc;
    this.cache = cache;
    this.tally = tally;
    this.replayer = new Replayer(system, model);
  }

  /**
   * One worker searches strictly by depth, so its traces are shortest. Several do not: they only
   * list the findings, and one worker then searches again, no further than to the last of them.
   */
  void search(SearchMode mode, int workers) {
    boolean tracesAtOnce = workers == 1 && mode instanceof SearchMode.Local;
    TlcOutput search =
        withFindings(
            tracesAtOnce,
            () -> {
              TlcOutput output =
                  mode instanceof SearchMode.Distributed distributed
                      ? tlc.serve(model, model.distributedSurvey(), distributed.address())
                      : tlc.runOrRecall(
                          model,
                          tracesAtOnce ? model.traces(0) : model.survey(),
                          options(workers),
                          cache);
              output.requireComplete();
              tally.searched(output.distinctStates());
              return output;
            });
    for (SystemDef.Claim claim : system.claims(FindingId.Kind.REACHABLE)) {
      if (!search.remarks().contains(new TlcOutput.Remark("reachable", claim.id().name()))) {
        tally.found(claim.id(), Trace.NONE);
      }
    }
  }

  /**
   * Returns why there is no verdict. It takes one worker, so that a seed always gives the same run.
   */
  String sample(SearchMode.Sampled mode) {
    List<String> options = new ArrayList<>(options(1));
    options.addAll(List.of("-simulate", "num=" + mode.behaviours()));
    options.addAll(List.of("-depth", "" + mode.depth(), "-seed", "" + mode.seed()));
    withFindings(true, () -> tlc.run(model, model.traces(0), options));
    return "only " + mode.behaviours() + " random behaviours were tried, with seed " + mode.seed();
  }

  private static List<String> options(int workers) {
    return List.of("-workers", String.valueOf(workers), "-continue");
  }

  /** Runs a search and tallies what it found, also if it is cut short. */
  private TlcOutput withFindings(boolean printsTraces, Supplier<TlcOutput> search) {
    TlcOutput output;
    try {
      output = search.get();
    } catch (NoVerdict failure) {
      failure.outputSoFar().ifPresent(partial -> salvage(partial, printsTraces));
      throw failure;
    }
    List<FindingId> findings = readRemarks(output);
    if (findings.isEmpty() && !output.traces().isEmpty()) {
      throw new NoVerdict("TLC printed a trace, but named no finding");
    }
    replay(printsTraces || findings.isEmpty() ? output : traceSearch(findings), findings);
    List<FindingId> untraced = tally.untraced();
    if (!untraced.isEmpty()) {
      tally.forgetUntraced();
      throw Replayer.disagreement("no trace shows " + untraced.get(0));
    }
    return output;
  }

  private void salvage(TlcOutput partial, boolean hasTraces) {
    List<FindingId> findings = readRemarks(partial);
    if (!findings.isEmpty()) {
      replay(hasTraces ? partial : traceSearch(findings), findings);
    }
  }

  private TlcOutput traceSearch(List<FindingId> findings) {
    try {
      return tlc.withGrace(GRACE)
          .runOrRecall(model, model.traces(findings.size()), options(1), cache);
    } catch (NoVerdict failure) {
      failure.outputSoFar().ifPresent(partial -> replay(partial, readRemarks(partial)));
      throw failure;
    }
  }

  /** What TLC names counts for nothing once the interpreter has contradicted it. */
  private void replay(TlcOutput output, List<FindingId> named) {
    try {
      for (TlcTrace printed : output.traces()) {
        // A run that was killed may have announced a trace and printed none of it.
        if (!printed.states().isEmpty()) {
          Map<FindingId, Trace> shown = replayer.findingsOf(printed);
          shown.keySet().retainAll(named);
          shown.forEach(tally::found);
        }
      }
    } catch (NoVerdict disagreement) {
      tally.forgetUntraced();
      throw disagreement;
    }
  }

  private List<FindingId> readRemarks(TlcOutput output) {
    List<FindingId> findings = new ArrayList<>();
    for (TlcOutput.Remark remark : output.remarks()) {
      if (SAFETY.contains(remark.kind())) {
        findings.add(new FindingId(FindingId.Kind.of(remark.kind()), remark.subject()));
      } else if (remark.kind().equals("full")) {
        tally.full(model.channel(remark.subject()));
      } else if (remark.kind().equals("fired")) {
        tally.fired(model.rule(Integer.parseInt(remark.subject())));
      }
    }
    findings.forEach(tally::met);
    return findings;
  }
}
