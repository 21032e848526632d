package dev.tetragen.internal.checker.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.internal.checker.result.SystemResult;
import dev.tetragen.internal.checker.result.Times;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class JUnitReportTest {
  private static Xml report(SystemResult... results) {
    return Xml.parse(JUnitReport.of(List.of(results)));
  }

  @Test
  void aFindingFailsItsCaseWithItsChart() {
    Xml xml = report(Results.of("Reliable"), Results.of("Guarded"));

    assertThat(xml.all("//testsuite/@name"))
        .containsExactly("sample.activation.Reliable", "sample.crossing.Guarded");
    assertThat(xml.all("//testsuite[1]/testcase/@name"))
        .containsExactly(
            "invariant GrantIsReal",
            "settled TerminalKnows",
            "every input is taken",
            "every value fits its type");
    assertThat(xml.all("//testcase[failure]/@name")).containsExactly("settled TerminalKnows");
    assertThat(xml.all("//failure"))
        .containsExactly(
            String.join("\n", TextReport.finding(Results.story("Reliable", "TerminalKnows"))));
    assertThat(xml.all("//@tests")).containsExactly("9", "4", "5");
    assertThat(xml.all("//@failures")).containsExactly("1", "1", "0");
  }

  @Test
  void theCasesAddUpToTheTimeOfTheirSystem() {
    SystemResult found = Results.of("Unsupervised");
    Times times =
        new Times(
            Duration.ofMillis(2500),
            Map.of(found.system().claims().get(0).id(), Duration.ofMillis(1500)));
    Xml xml =
        report(
            new SystemResult(
                found.system(),
                List.of(),
                Optional.empty(),
                Map.of(),
                1,
                Set.of(),
                Set.of(),
                times));

    assertThat(xml.all("//@time")).containsExactly("2.500", "1.500", "0.500", "0.500");
  }

  @Test
  void oneFailureTellsOfEveryFindingOfItsCase() {
    assertThat(report(Results.of("Ring")).all("//failure[@type='range']"))
        .singleElement()
        .asString()
        .contains("range Token at first.Ready", "range Token at second.Ready");
  }

  @Test
  void anExpectedFindingPassesAndKeepsItsChart() {
    Xml xml = report(Results.of("AsWritten"));

    assertThat(xml.all("//failure | //error")).isEmpty();
    assertThat(xml.all("//testcase/system-out"))
        .hasSize(3)
        .allMatch(text -> text.contains("crosses"));
  }

  @Test
  void anExpectationThatIsNotMetFails() {
    SystemResult mended =
        Results.of(
            "mended.tspec",
            """
            spec mended
            process P { start state S {} }
            system Mended {
              p : P
              invariant Stays: p in S
              expect violation Stays
            }
            """);

    assertThat(report(mended).all("//testcase[failure]/@name"))
        .containsExactly("every expected finding occurs");
  }

  @Test
  void noCaseOfAnInconclusiveSystemPasses() {
    SystemResult known = Results.of("AsWritten");
    Xml xml =
        report(Results.cutShort(known.system(), "died: \"<&>\"\n\u001b[0m", known.findings()));

    assertThat(xml.all("//testcase[not(error)]")).isEmpty();
    assertThat(xml.all("//error/@message")).hasSize(6).containsOnly("died: \"<&>\"\n\uFFFD[0m");
    assertThat(xml.all("//@errors")).containsExactly("6", "6");
  }

  @Test
  void aFindingFailsEvenIfTheSearchDidNotFinish() {
    SystemResult failed = Results.of("Reliable");
    Xml xml = report(Results.cutShort(failed.system(), "out of time", failed.findings()));

    assertThat(xml.all("//testcase/*/@type"))
        .containsExactly("inconclusive", "settled", "inconclusive", "inconclusive");
  }
}
