package dev.tetragen.internal.analysis.diff;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpecDiffTest {
  private static final String BEHAVIOUR =
      """
      spec a
      pdu Go { n : u2 }
      process Counter {
        port p { in Go }
        timer T = 1 s
        var count : u2 = 0
        start state Idle {
          on Go go when go.n == 1 { count = 1, set T, goto Busy }
          on Go {}
        }
        state Busy { on T { goto Idle } }
      }
      system One {
        c : Counter
        environment { Go(n: any(1, 2)) to c.p }
        invariant Small: c.count < 2
        reachable Works: c in Busy
      }
      """;

  @Test
  void listsChangedStatesRulesAndClaims() {
    String after =
        BEHAVIOUR
            .replace("1 s", "2 s")
            .replace("count = 1,", "count = 2,")
            .replace("on T { goto Idle } }", "on T { goto Done } }\n state Done { ignore Go }")
            .replace("< 2", "< 3")
            .replace("any(1, 2)", "any(1, 2, 3)")
            .replace("reachable Works: c in Busy", "");

    assertThat(Diffs.lines(Diffs.of(BEHAVIOUR, after)))
        .containsExactly(
            "api a.Counter: changes timer T from '1000 ms' to '2000 ms'; "
                + "changes rule 'on Go when go.n == 1' in Idle from 'count = 1' to 'count = 2'; "
                + "changes rule 'on T' in Busy from 'goto Idle' to 'goto Done'; "
                + "adds state Done; adds rule 'ignore Go' in Done",
            "none a.One: changes the environment's Go to c.p by adding 'Go(n: 3)'; "
                + "changes invariant Small from 'c.count < 2' to 'c.count < 3'; "
                + "removes reachable Works");
  }

  private static final String LAYERS =
      """
      spec a
      element Flag { on : bool }
      element Count { n : u2 }
      pdu Go { flag : Flag, count : Count }
      function isLow(n : u2) : bool = n < 2
      abstract process Base {
        port p[2] { in Go }
        timer T = 1 s
        ask allowed : bool
        procedure begin { set T to 2 s }
        start state Idle {
          on Go with Flag via p[0] { begin() }
          on T when allowed() {}
        }
      }
      process Special extends Base {
        var level : u2 = 0
        procedure begin { begin(), level = 1 }
      }
      abstract system Cast(turns : u2) {
        environment { Go(flag: Flag(on: true), count: Count(n: 0)) to s.p[0] at most turns }
        invariant Low: isLow(s.level)
      }
      system One extends Cast(turns: 1) { s : Special(allowed: true) }
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          with Flag     | with Count     | api a.Special | adds rule 'on Go with Count via p[0]' in Idle
          via p[0]      | via p[1]       | api a.Special | adds rule 'on Go with Flag via p[1]' in Idle
          to 2 s        | to 3 s         | api a.Special | from 'set T to 2 seconds' to 'set T to 3 seconds'
          to 2 s        | to 2 min       | api a.Special | to 'set T to 2 minutes'
          turns: 1      | turns: 2       | none a.One    | from 'at most 1' to 'at most 2'
          n < 2         | n < 3          | none a.One    | invariant Low from 's.level < 2' to 's.level < 3'
          allowed: true | allowed: false | none a.One    | the answers of s.allowed from 'true' to 'false'
          """)
  void listsAChangeInWhatIsInheritedOrCalled(String old, String now, String subject, String edit) {
    assertThat(Diffs.lines(Diffs.of(LAYERS, LAYERS.replace(old, now))))
        .singleElement()
        .asString()
        .startsWith(subject)
        .contains(edit);
  }

  @Test
  void theOrderOfRulesCountsOnlyWhereTheyCompete() {
    String spec =
        """
        spec a
        pdu A { n : u2 }
        process P { port p { in A }, timer T = 1 s, start state S { %s, %s, %s } }
        """;
    String low = "on A a when a.n < 2 { set T }";
    String high = "on A a when a.n > 0 {}";
    String before = spec.formatted(low, high, "on T {}");

    assertThat(Diffs.of(before, spec.formatted("on T {}", low, high)).changes()).isEmpty();
    assertThat(Diffs.lines(Diffs.of(before, spec.formatted(high, low, "on T {}"))))
        .containsExactly("api a.P: reorders the rules for A in S");
  }

  @Test
  void aRenamedNamespaceIsOtherJava() {
    assertThat(Diffs.lines(Diffs.of(BEHAVIOUR, BEHAVIOUR.replace("spec a", "spec b"))))
        .containsExactly(
            "api a.Counter: is now b.Counter", "api a.Go: is now b.Go", "none a.One: is now b.One");
  }

  @Test
  void followsAChangeUpFromAnImportedSpec() {
    String own = "spec a\nimport lib\npdu P { optional { type4(3) items : Outer } }";
    String library =
        """
        spec lib
        element Inner { n : u8 in 0..200 }
        choice Outer : 2 { 0 None, 3 Some { inner : sized(5) Inner } }
        element Unused { n : u8 in 0..200 }
        """;

    SpecDiff diff =
        SpecDiff.of(Diffs.model(own, library), Diffs.model(own, library.replace("200", "199")));

    assertThat(Diffs.lines(diff))
        .containsExactly(
            "breaking lib.Inner: changes field n from 'u8 in 0..200' to 'u8 in 0..199'",
            "breaking a.P: holds the changed Outer",
            "breaking lib.Outer: holds the changed Inner");
    assertThat(diff.changes().get(1).witness().orElseThrow().before().text())
        .isEqualTo("P(items: [Some(inner: Inner(n: 200))])");
  }

  @Test
  void aWitnessUsesNothingThatWasReserved() {
    String spec = "spec a\nopen enum E : 8 { 9 A }\npdu P { e : E, spare 8, n : u2, optional {} }";

    Witness witness =
        Diffs.of(spec, spec.replace("n : u2", "n : u2 in 0..2"))
            .changes()
            .get(0)
            .witness()
            .orElseThrow();

    assertThat(witness.bits()).isEqualTo("00001001" + "00000000" + "11" + "0");
  }

  @Test
  void whatCannotBeShownToReadTheSameIsBreaking() {
    String spec = "spec a\nelement E { n : u4 }\npdu P { x : E, y : E, z : u1 when x == y }";

    assertThat(Diffs.lines(Diffs.of(spec, spec.replace("x == y", "y == x"))))
        .singleElement()
        .asString()
        .startsWith("breaking a.P")
        .endsWith("could not be shown to read the same");
  }

  /** Each of these has more paths than could ever be followed. */
  @Test
  @Tag("slow")
  void manyOptionalFieldsAreComparedTogether() {
    String optional =
        "spec a\nopen enum E : 5 { 1 A }\npdu P { optional {\n" + rows(200, "type2 f# : E") + "} }";
    String flagged =
        "spec a\npdu P {\n"
            + rows(80, "f# : bool")
            + rows(80, "a# : u3 when f#")
            + rows(80, "b# : u9 when not f#")
            + "}";

    assertThat(Diffs.of(optional, optional.replace(" f", " g")).grade()).isEqualTo(Grade.API);
    assertThat(Diffs.of(optional, optional.replace("1 A", "1 A, 2 B")).grade())
        .isEqualTo(Grade.COMPATIBLE);
    assertThat(Diffs.of(flagged, flagged.replace("not f", "false == f")).grade())
        .isEqualTo(Grade.NONE);
    for (SpecDiff diff :
        List.of(
            Diffs.of(optional, optional.replace("f199 : E", "f199 : u6")),
            Diffs.of(optional, optional.replace("type2 f0 : E\n", "")),
            Diffs.of(flagged, flagged.replace("not f79", "not f78")))) {
      assertThat(diff.changes().get(0).witness()).isPresent();
    }
  }

  @Test
  void aTypeThatDoublesAtEachLevelIsComparedOnce() {
    String spec =
        "spec a\nelement E0 { n : u1 }\n"
            + IntStream.range(1, 40)
                .mapToObj(
                    n ->
                        "element E%s { optional { type2 a : E%s, type2 b : E%2$s } }\n"
                            .formatted(n, n - 1))
                .collect(joining());

    assertThat(Diffs.of(spec, spec.replace("n : u1", "m : u1")).grade()).isEqualTo(Grade.API);
    assertThat(Diffs.of(spec, spec.replace("n : u1", "n : u2")).changes())
        .hasSize(40)
        .allMatch(change -> change.witness().isPresent());
  }

  private static String rows(int count, String row) {
    return IntStream.range(0, count)
        .mapToObj(n -> row.replace("#", "" + n) + "\n")
        .collect(joining());
  }

  @Test
  void markdownKeepsNamesAndOperatorsAsText() {
    SpecDiff diff =
        Diffs.of(
            "spec a\npdu P { n : u1 = 0 }",
            "spec a\npdu P { n : u1, _x_ : u1[n] when n < 1, y : u1 }");

    assertThat(String.join("\n", DiffReport.markdown(diff)))
        .isEqualTo(
            """
            ## Grade: breaking (bits that were valid are refused, or read differently)

            ### `a.P`: breaking

            - removes constant n
            - adds field n: u1
            - adds field \\_x\\_: u1\\[n\\] when n \\< 1
            - adds field y: u1

            ```
            witness: 0
            old:     P
            new:     refused: y at bit 1: cut short: 0 of 1 bits
            ```\
            """);
  }

  @Test
  void aSignalThatGainsDefaultsAtItsEndIsCompatible() {
    String before = "spec a\nsignal S { x : u2 default 1 }";

    assertThat(Diffs.lines(Diffs.of(before, before.replace(" }", ", y : bool default true }"))))
        .containsExactly("compatible a.S: adds field y: bool default true");
    assertThat(
            List.of(
                before.replace(" }", ", y : bool }"),
                before.replace("{ ", "{ y : bool default true, "),
                before.replace("default 1", "default 2")))
        .allSatisfy(after -> assertThat(Diffs.of(before, after).grade()).isEqualTo(Grade.API));
  }
}
