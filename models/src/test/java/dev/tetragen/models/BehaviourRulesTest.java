package dev.tetragen.models;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.internal.language.model.FindingId;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.Rule;
import dev.tetragen.internal.language.source.Notes;
import dev.tetragen.internal.language.source.Position;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the library asks of its own processes and systems. */
class BehaviourRulesTest {
  private static boolean hasSource(Notes notes) {
    return !notes.texts(Notes.Kind.REF).isEmpty() || !notes.texts(Notes.Kind.PROVISIONAL).isEmpty();
  }

  @Test
  void everyStateAndRuleCitesAClauseOrIsMarkedAsOurs() {
    Stream<Position> states =
        Library.services()
            .flatMap(process -> process.states().stream())
            .filter(state -> !hasSource(state.notes()))
            .map(ProcessDef.State::position);
    Stream<Position> rules =
        Library.services()
            .flatMap(process -> process.rules().stream())
            .filter(rule -> !hasSource(rule.notes()))
            .map(Rule::position);

    assertThat(Library.services()).hasSizeGreaterThan(20);
    assertThat(Stream.concat(states, rules).distinct()).isEmpty();
  }

  @Test
  void everySystemClaimsThatSomethingCanHappen() {
    assertThat(Library.MODEL.systems())
        .isNotEmpty()
        .allSatisfy(
            system ->
                assertThat(system.claims(FindingId.Kind.REACHABLE))
                    .as("%s", system.name())
                    .isNotEmpty());
  }
}
