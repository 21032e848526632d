package dev.tetragen.internal.generator.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.internal.language.Compilation;
import dev.tetragen.internal.language.SpecCompiler;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.source.SourceFile;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class StateDiagramTest {
  private static final ProcessDef DOOR =
      compile(
          """
          spec door
          signal Push { hard : bool }
          signal Pull
          process Door {
            port hand { in Push, Pull }
            timer Spring = 1 s
            procedure shut() { goto Shut }

            state Lost {}
            start state Shut {
              on Push push {
                goto Ajar
                if push.hard { goto Open }
              }
            }
            state Ajar {
              on Pull { goto Open }
              on Push push { if push.hard { set Spring } else { shut() } }
            }
            state Open { on Spring { shut() } }
            state * { ignore Pull }
          }
          """);

  private static ProcessDef compile(String text) {
    Compilation compilation =
        SpecCompiler.compile(List.of(new SourceFile("door.tspec", text)), List.of());
    Model model =
        compilation.model().orElseThrow(() -> new AssertionError(compilation.diagnostics()));
    return model.specs().get(0).processes().get(0);
  }

  @Test
  void theLastGotoOnEachPathCounts() {
    assertThat(Transition.from(DOOR, "Shut"))
        .containsExactly(
            new Transition("Shut", "Open", List.of("Push")),
            new Transition("Shut", "Ajar", List.of("Push")),
            new Transition("Shut", "Shut", List.of("ignore Pull")));
  }

  @Test
  void aProcedureCountsAndARuleThatIsHiddenDoesNot() {
    assertThat(Transition.from(DOOR, "Ajar"))
        .containsExactly(
            new Transition("Ajar", "Open", List.of("Pull")),
            new Transition("Ajar", "Ajar", List.of("Push")),
            new Transition("Ajar", "Shut", List.of("Push")));
  }

  @Test
  void everyStateIsDrawnFromTheStartDownAndEveryArrowHasAHead() {
    String svg = StateDiagram.of(DOOR).toString();

    assertThat(
            Pattern.compile("\"bold\">(\\w+)<").matcher(svg).results().map(match -> match.group(1)))
        .containsExactly("Shut", "Open", "Ajar", "Lost");
    assertThat(Pattern.compile("rotate").matcher(svg).results()).hasSize(6);
    assertThat(svg).contains(">Spring expires<");
  }
}
