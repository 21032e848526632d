package dev.tetragen.internal.checker.mutate;

import static java.util.stream.Collectors.groupingBy;

import dev.tetragen.internal.checker.report.ReportLinks;
import dev.tetragen.internal.generator.docs.Html;
import dev.tetragen.internal.generator.docs.Tag;
import dev.tetragen.internal.language.mutant.Excuse;
import dev.tetragen.internal.language.mutant.Mutant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A run as one page that needs no script and no other file. */
final class MutationHtml {
  private static final String GUIDE =
      """
      A mutant is the spec with one fault planted in it. It is caught if a check of it fails. \
      If it survives, no claim would notice that fault: add a claim or a system that does, or put \
      the survivor on record with `@survives` and a reason.\
      """;

  private MutationHtml() {}

  static String of(MutationResult result) {
    String total = MutationText.total(result);
    List<Tag> parts = new ArrayList<>();
    parts.add(
        Tag.of("header", Tag.of("h1", "Mutation"), Tag.of("p", total), Html.prose("p", GUIDE)));
    section(parts, "Stale records", result.stale().stream().map(MutationHtml::stale));
    section(parts, "Survivors", open(result, Fate.SURVIVED));
    section(parts, "Inconclusive", open(result, Fate.INCONCLUSIVE));
    section(
        parts,
        "On record",
        result.mutants().stream()
            .filter(each -> each.fate() != Fate.CAUGHT && !each.isOpen())
            .map(MutationHtml::mutant));
    section(parts, "Caught, by process and function", scores(result));
    return Html.page("Tetragen: " + total, "", new Tag("body").addLines(parts));
  }

  private static void section(List<Tag> parts, String title, Stream<Tag> rows) {
    List<Tag> all = rows.toList();
    if (!all.isEmpty()) {
      parts.add(Tag.of("section", Tag.of("h2", title), Html.rows(all)));
    }
  }

  private static Stream<Tag> open(MutationResult result, Fate fate) {
    return result.with(fate).stream().filter(MutantResult::isOpen).map(MutationHtml::mutant);
  }

  private static Tag mutant(MutantResult result) {
    Mutant mutant = result.mutant();
    List<Tag> details = new ArrayList<>();
    details.add(Html.prose("p", mutant.change()));
    details.add(Html.hint("In " + mutant.host() + "; " + result.cause()));
    result.excuse().ifPresent(excuse -> details.add(Html.prose("p", excuse.reason())));
    if (result.isOpen() && result.fate() == Fate.SURVIVED) {
      details.add(
          Tag.of(
              "details",
              Tag.of("summary", MutationText.recordingHint(mutant)),
              Tag.of("code", Excuse.template(mutant))));
    }
    return Html.row(ReportLinks.inSpec(mutant.position()), details);
  }

  private static Tag stale(MutationResult.Stale stale) {
    return Html.row(
        ReportLinks.inSpec(stale.excuse().position()),
        List.of(Html.prose("p", stale.excuse().change()), Html.hint(stale.cause())));
  }

  private static Stream<Tag> scores(MutationResult result) {
    Map<String, List<MutantResult>> groups =
        result.mutants().stream()
            .collect(groupingBy(each -> each.mutant().host().declaration().toString()));
    return groups.entrySet().stream()
        .sorted(Map.Entry.comparingByKey())
        .map(
            group -> {
              String score = MutationText.total(new MutationResult(group.getValue(), List.of(), 0));
              return Html.row(Tag.of("b", group.getKey()), List.of(Tag.of("p", score)));
            });
  }
}
