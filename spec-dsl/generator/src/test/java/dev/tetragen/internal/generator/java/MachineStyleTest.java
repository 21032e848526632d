package dev.tetragen.internal.generator.java;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.internal.language.SpecCompiler;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.source.SourceFile;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** A generated machine reads as one that a person wrote. */
class MachineStyleTest {
  private static final String SPEC =
      """
      spec style
      element Offer { call : u4, point : u4 }
      pdu Ask { call : u4 }
      pdu Tell { call : u4, point : u4 }
      function isOdd(call : u4) : bool = call == 1 or call == 3
      process Desk {
        port line { in Ask, out Tell }
        var offer : Offer? = none
        start state Idle {
          on Ask wish when isOdd(wish.call) { offer = Offer(call: wish.call, point: 1) }
          on Ask wish when wish.call > 7 { goto Busy }
        }
        state Busy {
          on Ask wish when offer != none and not isOdd(wish.call) {
            send Tell(call: offer.call, point: offer.point) via line
            send Tell(call: offer.point, point: offer.call) via line
            goto Idle
          }
        }
      }
      """;

  private static String machine() {
    var compiled = SpecCompiler.compile(List.of(new SourceFile("style.tspec", SPEC)), List.of());
    Model model = compiled.model().orElseThrow(() -> new AssertionError(compiled));
    return JavaBackend.generate(model).get("style/Desk.java");
  }

  @Test
  void aFunctionIsOneMethod() {
    assertThat(machine())
        .containsOnlyOnce("private static boolean isOdd(int call)")
        .containsOnlyOnce("== 3")
        .contains("!isOdd(wish.call())");
  }

  @Test
  void aHandlerIsNamedAfterWhatTellsItFromTheOthers() {
    assertThat(Pattern.compile("private void (on\\w+)").matcher(machine()).results())
        .map(name -> name.group(1))
        .containsExactly("onAskInIdleWhenIsOdd", "onAskInIdleWhenCallAbove7", "onAskInBusy");
  }

  @Test
  void anOptionalValueIsTestedAndUnwrappedOnce() {
    assertThat(machine()).containsOnlyOnce("isPresent()").containsOnlyOnce("orElseThrow()");
  }
}
