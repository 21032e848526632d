package dev.tetragen.models;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.runtime.Bits;
import dev.tetragen.runtime.Encodable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import tetra.al.AlPdu;
import tetra.dl.DlPdu;
import tetra.dl.Profile;
import tetra.facility.SsPdu;
import tetra.tpi.TpiPdu;

/** A PDU that breaks a note still decodes and encodes, and says which note it breaks. */
class NotesTest {
  private static final String DL = "010100";
  private static final String LE = "001110";
  private static final String SSI = "0".repeat(23) + "1";
  private static final String SHORT = "00" + "00000001";
  private static final String LOCAL = "01" + SSI;
  private static final String FULL = "10" + SSI + SSI;
  private static final String SPEECH = "00000000";
  private static final String CALL_AND_POINT = "0".repeat(14 + 48);

  @Test
  void theBoundsOfARangeOfGroupsHaveOneForm() {
    String range = "1111" + LOCAL;
    note(SsPdu::decode, "5.3.2.14", LE + "00101" + range, LOCAL, FULL, "0" + "0");
    note(SsPdu::decode, "5.3.2.14", LE + "00110" + range, LOCAL, SHORT, "001" + "0");
    note(SsPdu::decode, "5.3.2.15", LE + "00111" + "1111" + SHORT, SHORT, LOCAL, "0");
    note(SsPdu::decode, "5.3.2.15", LE + "01000" + "1111" + FULL, FULL, LOCAL, "000" + "0");
    note(SsPdu::decode, "5.3.2.15", LE + "00111", "0010", "1111", LOCAL + FULL + "0");
  }

  @Test
  void discreetListeningsNotesAreReported() {
    note(
        DlPdu::decode,
        "table 31, note 3",
        DL + "00101" + LOCAL + SPEECH + "010100",
        "11",
        "01",
        "0");
    note(Profile::decode, "table 31, note 1", DL, "0100", "1000", "0000" + LOCAL + SPEECH + SSI);
    note(Profile::decode, "table 31, note 1", DL, "0001", "0010", "0000" + LOCAL + SPEECH + SSI);
    note(DlPdu::decode, "table 35", DL + "01010" + "0", LOCAL, SHORT, "000" + "0");
    String rest = CALL_AND_POINT + SPEECH + "00" + "0";
    note(DlPdu::decode, "table 35", DL + "00111" + "0", LOCAL, SHORT, "00" + LOCAL + rest);
    note(DlPdu::decode, "table 35", DL + "00111" + "0" + LOCAL + "00", LOCAL, SHORT, rest);
    note(
        DlPdu::decode, "table 55", DL + "01000", "01", "00", LOCAL + CALL_AND_POINT + SPEECH + "0");
    note(DlPdu::decode, "table 30", DL + "01100" + "0".repeat(14), "1", "0", "0");
  }

  @Test
  void anAmbienceListeningItemIsAlwaysGranted() {
    note(
        AlPdu::decode,
        "table 2",
        "111111" + "11111111" + "010101" + "00110",
        "00",
        "01",
        "0" + "0");
  }

  @Test
  void aWithheldTalkerIsNotNamed() {
    note(
        TpiPdu::decode,
        "table 14, note 3",
        "000011" + "10001" + "1" + "1",
        "0",
        "1" + LOCAL,
        "111" + "0" + "0");
  }

  @Test
  void stayingAliveHasNoStart() {
    String start = "1100" + "000001";
    note(tetra.mm.Downlink::decode, "table 16.40", start, "001", "000", "00001" + "000000" + "0");
    note(
        tetra.mm.Downlink::decode, "table 16.40", start + "000" + "00000", "000000", "000001", "0");
  }

  /** Checks two PDUs that differ only in the middle. */
  private static void note(
      Function<Bits, Encodable> decoder,
      String note,
      String before,
      String kept,
      String broken,
      String after) {
    assertThat(brokenBy(decoder, before + kept + after)).isEmpty();
    assertThat(brokenBy(decoder, before + broken + after))
        .singleElement()
        .asString()
        .startsWith(note);
  }

  private static List<String> brokenBy(Function<Bits, Encodable> decoder, String bits) {
    Encodable value = decoder.apply(Bits.parse(bits));
    assertThat(value.encode()).hasToString(bits);
    List<String> messages = new ArrayList<>();
    value.checkRules(rule -> messages.add(rule.message()));
    return messages;
  }
}
