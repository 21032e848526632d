package dev.tetragen.models;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.internal.checker.SystemFilter;
import dev.tetragen.internal.language.model.SystemDef;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps docs/races and the README in step with the saved traces, and those with the specs. */
class RacesPageTest {
  private static List<String> pages() {
    return Stream.of(Manual.ROOT.resolve("docs/races").toFile().list())
        .map(name -> "docs/races/" + name)
        .toList();
  }

  private static List<String> matches(String page, String regex) {
    try {
      return Pattern.compile(regex)
          .matcher(Manual.read(page))
          .results()
          .map(found -> found.group(1))
          .toList();
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  private static List<String> chartsOn(String page) {
    return matches(page, "<!-- (\\w+-\\w+) -->");
  }

  @ParameterizedTest
  @MethodSource("dev.tetragen.models.Race#all")
  void aRaceOccursAsThePageDrawsIt(Race race) throws IOException {
    assertThat(race.replay().occurs()).as(race.replay().summary()).isTrue();
    List<String> pages =
        pages().stream().filter(page -> chartsOn(page).contains(race.toString())).toList();
    assertThat(pages).hasSize(1);
    Manual.requireSection(pages.get(0), race.toString(), race.chart());
    if (chartsOn("README.md").contains(race.toString())) {
      Manual.requireSection("README.md", race.toString(), race.chart());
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
  void thereIsNoChartOrTraceOfAnotherRace() {
    List<String> charts = pages().stream().flatMap(page -> chartsOn(page).stream()).toList();

    assertThat(charts).containsAll(chartsOn("README.md"));
    assertThat(charts)
        .containsExactlyInAnyOrderElementsOf(Race.all().stream().map(Race::toString).toList());
    assertThat(Race.TRACES.toFile().list()).hasSameSizeAs(charts);
  }

  @Test
  void theHarmlessCrossingsNameSystemsThatExpectNothing() {
    List<String> named =
        pages().stream()
            .flatMap(page -> matches(page, "(?s)## Harmless crossings(.*)").stream())
            .flatMap(table -> Pattern.compile("`(\\w+)` \\|\n").matcher(table).results())
            .map(found -> found.group(1))
            .distinct()
            .toList();

    assertThat(SystemFilter.named(Library.MODEL.systems(), named))
        .hasSizeGreaterThan(5)
        .hasSameSizeAs(named)
        .allMatch(system -> system.expected().isEmpty());
  }
}
