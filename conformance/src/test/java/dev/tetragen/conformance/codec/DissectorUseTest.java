package dev.tetragen.conformance.codec;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.conformance.Specs;
import dev.tetragen.internal.language.model.Model;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The filters, framings and preferences of docs/wireshark.md, in tshark. */
@Tag("slow")
class DissectorUseTest {
  private static final Model MODEL =
      Specs.of(
          """
          spec demo
          enum Result : 2 { 0 Rejected, 1 Accepted }
          open enum Mark : 40 { 0x8000000001 Far }
          choice Address : 1 { 0 Nobody, 1 Local { ssi : u4 } }
          pdu Answer { kind : u2 = 0, result : Result, to : Address, urgent : bool }
          pdu Count { kind : u2 = 1, total : u64, mark : Mark }
          pdu Text { kind : u2 = 2, digits : counted(2) u4, data : sized(3) bits }
          family Service { Answer, Count, Text }
          """);
  private static final String ANSWER = "00" + "01" + "10111" + "1";
  private static final String COUNT = "01" + "1".repeat(64) + "1" + "0".repeat(38) + "1";
  private static final String TEXT = "10" + "10" + "0011" + "1001" + "011" + "101";
  private static final String REFUSED =
      "Answer [Malformed: Answer.result at bit 2: is 3, but must be 0..1]";

  private Tshark tshark;

  @BeforeAll
  static void needsTshark() throws InterruptedException {
    Tshark.assumeInstalled(DissectorUseTest.class);
  }

  @BeforeEach
  void generate(@TempDir Path folder) throws IOException {
    tshark = new Tshark(folder, MODEL, Optional.of("demo.Service"));
  }

  private static Capture framed(int linkType, String... pdus) {
    Capture capture = new Capture(linkType);
    Arrays.stream(pdus).map(Capture::framed).forEach(capture::packet);
    return capture;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          @Answer.result == "Accepted" && @Result == "Accepted" && @Answer.urgent == 1 | Answer
          @Address._tag == "Local" && @Address.Local.ssi == 7 && @Answer.to && @Address | Answer
          @Count.total == 18446744073709551615 && @Count.mark == "Far"                 | Count
          @Count.total == 18446744073709551614 or @Text.digits == 9                    | Text
          @Text.data == "101" && @Text.data._length == 3 && @Text.digits._count == 2   | Text
          """)
  void aFilterFindsItsPacket(String filter, String found) throws Exception {
    Capture capture = framed(Capture.FIRST_USER_LINK, ANSWER, COUNT, TEXT, "000000");
    List<String> shown = tshark.info(capture, "-Y", filter.replace("@", "tetragen.demo."));
    assertThat(shown).containsExactly(found);
  }

  @Test
  void aRefusalCanBeFilteredAndSparesThePacketsAfterIt() throws Exception {
    Capture capture = framed(Capture.FIRST_USER_LINK, "001100", ANSWER, TEXT);
    String filter =
        "(_ws.malformed && tetragen.fault_path == \"Answer.result\") || tetragen.demo.Text";
    assertThat(tshark.info(capture, "-2", "-Y", filter)).containsExactly(REFUSED, "Text");
  }

  @Test
  void aWrongFrameIsMalformed() throws Exception {
    byte[] whole = Capture.framed(ANSWER);
    Capture capture =
        new Capture(Capture.FIRST_USER_LINK)
            .packet(new byte[1])
            .packet(Arrays.copyOf(whole, 5))
            .snapped(whole, 3)
            .snapped(whole, 2);
    assertThat(tshark.info(capture, "-Y", "tetragen.malformed && !_ws.lua.error"))
        .containsExactly(
            "Service [Malformed: the packet ends before its length]",
            "Answer [Malformed: the length is 10 bits, but is followed by 3 octets]",
            "Answer [Malformed: the length is 10 bits, but is followed by 1 octet]",
            "Service [Malformed: the length is 10 bits, but is followed by 0 octets]");
  }

  @Test
  void withoutALengthUpToSevenBitsArePadding() throws Exception {
    Capture capture =
        new Capture(150)
            .packet(Capture.padded(ANSWER))
            .packet(Capture.padded(ANSWER + "0".repeat(8)))
            .snapped(Capture.padded(COUNT), 3);
    assertThat(tshark.info(capture, "-o", "tetragen.length:false", "-o", "tetragen.link_type:150"))
        .containsExactly(
            "Answer",
            "Answer [Malformed: at bit 10: 14 bits left over]",
            "Count [Malformed: the capture cut this packet short]");
  }

  @Test
  void aPortChoosesTheTypeAndItsDestinationComesFirst() throws Exception {
    Capture capture =
        new Capture(Capture.RAW_IP)
            .udp(4002, 4001, Capture.framed("01"))
            .udp(4001, 4002, Capture.framed("0"))
            .udp(4001, 50_000, Capture.framed("01"))
            .udp(50_000, 4003, Capture.framed(ANSWER))
            .udp(50_000, 4004, Capture.framed("0"))
            .udp(50_000, 4005, Capture.framed("0"));
    String ports = "tetragen.udp:4001=demo.Result, 4002, 4003 = demo.Service,4004=demo.Nothing";
    assertThat(
            tshark.info(
                capture,
                "-o",
                ports,
                "-o",
                "tetragen.type:demo.Address",
                "-d",
                "udp.port==4005,tetragen"))
        .containsExactly(
            "Result",
            "Address",
            "Result",
            "Answer",
            "The spec has no type 'demo.Nothing'",
            "Address");
  }

  @Test
  void withNoTypeEachPacketSaysWhatToSet(@TempDir Path other) throws Exception {
    assertThat(
            new Tshark(other, MODEL, Optional.empty())
                .info(framed(Capture.FIRST_USER_LINK, ANSWER)))
        .containsExactly("Set the preference tetragen.type");
  }

  @Test
  void aWrongPreferenceIsNamed() throws Exception {
    List<String> options = List.of("-o", "tetragen.udp:70000,x", "-o", "tetragen.link_type:1");
    assertThat(tshark.tolerant(framed(Capture.FIRST_USER_LINK, ANSWER), options).complaints())
        .contains("'70000' is not PORT or PORT=TYPE", "'x' is not", "1 is not 0, or 147 to 162")
        .doesNotContain("Lua");
  }
}
