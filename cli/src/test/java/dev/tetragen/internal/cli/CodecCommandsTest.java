package dev.tetragen.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.internal.language.json.Json;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CodecCommandsTest {
  private static final String LOCAL = "01" + "000000000000000000000111";
  private static final String LOCAL_JSON = "{\"Local\":{\"ssi\":7}}";

  private static Call call(String command, byte[] input, String... more) {
    return Call.withInput(
        input,
        Stream.concat(
                Stream.of(command, "--spec", Call.SAMPLES, "--type", "sample.tables.Address"),
                Stream.of(more))
            .toArray());
  }

  private static Call call(String command, String input, String... more) {
    return call(command, input.getBytes(StandardCharsets.UTF_8), more);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        LOCAL,
        "0b01 00000000 00000000 00000111",
        "0x400001C0/26",
        "0X40:00:01:c0 / 26",
        "0x40 0x00 0x01 0xC0/26",
        "\"" + LOCAL + "\""
      })
  void bitsAndHexAreTakenAsPeoplePasteThem(String input) {
    assertThat(call("decode", "", "--format", "json", input).out())
        .isEqualToIgnoringNewLines(LOCAL_JSON);
  }

  @Test
  void bareHexTakesItsLengthFromAnOption() {
    assertThat(
            call(
                    "decode",
                    "400001c0\r\n\r\n".getBytes(StandardCharsets.UTF_16),
                    "--hex",
                    "--bits",
                    "26")
                .out()
                .lines())
        .containsExactly("Local", "  ssi: 7");
  }

  @Test
  void aBadLineNeverStopsTheLinesAfterIt() {
    Call call = call("decode", "11\n01x\n" + LOCAL + "1\n" + LOCAL, "--format", "json");

    assertThat(call.exitCode()).isEqualTo(1);
    assertThat(call.out().lines())
        .containsExactly(
            "{\"$error\":{\"message\":\"$tag at bit 0: is 3, but must be 0..2\",\"path\":\"$tag\",\"offset\":0}}",
            "{\"$error\":{\"message\":\"at bit 2: 'x' is not a bit; for hex, write 0x first or give --hex\",\"path\":\"\",\"offset\":2}}",
            "{\"$error\":{\"message\":\"at bit 26: 1 bit left over\",\"path\":\"\",\"offset\":26}}",
            LOCAL_JSON);
  }

  @Test
  void rowsShowWhatTheValueLeavesOut() {
    assertThat(call("decode", LOCAL, "--format", "rows").out())
        .startsWith(
            "[{\"path\":\"$tag\",\"offset\":0,\"width\":2,\"bits\":\"01\",\"meaning\":\"Local\"},{\"path\":\"Local.ssi\",\"offset\":2,\"width\":24,");
  }

  @Test
  void encodeGivesBitsOrHexWithItsLength() {
    assertThat(call("encode", LOCAL_JSON).out()).isEqualToIgnoringNewLines(LOCAL);
    assertThat(call("encode", LOCAL_JSON, "--hex", "--format", "json").out())
        .isEqualToIgnoringNewLines("\"0x400001C0/26\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{\"Local\":{\"sis\":7}} | Local.sis at bit 0: is no field of Local; did you mean 'ssi'?",
        "{\"Local\":{}} | Local.ssi at bit 2: is missing",
        "{\"Local\":{\"ssi\":-1}} | Local.ssi at bit 2: is -1, but must be 0..16777215",
        "{\"Local\":{\"ssi\":1.5}} | Local.ssi at bit 0: must be a whole number",
        "{\"Local\": | at bit 0: not JSON"
      })
  void encodeSaysWhatIsWrongWithAValue(String json, String message) {
    Call call = call("encode", json);

    assertThat(call.exitCode()).isEqualTo(1);
    assertThat(call.out()).isEmpty();
    assertThat(call.err()).startsWith("line 1: error: " + message);
  }

  @Test
  void vectorsAreSeededAndDecodeAsTheySay() {
    Call vectors = call("vectors", "", "--seed", "3");

    assertThat(vectors)
        .isEqualTo(call("vectors", "", "--seed", "3"))
        .isNotEqualTo(call("vectors", "", "--seed", "4"));
    assertThat(vectors.out().lines().map(line -> (Map<?, ?>) Json.parse(line)))
        .hasSizeGreaterThan(5)
        .allSatisfy(
            vector ->
                assertThat(call("decode", "", (String) vector.get("bits")).exitCode() == 0)
                    .isEqualTo(vector.get("valid")));
  }

  @Test
  void withNoSpecTheLibraryIsUsed() {
    assertThat(
            Call.of(
                    "decode",
                    "--type",
                    "tetra.dl.DlPdu",
                    "--format",
                    "json",
                    "010100 10010 1 00000000000101 0")
                .out())
        .isEqualToIgnoringNewLines(
            "{\"MonitoredCallCleared\":{\"clearedCall\":\"GroupCall\",\"callReference\":5}}");
  }
}
