package dev.tetragen.internal.checker.mutate;

import static dev.tetragen.internal.language.source.Spelling.count;

import dev.tetragen.internal.language.mutant.Excuse;
import dev.tetragen.internal.language.mutant.Mutant;
import java.util.ArrayList;
import java.util.List;

/** A run for a terminal or a build log. */
public final class MutationText {
  private MutationText() {}

  /**
   * Returns what needs attention: the survivors, the mutants with no verdict, and stale records.
   */
  public static List<String> details(MutationResult result) {
    List<String> lines = new ArrayList<>();
    for (Fate fate : List.of(Fate.SURVIVED, Fate.INCONCLUSIVE)) {
      for (MutantResult each : result.with(fate)) {
        Mutant mutant = each.mutant();
        String verdict = fate.word() + (each.isOpen() ? "" : ", on record");
        lines.add(mutant.position() + ": " + verdict + ": " + mutant.change());
        if (each.isOpen()) {
          lines.add("  in " + mutant.host() + "; " + each.cause());
        }
        if (each.isOpen() && fate == Fate.SURVIVED) {
          lines.add("  " + recordingHint(mutant) + " " + Excuse.template(mutant));
        }
      }
    }
    for (MutationResult.Stale stale : result.stale()) {
      lines.add(stale.excuse().position() + ": stale record: " + stale.excuse().change());
      lines.add("  " + stale.cause());
    }
    return lines;
  }

  static String recordingHint(Mutant mutant) {
    return "to record it, put above line " + mutant.host().position().line() + ":";
  }

  public static String total(MutationResult result) {
    int all = result.mutants().size();
    int caught = result.with(Fate.CAUGHT).size();
    List<String> parts = new ArrayList<>();
    // Rounded down, so that 100% means all.
    parts.add(
        all == 0
            ? "No mutants"
            : caught + " of " + count(all, "mutant") + " caught (" + 100L * caught / all + "%)");
    for (Fate fate : List.of(Fate.SURVIVED, Fate.INCONCLUSIVE)) {
      List<MutantResult> those = result.with(fate);
      long recorded = those.stream().filter(each -> !each.isOpen()).count();
      if (!those.isEmpty()) {
        parts.add(
            those.size()
                + " "
                + fate.word()
                + (recorded == 0 ? "" : " (" + recorded + " on record)"));
      }
    }
    if (!result.stale().isEmpty()) {
      parts.add(count(result.stale().size(), "stale record"));
    }
    if (result.invalid() > 0) {
      parts.add(result.invalid() + " more left out for not compiling");
    }
    return String.join(", ", parts);
  }
}
