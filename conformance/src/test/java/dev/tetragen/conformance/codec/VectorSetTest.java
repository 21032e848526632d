package dev.tetragen.conformance.codec;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.conformance.Specs;
import dev.tetragen.internal.analysis.vectors.Coverage;
import dev.tetragen.internal.analysis.vectors.Goal;
import dev.tetragen.internal.analysis.vectors.Vector;
import dev.tetragen.internal.analysis.vectors.VectorJson;
import dev.tetragen.internal.language.interpret.Decoder;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.Value;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The claims of {@code tetragen vectors}. {@link AgreementTest} measures it on the library. */
class VectorSetTest {
  private static final Model MODEL =
      Specs.of(
          """
          spec hard
          element Mni { country : u10, network : u14 }
          choice Address : 2 { 0 Nobody, 2 Full { ssi : u24, mni : Mni } }
          element Conditions {
            a : u32, b : u64, c : u48, to : Address, keys : counted(3) u40
            equal : u1 when a == 1234
            all : u1 when a == 7 and b == 0xFEDCBA9876543210 and c == 99999
            same : u1 when b == c
            sum : u1 when a + c == 5000000000
            narrow : u1 when c > 1000000 and c < 1000003
            inner : u1 when to.Full.mni.network == 4321 and to.Full.ssi in {77, 99}
            listed : u1 when 123456789 in keys
            third : u1 when keys[2] == 42
            wide : u32 when a == 555
            chained : u1 when wide == 666
            spare 2 when b == 31337
            optional { type2 x : u32, y : u1 when x == 987654 }
          }
          element Never { a : u4, b : u1 when a > 9 and a < 3 }
          enum Result : 2 { 0 No, 2 Yes }
          pdu Small {
            kind : u2 = 1, n : u3 in 2..5, result : Result, spare 2
            optional { type3(2) digits : u2[] at most 2 }
          }
          """);

  private static NamedType type(String name) {
    return MODEL.type("hard." + name).orElseThrow();
  }

  private static List<Goal> missing(NamedType type, List<Vector> vectors) {
    Coverage coverage = new Coverage(List.of(type));
    vectors.stream()
        .filter(Vector.Valid.class::isInstance)
        .forEach(vector -> coverage.add(type, Decoder.decode(type, vector.bits()).value()));
    return coverage.missing();
  }

  private static List<Goal> missing(NamedType type, long seed) {
    return missing(type, VectorSet.of(type, seed, 0).vectors());
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 1, 2, 3})
  void conditionsOnWideFieldsAreSolvedWithAnySeed(long seed) {
    NamedType type = type("Conditions");
    List<Value.Struct> values =
        VectorSet.of(type, seed, 0).vectors().stream()
            .filter(Vector.Valid.class::isInstance)
            .map(vector -> (Value.Struct) ((Vector.Valid) vector).value())
            .toList();

    assertThat(missing(type, seed)).filteredOn(goal -> goal.kind() != Goal.Kind.BOUNDARY).isEmpty();
    for (String field :
        List.of(
            "equal", "all", "same", "sum", "narrow", "inner", "listed", "third", "chained", "y")) {
      assertThat(values).map(value -> value.get(field).isPresent()).as(field).contains(true, false);
    }
    assertThat(values)
        .map(value -> value.get("a"))
        .contains(Value.of(1233), Value.of(1234), Value.of(1235));
  }

  @Test
  void aConditionThatCannotHoldIsReported() {
    assertThat(VectorSet.of(type("Never"), 0, 0).missed())
        .map(Goal::text)
        .contains("hard.Never where a > 9 and a < 3");
  }

  @Test
  void theMeasureNamesWhatTheValuesLeaveOut() {
    NamedType type = type("Small");

    assertThat(missing(type, List.of(Vector.of(type, "", "01" + "010" + "00" + "00" + "0"))))
        .map(Goal::text)
        .containsExactlyInAnyOrder(
            "hard.Small.n is 5",
            "hard.Result is Yes",
            "hard.Small with digits",
            "hard.Small.digits has 1 item",
            "hard.Small.digits has 2 items",
            "hard.Small.digits takes 4 bits",
            "hard.Small.digits has an item that is 0",
            "hard.Small.digits has an item that is 3",
            "hard.Small with the unknown element 0",
            "hard.Small with the unknown element 1",
            "hard.Small with the unknown element 3",
            "hard.Small with the unknown element 15");
  }

  @Test
  void eachRowIsBrokenInEachWayThatItCanBe() {
    List<Vector> vectors = VectorSet.of(type("Small"), 0, 0).vectors();

    assertThat(
            vectors.stream()
                .filter(Vector.Invalid.class::isInstance)
                .map(Vector.Invalid.class::cast))
        .map(
            each ->
                each.about().replace("hard.Small.", "") + ": " + each.fault() + " " + each.path())
        .contains(
            "no bits at all: CUT_SHORT kind",
            "one more bit at the end: LEFT_OVER ",
            "kind is 0: NOT_ALLOWED kind",
            "kind is 2: NOT_ALLOWED kind",
            "n is 1: NOT_ALLOWED n",
            "n is 6: NOT_ALLOWED n",
            "result is 1: NOT_ALLOWED result",
            "result is 3: NOT_ALLOWED result",
            "$m is cut short: CUT_SHORT $m",
            "digits[] is cut short: CUT_SHORT digits[0]",
            "digits.$length is 0: NOT_ALLOWED digits.$length",
            "digits.$length is one past the end: PAST_THE_END digits.$length",
            "digits has more than 2 items: LEFT_OVER digits",
            "$id 2 comes twice: OUT_OF_ORDER $id",
            "$id 2 comes before a lower one: OUT_OF_ORDER $id");
    assertThat(vectors)
        .filteredOn(
            vector ->
                vector instanceof Vector.Valid valid && !valid.canonical().equals(valid.bits()))
        .map(Vector::about)
        .containsExactly(
            "hard.Small.$spare is inverted", "hard.Small.$o is 1, with nothing behind it");
  }

  @Test
  void theSeedDecidesTheSetAndTheCountOnlyAddsToIt() {
    NamedType type = type("Conditions");
    List<Vector> covering = VectorSet.of(type, 7, 0).vectors();

    assertThat(VectorSet.of(type, 7, 5).vectors())
        .hasSize(covering.size() + 5)
        .startsWith(covering.toArray(Vector[]::new));
    assertThat(VectorSet.of(type, 8, 0).vectors()).isNotEqualTo(covering);
  }

  @Test
  void theLinesKeepTheirPublishedForm() {
    NamedType type = type("Small");

    assertThat(VectorJson.line(type, Vector.of(type, "spare", "0101010110")))
        .isEqualTo(
            """
            {"valid":true,"bits":"0101010110","value":{"n":2,"result":"Yes"},"canonical":"0101010000","about":"spare"}""");
    assertThat(VectorJson.line(type, Vector.of(type, "short", "010")))
        .isEqualTo(
            """
            {"valid":false,"bits":"010","fault":"cutShort","path":"n","offset":2,"about":"short"}""");
  }
}
