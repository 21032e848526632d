package dev.tetragen.internal.language.interpret;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.internal.language.SpecCompiler;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.source.SourceFile;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the manual promises where a reader could expect something else. */
class MeaningTest {
  /** Returns the value of the type {@code T} as text, or where it was refused. */
  private static String decode(String declarations, String bits) {
    NamedType type =
        SpecCompiler.compile(
                List.of(new SourceFile("case.tspec", "spec a\n" + declarations)), List.of())
            .model()
            .orElseThrow()
            .type("a.T")
            .orElseThrow();
    try {
      return ValueText.of(type, Decoder.decode(type, bits.replace(" ", "")).value());
    } catch (CodecFault fault) {
      return "refused " + fault.path() + "@" + fault.offset();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "b == 1, false",
    "b != 1, false",
    "not (b == 1), false",
    "b == 1 or not a, false",
    "not a or b == 1, true",
    "a implies b == 1, true",
    "b == none, true"
  })
  void aConditionThatReadsAnAbsentFieldIsFalse(String condition, boolean holds) {
    String pdu = "pdu T { a : bool, b : u2 when a, c : u1 when " + condition + " }";

    assertThat(decode(pdu, "0")).isEqualTo(holds ? "refused c@1" : "T(a: false)");
  }

  @Test
  void arithmeticIsExactBeyond64Bits() {
    assertThat(decode("pdu T { a : u64, b : u1 when a + 1 > a and 0 - a < 0 }", "1".repeat(65)))
        .endsWith("b: 1)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "01 01 10; A(size: 2)",
        "01 11 10; $unknown(\"011110\")",
        "11; $unknown(\"11\")",
        "01 01 00; refused A.size@4",
        "01 0; refused kind@2"
      })
  void anOpenFamilyKeepsWhatMatchesNoMemberAndRefusesAMalformedOne(String bits, String expected) {
    String members =
        "pdu A { service : u2 = 1, kind : u2 = 1, size : u2 in 1..3 }\npdu B { service : u2 = 2, kind : u2 = 2 }\n";

    assertThat(decode(members + "open family T { A, B }", bits)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Plain, Reply, Private", "Private, Plain, Reply", "Reply, Plain, Private"})
  void theOrderOfMembersDoesNotDecideWhatIsUnknown(String order) {
    String members =
        "pdu Plain { service : u2 = 1, kind : u1 = 1 }\npdu Reply { service : u2 in 0..1, kind : u1 = 0 }\npdu Private { service : u2 = 3 }\n";

    assertThat(decode(members + "open family T { " + order + " }", "10 0"))
        .isEqualTo("$unknown(\"100\")");
  }

  @Test
  void aConstantThatTellsNoMembersApartMakesAMemberMalformed() {
    String family =
        "pdu A { kind : u2 = 1, version : u2 = 1 }\npdu B { kind : u2 = 2, x : u2 }\nopen family T { A, B }";

    assertThat(decode(family, "01 10")).isEqualTo("refused A.version@2");
  }

  @Test
  void aShortPduIsUnknownOnceItsFirstBitsRuleOutALongConstant() {
    assertThat(
            decode(
                "pdu Long { kind : u12 = 0xFFF }\npdu Short { kind : u2 = 0 }\nopen family T { Long, Short }",
                "0101"))
        .isEqualTo("$unknown(\"0101\")");
  }
}
