package dev.tetragen.internal.checker.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.internal.checker.result.SystemResult;
import dev.tetragen.internal.checker.result.Times;
import dev.tetragen.internal.language.simulate.Effect;
import dev.tetragen.internal.language.simulate.Envelope;
import dev.tetragen.internal.language.simulate.Step;
import java.awt.geom.Line2D;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HtmlReportTest {
  private static Xml page(SystemResult... results) {
    return Xml.parse(HtmlReport.of(List.of(results)));
  }

  @Test
  void thePageNeedsNothingElseAndEveryLinkLeadsSomewhere() {
    Xml page = Xml.parse(HtmlReport.of(Results.all()));

    assertThat(page.all("//script | //@src | //link[@href != 'data:,']")).isEmpty();
    assertThat(page.all("//style").get(0)).doesNotContain("url(", "@import", "<", ">", "&");
    assertThat(page.all("//@id")).doesNotHaveDuplicates();
    assertThat(page.all("//a/@href"))
        .isNotEmpty()
        .isSubsetOf(page.all("//@id").stream().map("#"::concat).toList());
  }

  @Test
  void theWorstVerdictComesFirst() {
    SystemResult open = Results.cutShort(Results.of("Guarded").system(), "out of time", List.of());

    assertThat(page(Results.of("Lossy"), open, Results.of("Reliable")).all("//header//dt"))
        .containsExactly("failed", "inconclusive", "passed");
  }

  @Test
  void eachClaimHasItsStanding() {
    assertThat(page(Results.of("Reliable")).all("//section[1]/dl[1]//dt"))
        .containsExactly("holds", "fails", "holds", "holds");
    assertThat(page(Results.of("AsWritten")).all("//section[1]/dl[1]//dt"))
        .startsWith("fails, as expected", "fails, as expected", "holds");
  }

  @Test
  void anInconclusiveSystemClaimsNothing() {
    Xml page = page(Results.cutShort(Results.of("Guarded").system(), "out of time", List.of()));

    assertThat(page.all("//section[1]/dl[1]//dt")).containsOnly("undecided");
    assertThat(page.all("//div[@class='doubt']/p")).containsExactly("out of time");
    assertThat(page.all("//section[1]").get(0)).doesNotContain("always enough", "every rule fired");
  }

  @Test
  void theBoundsAndTheSilentRulesAreListed() {
    SystemResult found = Results.of("Unsupervised");
    SystemResult full =
        new SystemResult(
            found.system(),
            found.findings(),
            found.doubt(),
            Map.of(),
            16,
            Set.of(0),
            found.firedRules(),
            Times.NONE);

    assertThat(page(full, Results.of("Guarded")).all("//dd/p"))
        .contains(
            "terminal : Terminal(supervised: false, retries: 0)",
            "terminal.air to registry.air holds 1 message and may lose any. bound reached Steps that would overfill it were left out.",
            "registry.air to terminal.air holds 1 message and may lose any. That capacity was always enough.",
            "CallStarted(call: any(1, 2), watched: any(false, true)) to switch.calls, at most 2 times.",
            "CallEnded to switch.calls, any number of times.",
            "on Reply when tries < retries in Waiting activation.tspec:54");
  }

  @Test
  void messagesThatCrossHaveLinesThatCross() {
    Xml page = page(Results.of("Reliable"));
    List<Line2D> lines =
        page.all("//g[@class='message crossing']/path[1]/@d").stream()
            .map(HtmlReportTest::line)
            .toList();

    assertThat(lines).hasSize(2);
    assertThat(lines.get(0).intersectsLine(lines.get(1))).isTrue();
    assertThat(page.all("//p[@class='crossing']").get(0))
        .startsWith("Verdict from registry (step 2) crosses Activate from terminal (step 3)");
  }

  private static Line2D line(String path) {
    double[] ends =
        Stream.of(path.split("[ML ]+", -1)).skip(1).mapToDouble(Double::parseDouble).toArray();
    return new Line2D.Double(ends[0], ends[1], ends[2], ends[3]);
  }

  @ParameterizedTest
  @CsvSource({
    "Reliable, Reply expires",
    "Reliable, authorized(...) = false",
    "Reliable, (result: NotAuthorized)",
    "Unsupervised, lost",
    "Loop, 'back to step 2, for ever'",
    "Ring, range fault",
    "AsWritten, no rule takes it",
    "AsWritten, still queued"
  })
  void theChartShows(String system, String label) {
    assertThat(page(Results.of(system)).all("//svg[@class='chart']//text")).contains(label);
  }

  @Test
  void aWidePduIsShortInTheChartAndWholeInTheSteps() {
    SystemResult wide = Results.of("Wide");
    Step first = wide.findings().get(0).trace().steps().get(0);
    Envelope inform = ((Effect.Sent) first.effects().get(0)).message();
    Xml page = page(wide);

    assertThat(Integer.parseInt(page.all("//svg[@class='chart']/@width").get(0))).isLessThan(600);
    assertThat(page.all("//li[1]").get(0))
        .contains(inform.toString(), inform.bits().orElseThrow(), "shapes.tspec:80");
  }

  @Test
  void eachProcessIsDrawnOnce() {
    assertThat(
            page(Results.of("Reliable"), Results.of("Lossy")).all("//svg[not(@class)]/@aria-label"))
        .containsExactly("The states of Terminal", "The states of Registry");
  }

  @Test
  void theTextOfASpecStaysText() {
    Xml page =
        page(
            Results.of(
                "<i>\"&.tspec",
                """
                spec marked
                /// <i>one</i> &amp; `<i>`
                process P { start state S {} }
                @ref("</p><i>two")
                system Marked {
                  p : P
                  /// ]]> <!-- a lone `
                  invariant Never: not (p in S)
                }
                """));

    assertThat(page.all("//i")).isEmpty();
    assertThat(page.all("//p"))
        .contains("<i>one</i> &amp; <i>", "Source: </p><i>two", "]]> <!-- a lone `");
    assertThat(page.all("//@title"))
        .isNotEmpty()
        .allMatch(title -> title.startsWith("<i>\"&.tspec:"));
  }

  @Test
  void aRunWithNoSystemSaysSo() {
    assertThat(page().all("//header/p")).containsExactly("No system to check.");
  }
}
