package dev.tetragen.models;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.internal.checker.CheckListener;
import dev.tetragen.internal.checker.CheckOptions;
import dev.tetragen.internal.checker.Checker;
import dev.tetragen.internal.checker.SearchMode;
import dev.tetragen.internal.checker.result.Finding;
import dev.tetragen.internal.checker.result.SystemResult;
import dev.tetragen.internal.checker.tlc.TlcSettings;
import dev.tetragen.internal.language.model.FindingId;
import dev.tetragen.internal.language.model.Rule;
import dev.tetragen.internal.language.source.Position;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Looks at the check of all systems together. After the goal {@code check}, TLC's part is cached.
 */
class LibraryChecksIT {
  private static List<SystemResult> results;

  @BeforeAll
  static void check() throws IOException, InterruptedException {
    Path out = Path.of("target/tetragen");
    TlcSettings tlc = new TlcSettings(Duration.ofMinutes(10), 2048, Optional.empty());
    CheckOptions options =
        new CheckOptions(out, Manual.ROOT, OptionalInt.empty(), tlc, new SearchMode.Local());
    results = new Checker(options, new CheckListener() {}).check(Library.MODEL.systems());
  }

  @Test
  void everyRuleFiresInSomeSystem() {
    Set<Position> fired = new HashSet<>();
    results.forEach(result -> fired.addAll(result.firedRules()));

    assertThat(
            Library.services()
                .flatMap(process -> process.rules().stream())
                .map(Rule::position)
                .distinct()
                .filter(rule -> !fired.contains(rule)))
        .isEmpty();
  }

  /** Another trace of the same length is as good, and TLC's threads may find either. */
  @ParameterizedTest
  @MethodSource("dev.tetragen.models.Race#all")
  void theSavedTraceOfARaceIsAsShortAsTheCheckers(Race race) throws IOException {
    Finding found =
        results.stream()
            .filter(result -> result.system().name().equals(race.system().name()))
            .flatMap(result -> result.findings().stream())
            .filter(finding -> finding.id().equals(race.finding()))
            .findFirst()
            .orElseThrow();

    assertThat(found.expected()).isTrue();
    if (race.finding().kind() != FindingId.Kind.PROGRESS) {
      assertThat(race.replay().trace().steps())
          .as("copy it again from target/tetragen/traces")
          .hasSameSizeAs(found.trace().steps());
    }
  }
}
