package dev.tetragen.internal.generator.tla;

import dev.tetragen.internal.generator.OutputFolder;
import dev.tetragen.internal.language.model.SystemDef;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes the module that lets one search report every finding. TLC alone stops at the first
 * violated invariant, or names only one for each state; so a single invariant tests them all, and
 * remembers in TLC's registers which it has reported.
 */
final class HarnessWriter {
  private record Watch(Tla occurs, Tla finding) {}

  private HarnessWriter() {}

  static String write(Translation context, ActionWriter actions, String name) {
    List<Watch> watches = new ArrayList<>();
    List<TlaBlock> reached = new ArrayList<>();
    for (SystemDef.Claim claim : context.system.claims()) {
      Tla holds = context.names.claim(claim);
      Tla finding = Tla.string(claim.id().toString());
      switch (claim.id().kind()) {
        case INVARIANT, SETTLED -> watches.add(new Watch(holds.not(), finding));
        case REACHABLE -> reached.add(TlaBlock.of(holds.implies(Tla.call("Remark", finding))));
        default -> {}
      }
    }
    // No action looks at a queue in a state that only saves, and its rule would seem never to fire.
    actions
        .unsavedPlaces()
        .forEach(places -> reached.add(TlaBlock.of("Cardinality(" + places + ") >= 0")));
    actions.probes().forEach(probe -> watches.add(new Watch(probe.predicate(), probe.finding())));
    watches.add(
        new Watch(
            Tla.simple("fault").is("#", Tla.string("")),
            Tla.string("range ").infix("\\o", Tla.simple("fault"))));
    return ModuleWriter.frame(
        name,
        List.of(
            """
            \\* %s. Do not edit.
            \\* Reports each finding of %2$s once, and lets the search go on.
            EXTENDS %2$s

            \\* The number of findings after which to stop, or 0 to search everything.
            CONSTANT Wanted

            \\* Register 1 holds the findings so far, 2 other remarks, and 2 + n whether rule n has fired.
            ASSUME TLCSet(1, {}) /\\ TLCSet(2, {}) /\\ \\A idx \\in 1..%3$s : TLCSet(2 + idx, FALSE)

            Known(arg) == arg \\in TLCGet(1)
            Note(arg) == IF Known(arg) THEN TRUE ELSE TLCSet(1, TLCGet(1) \\cup {arg}) /\\ PrintT(arg)
            Remark(arg) == IF arg \\in TLCGet(2) THEN TRUE ELSE TLCSet(2, TLCGet(2) \\cup {arg}) /\\ PrintT(arg)
            SayFull(arg) == PrintT("full " \\o arg) /\\ FALSE
            NoteFull(arg) == IF arg \\in TLCGet(2) THEN FALSE ELSE TLCSet(2, TLCGet(2) \\cup {arg}) /\\ SayFull(arg)
            NoteFired(arg) == IF TLCGet(2 + arg) THEN TRUE ELSE TLCSet(2 + arg, TRUE) /\\ PrintT("fired " \\o ToString(arg))

            \\* In their place where there are no registers: in TLC's distributed mode.
            NeverKnown(arg) == FALSE
            SayAlways(arg) == PrintT(arg)
            SayFired(arg) == PrintT("fired " \\o ToString(arg))
            """
                .formatted(
                    OutputFolder.MARK,
                    context.names.moduleName(),
                    String.valueOf(context.rules.size())),
            TlaBlock.conjunction(reached).defining("NoteReached(arg)", List.of()),
            each(watches, "Known").defining("NothingNew", List.of()),
            each(watches, "Note").defining("NoteFindings", List.of()),
            """
            \\* Always true: for several workers, whose traces need not be shortest.
            Survey == NoteReached(vars) /\\ (NothingNew \\/ NoteFindings)

            \\* False at the first state of each finding, so that TLC, run with -continue, prints its trace.
            Trace ==
              /\\ NoteReached(vars)
              /\\ \\/ NothingNew
                 \\/ /\\ NoteFindings
                    /\\ Cardinality(TLCGet(1)) = Wanted => TLCSet("exit", TRUE)
                    /\\ FALSE
            """));
  }

  private static TlaBlock each(List<Watch> watches, String operator) {
    return TlaBlock.conjunction(
        watches.stream()
            .map(watch -> TlaBlock.of(watch.occurs.implies(Tla.call(operator, watch.finding))))
            .toList());
  }
}
