package dev.tetragen.models;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.internal.checker.SystemFilter;
import dev.tetragen.internal.language.model.SystemDef;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps docs/races.md and the README in step with the saved traces, and those with the specs. */
class RacesPageTest {
  private static final String PAGE = "docs/races.md";

  @ParameterizedTest
  @MethodSource("dev.tetragen.models.Race#all")
  void aRaceOccursAsThePageDrawsIt(Race race) throws IOException {
    assertThat(race.replay().occurs()).as(race.replay().summary()).isTrue();
    Manual.requireSection(PAGE, race.toString(), race.chart());
    if (race.toString().equals("CadNextCall-OnlyAnApprovedCallConnects")) {
      Manual.requireSection("README.md", "from the checker", race.chart());
    }
  }

  @ParameterizedTest
  @MethodSource("dev.tetragen.models.Race#all")
  void aGuardedSystemMakesTheSameClaim(Race race) {
    SystemDef guarded =
        SystemFilter.named(Library.MODEL.systems(), List.of(race.family() + "Guarded")).get(0);

    assertThat(guarded.claims()).extracting(SystemDef.Claim::id).contains(race.finding());
    assertThat(guarded.expected()).isEmpty();
  }

  @Test
  void thereIsNoChartOrTraceOfAnotherRace() throws IOException {
    List<String> charts =
        Pattern.compile("<!-- (\\w+-\\w+) -->")
            .matcher(Manual.read(PAGE))
            .results()
            .map(found -> found.group(1))
            .toList();

    assertThat(charts)
        .containsExactlyInAnyOrderElementsOf(Race.all().stream().map(Race::toString).toList());
    assertThat(Race.TRACES.toFile().list()).hasSameSizeAs(charts);
  }

  @Test
  void theHarmlessCrossingsNameSystemsThatExpectNothing() throws IOException {
    String page = Manual.read(PAGE);
    List<String> named =
        Pattern.compile("`(\\w+)` \\|\n")
            .matcher(page.substring(page.indexOf("## Harmless crossings")))
            .results()
            .map(found -> found.group(1))
            .distinct()
            .toList();

    assertThat(SystemFilter.named(Library.MODEL.systems(), named))
        .hasSizeGreaterThan(5)
        .hasSameSizeAs(named)
        .allMatch(system -> system.expected().isEmpty());
  }
}
