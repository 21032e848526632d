package dev.tetragen.internal.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.internal.language.interpret.ExprText;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.model.Value;
import dev.tetragen.internal.language.source.SourceFile;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class SystemLayersTest {
  private static final String LIBRARY =
      """
      spec cast
      const Depth = 3
      signal Tick
      process Counter(first : u2) {
        port clock { in Tick }
        port link { in Tick, out Tick }
        var n : u2 = first
        start state On { on Tick {} }
      }
      abstract system Pair(first : u2, turns : u2) {
        left : Counter(first: first)
        connect left.link to right.link capacity Depth
        environment { Tick to right.clock at most turns }
        invariant Low: right.n <= first
      }
      """;
  private static final String OWN =
      """
      spec own
      import cast
      const Depth = 9
      abstract system Short(first : u2) extends Pair(first: first + 1, turns: 1) {
        right : Counter(first: first)
      }
      system FromZero extends Short(first: 0) { expect violation Low }
      system FromTwo extends Short(first: 2) { reachable Starts: left in On }
      """;

  private final List<SystemDef> systems =
      SpecCompiler.compile(
              List.of(new SourceFile("own.tspec", OWN)),
              List.of(new SourceFile("cast.tspec", LIBRARY)))
          .model()
          .orElseThrow()
          .systems();

  @Test
  void anAbstractSystemIsNotOneToCheck() {
    assertThat(systems)
        .extracting(each -> each.name().simple())
        .containsExactly("FromZero", "FromTwo");
  }

  @Test
  void eachLayerHasItsOwnArguments() {
    assertThat(systems.get(1).instances())
        .extracting(each -> each.name() + " " + ((Value.Num) each.arguments().get("first")).value())
        .containsExactly("left 3", "right 2");
    assertThat(systems)
        .extracting(each -> ExprText.of(each.claims().get(0).condition()))
        .containsExactly("right.n <= 1", "right.n <= 3");
    assertThat(systems.get(0).offers())
        .extracting(SystemDef.Offer::limit)
        .containsExactly(OptionalInt.of(1));
  }

  @Test
  void aLayerReadsTheNamesOfItsOwnSpec() {
    assertThat(systems.get(0).channels())
        .extracting(SystemDef.Channel::capacity)
        .containsExactly(3, 3);
  }

  @Test
  void aParameterMayBeACapacityOrAPeer() {
    String spec =
        """
        spec a
        signal Tick
        process Hub { port link[3] { in Tick, out Tick }, start state On { on Tick {} } }
        abstract system Loop(peer : u2, depth : u3) { hub : Hub, connect hub.link[0] to hub.link[peer] capacity depth }
        system Far extends Loop(peer: 2, depth: 5) {}
        """;
    SystemDef.Channel first =
        SpecCompiler.compile(List.of(new SourceFile("a.tspec", spec)), List.of())
            .model()
            .orElseThrow()
            .systems()
            .get(0)
            .channels()
            .get(0);

    assertThat(first.to().peer()).isEqualTo(2);
    assertThat(first.capacity()).isEqualTo(5);
  }

  @Test
  void siblingsShareNothingButTheirBasis() {
    assertThat(systems).extracting(each -> each.expected().size()).containsExactly(1, 0);
    assertThat(systems).extracting(each -> each.claims().size()).containsExactly(1, 2);
  }
}
