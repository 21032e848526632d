package dev.tetragen.conformance.codec;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.conformance.GeneratedJava;
import dev.tetragen.conformance.Specs;
import dev.tetragen.internal.analysis.diff.Grade;
import dev.tetragen.internal.analysis.diff.SpecDiff;
import dev.tetragen.internal.checker.replay.JavaValues;
import dev.tetragen.internal.language.interpret.CodecFault;
import dev.tetragen.internal.language.interpret.Decoder;
import dev.tetragen.internal.language.interpret.Encoder;
import dev.tetragen.internal.language.json.Json;
import dev.tetragen.internal.language.json.ValueReader;
import dev.tetragen.internal.language.json.ValueWriter;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.Value;
import dev.tetragen.runtime.Bits;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The manual's example of lengths, text, parameters and rules, against bits that were worked out by
 * hand.
 */
class LayoutsTest {
  static final String MORE =
      """
      spec more
      element Packed { text : gsm7 }
      element Wide { text : utf16 }
      element Inner { optional { type2 a : u2 } }
      element Holder { n : u3, inner : within(n bits) Inner }
      pdu Open { optional unterminated { type2 a : u2 }, trailing rest : u3 }
      pdu Any { optional unordered { type3(1) a : bool, type3(2) b : bool } }
      pdu Strict { optional { type3(1) a : bool, type3(2) b : bool } }
      element Sums { a : i4, b : u1 when a / 2 == -2 and a % 2 == 1 }
      """;

  private static final String NOTE = "0 111111111110 010 11 1 0101 0 01 000010 01001000 11101001";

  private final Model model = Specs.of(manualExample(), MORE);

  static String manualExample() {
    try {
      String manual = Files.readString(Specs.ROOT.resolve("docs/language.md"));
      int start = manual.indexOf("spec demo.layouts");
      return manual.substring(start, manual.indexOf("```", start));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private NamedType type(String name) {
    return model
        .type((name.matches("Note|Frame") ? "demo.layouts." : "more.") + name)
        .orElseThrow();
  }

  private String decoded(String name, String bits) {
    try {
      return Json.line(
              ValueWriter.toJson(type(name), Decoder.decode(type(name), plain(bits)).value()))
          .replace('"', '\'');
    } catch (CodecFault fault) {
      return fault.describe();
    }
  }

  private String encoded(String name, String json) {
    try {
      return Encoder.encode(
          type(name), ValueReader.fromJson(type(name), Json.parse(json.replace('\'', '"'))));
    } catch (CodecFault fault) {
      return fault.describe();
    }
  }

  private static String plain(String bits) {
    return bits.replace(" ", "");
  }

  private static String hex(String digits) {
    return Value.Raw.binary(new BigInteger(digits, 16), 4 * digits.length());
  }

  @Test
  void lengthsAndParametersAreWorkedOut() {
    String start =
        "{'precise':false,'place':{'east':-2},'route':{'Relayed':{'tag':2,'cost':3}},'power':5,'coding':'Western',";
    assertThat(encoded("Note", start + "'body':{'Octets':{'text':'Hé'}}}")).isEqualTo(plain(NOTE));
    assertThat(decoded("Note", NOTE))
        .isEqualTo(
            start.replace("{'east'", "{'precise':false,'east'")
                + "'length':2,'body':{'Octets':{'text':'Hé'}}}");
    assertThat(encoded("Note", start + "'length':3,'body':{'Octets':{'text':'Hé'}}}"))
        .isEqualTo("body at bit 32: takes 16 bits, but its length is 24");
    assertThat(encoded("Note", start + "'body':{'Units':{'text':'H'}}}"))
        .isEqualTo("body at bit 0: cannot be Units where coding is Western");
    assertThat(encoded("Note", start + "'body':{'Octets':{'text':'€'}}}"))
        .endsWith("latin1 cannot carry this text");
    assertThat(encoded("Note", "{'body':{'Octets':{'text':'H'}}}"))
        .isEqualTo("precise at bit 0: is missing");
  }

  @Test
  void aRuleRefusesWithItsMessage() {
    assertThat(decoded("Note", "0 000000000000 000 1 0101 000 11 000000"))
        .isEqualTo("at bit 0: only a relayed note gives a power");
  }

  @Test
  void anOpenEndStopsBeforeItsCheckAndItsFill() {
    assertThat(decoded("Frame", "1 0110 00000011 1000000"))
        .isEqualTo("{'checked':true,'payload':'0110','check':3}");
    assertThat(encoded("Frame", "{'checked':true,'payload':'0110','check':3}"))
        .isEqualTo(plain("1 0110 00000011 100"));
    assertThat(encoded("Frame", "{'checked':false,'payload':'0000000'}"))
        .isEqualTo(plain("0 0000000 10000000"));
    assertThat(decoded("Frame", "0 0000"))
        .isEqualTo("$fill at bit 1: must be a 1, and then only 0s");
  }

  @Test
  void textIsPackedAsGsmDoes() {
    assertThat(decoded("Packed", hex("E8329BFD4697D9EC37"))).isEqualTo("{'text':'hellohello'}");
    assertThat(encoded("Packed", "{'text':'1234567'}")).isEqualTo(hex("31D98C56B3DD00"));
    assertThat(decoded("Packed", hex("31D98C56B3DD00"))).isEqualTo("{'text':'1234567'}");
    assertThat(encoded("Packed", "{'text':'1234567@'}")).endsWith("gsm7 cannot carry this text");
    assertThat(decoded("Wide", hex("20ACD83DDCFB"))).isEqualTo("{'text':'€\uD83D\uDCFB'}");
    assertThat(decoded("Wide", hex("20ACD83D"))).endsWith("a character is not whole");
  }

  @Test
  void aLengthFieldStaysTrue() {
    assertThat(decoded("Holder", "001 0")).isEqualTo("{'n':1,'inner':{}}");
    assertThat(decoded("Holder", "010 1 0"))
        .isEqualTo("inner at bit 3: would encode with another length than its own");
  }

  @Test
  void anOptionalPartMayHaveNoEndOrNoOrder() {
    assertThat(decoded("Open", "1 1 10")).isEqualTo("{'a':2}");
    assertThat(decoded("Open", "0 101")).isEqualTo("{'rest':5}");
    String first = "1 0001 00000000001 1";
    String second = "1 0010 00000000001 0";
    assertThat(decoded("Any", "1" + second + first + "0")).isEqualTo("{'a':true,'b':false}");
    assertThat(encoded("Any", "{'a':true,'b':false}")).isEqualTo(plain("1" + first + second + "0"));
    assertThat(decoded("Any", "1" + second + first + second + "0"))
        .endsWith("identifier 2 comes twice");
    assertThat(decoded("Strict", "1" + second + first + "0"))
        .endsWith("identifier 1 comes after 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "length | size | API",
        "precise | exact | API",
        "<= 20 | <= 21 | NONE",
        "require power | advise power | COMPATIBLE",
        "advise length | require length | BREAKING",
        "i12 | u12 | BREAKING",
        "latin1 | gsm7 | BREAKING",
        "length octets | length * 2 octets | BREAKING",
        "1..5 Relayed | 1..4 Relayed | BREAKING",
        "u8 when checked | u8 when not checked | BREAKING",
        "align 8 | align 4 | BREAKING",
        "flagged power : u4 | flagged power : u3 | BREAKING"
      })
  void diffGradesAnEdit(String old, String now, Grade grade) {
    assertThat(
            SpecDiff.of(Specs.of(manualExample()), Specs.of(manualExample().replace(old, now)))
                .grade())
        .isEqualTo(grade);
  }

  @Test
  void aQuotientIsRoundedDown() {
    assertThat(decoded("Sums", "1101 1")).isEqualTo("{'a':-3,'b':1}");
  }

  @Test
  @Tag("slow")
  void javaAgreesAndItsBuilderWorksOutALength(@TempDir Path folder)
      throws ReflectiveOperationException {
    JavaValues java = new JavaValues(model, GeneratedJava.compile(model, folder));
    for (NamedType each : Agreement.typesOf(model)) {
      new Agreement(java, each, VectorSet.of(each, 1, 4).vectors(), 1).check();
    }
    Object note = new JavaCodec(java, type("Note")).decode(Bits.parse(plain(NOTE)));
    NamedType body = model.type("demo.layouts.Body").orElseThrow();
    Object longer =
        java.toJava(
            body, ValueReader.fromJson(body, Json.parse("{\"Octets\":{\"text\":\"Hello\"}}")));
    Object builder = note.getClass().getMethod("toBuilder").invoke(note);
    builder.getClass().getMethod("body", java.classOf(body)).invoke(builder, longer);
    assertThat(builder.getClass().getMethod("build").invoke(builder))
        .asString()
        .contains("length=5", "Hello");
  }
}
