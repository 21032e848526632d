package dev.tetragen.internal.checker;

import static java.util.stream.Collectors.joining;

import dev.tetragen.internal.checker.result.Trace;
import dev.tetragen.internal.checker.tlc.OutputCache;
import dev.tetragen.internal.checker.tlc.Tlc;
import dev.tetragen.internal.checker.tlc.TlcOutput;
import dev.tetragen.internal.checker.tlc.TlcTrace;
import dev.tetragen.internal.generator.tla.TlaModel;
import dev.tetragen.internal.language.model.FindingId;
import dev.tetragen.internal.language.model.Influence;
import dev.tetragen.internal.language.model.SystemDef;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Settles the {@code progress} claims of a system, after the search for its other claims. */
record ProgressCheck(SystemDef system, TlaModel model, Tlc tlc, OutputCache cache, Tally tally) {
  /** With several workers TLC can miss a loop, and pass the claim (tlaplus/tlaplus#971). */
  private static final List<String> ONE_WORKER = List.of("-workers", "1", "-lncheck", "final");

  void run() {
    for (SystemDef.Claim claim : system.claims(FindingId.Kind.PROGRESS)) {
      long began = System.nanoTime();
      try {
        settle(claim);
      } finally {
        tally.took(claim.id(), Duration.ofNanos(System.nanoTime() - began));
      }
    }
  }

  private void settle(SystemDef.Claim claim) {
    Optional<TlcTrace> loop = counterexample(model, claim);
    if (loop.isPresent()) {
      tally.found(
          claim.id(),
          new Replayer(system, model)
              .progressTrace(claim.id(), loop.get())
              .orElseGet(() -> unreducedTrace(claim)));
    } else if (!tally.fullChannels().isEmpty() && !holdsAtAnyCapacity(claim)) {
      String queues =
          tally.fullChannels().stream().map(SystemDef.Channel::subject).collect(joining(" and "));
      tally.undecided(
          claim.id(),
          claim.id()
              + " is undecided, since steps that would overfill "
              + queues
              + " were not searched: raise its capacity or a pool's `limit`, offer less, or write `blocking`"
              + " if the sender really waits");
    }
  }

  /** A full queue does not matter if the claim holds without it, and fills no other. */
  private boolean holdsAtAnyCapacity(SystemDef.Claim claim) {
    SystemDef part = Influence.on(system, claim);
    if (tally.fullChannels().stream().anyMatch(part.channels()::contains)) {
      return false;
    }
    TlaModel partModel = TlaModel.reduced(part);
    TlcOutput survey = tlc.runOrRecall(partModel, partModel.survey(), ONE_WORKER, cache);
    survey.requireComplete();
    return survey.remarks().stream().noneMatch(remark -> remark.kind().equals("full"))
        && counterexample(partModel, claim).isEmpty();
  }

  private Trace unreducedTrace(SystemDef.Claim claim) {
    TlaModel whole = new TlaModel(system);
    return counterexample(whole, claim)
        .flatMap(loop -> new Replayer(system, whole).progressTrace(claim.id(), loop))
        .orElseThrow(() -> Replayer.disagreement("no fair loop breaks " + claim.id()));
  }

  private Optional<TlcTrace> counterexample(TlaModel of, SystemDef.Claim claim) {
    TlcOutput output = tlc.runOrRecall(of, of.progress(claim), ONE_WORKER, cache);
    if (output.temporalPropertyViolated()) {
      return Optional.of(output.traces().get(0));
    }
    output.requireComplete();
    return Optional.empty();
  }
}
