package dev.tetragen.internal.checker.report;

import static java.util.stream.Collectors.joining;

import dev.tetragen.internal.checker.result.Finding;
import dev.tetragen.internal.checker.result.SystemResult;
import dev.tetragen.internal.checker.result.Verdict;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Results for a terminal or a build log. */
public final class TextReport {
  private TextReport() {}

  /** Returns one line on a system. */
  public static String headline(SystemResult result) {
    List<String> facts = facts(result);
    return result.system().name()
        + ": "
        + result.verdict().word()
        + (facts.isEmpty() ? "" : " (" + String.join(", ", facts) + ")")
        + result.doubt().map(cause -> ": " + cause).orElse("");
  }

  static List<String> facts(SystemResult result) {
    long expected = result.findings().stream().filter(Finding::expected).count();
    long unexpected = result.findings().size() - expected;
    List<String> facts = new ArrayList<>();
    if (result.distinctStates() > 0) {
      facts.add(count(result.distinctStates(), "state"));
    }
    if (unexpected > 0) {
      facts.add(count(unexpected, "finding"));
    }
    if (expected > 0) {
      facts.add(count(expected, "expected finding"));
    }
    if (result.boundReached()) {
      result.fullChannels().stream()
          .map(
              index ->
                  result.system().channels().get(index).limitsAPool()
                      ? "a pool's limit"
                      : "a queue's bound")
          .distinct()
          .sorted()
          .forEach(bound -> facts.add(bound + " was reached"));
    }
    return facts;
  }

  static String count(long number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }

  /** Returns the headline and every finding; an expected one has its chart only if asked for. */
  public static List<String> system(SystemResult result, boolean chartExpected) {
    List<String> lines = new ArrayList<>(List.of(headline(result)));
    for (Finding finding : result.findings()) {
      FindingText story = new FindingText(result.system(), finding);
      if (finding.expected() && !chartExpected && !finding.untraced()) {
        lines.add("  " + story.title() + ", " + count(story.steps().size(), "step"));
      } else {
        lines.add("");
        finding(story).forEach(line -> lines.add(("  " + line).stripTrailing()));
      }
    }
    return lines;
  }

  /** Returns a finding with its chart. */
  public static List<String> finding(FindingText story) {
    List<String> lines = new ArrayList<>();
    lines.add(story.title() + "  [" + story.position().brief() + "]");
    Stream.concat(Stream.of(story.summary()), story.crossing().stream())
        .forEach(sentence -> lines.addAll(Wrapping.lines(sentence, Wrapping.COLUMNS, "  ")));
    if (!story.steps().isEmpty()) {
      lines.add("");
      lines.addAll(TextChart.draw(story, false));
    }
    return lines;
  }

  /** Returns a chart with the names of the messages alone, and only those between instances. */
  public static List<String> outline(FindingText story) {
    return TextChart.draw(story, true);
  }

  /** Returns the last line of a run. */
  public static String total(List<SystemResult> results) {
    String verdicts =
        Arrays.stream(Verdict.values())
            .map(
                verdict ->
                    Map.entry(
                        verdict,
                        results.stream().filter(result -> result.verdict() == verdict).count()))
            .filter(entry -> entry.getValue() > 0)
            .map(entry -> entry.getValue() + " " + entry.getKey().word())
            .collect(joining(", "));
    return results.isEmpty()
        ? "No system to check."
        : count(results.size(), "system") + ": " + verdicts + ".";
  }

  /** Redraws a chart for a log that cannot show more than ASCII. */
  public static String toAscii(String line) {
    return line.replaceAll("[║╟╢]", "H")
        .replaceAll("[┼╫]", "+")
        .replaceAll("[┐┌]", ".")
        .replaceAll("[└┘]", "'")
        .replace('│', '|')
        .replace('─', '-');
  }
}
