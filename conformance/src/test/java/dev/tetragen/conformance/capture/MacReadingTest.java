package dev.tetragen.conformance.capture;

import static dev.tetragen.conformance.capture.Air.NULL_PDU;
import static dev.tetragen.conformance.capture.Air.bin;
import static dev.tetragen.conformance.capture.Air.block;
import static dev.tetragen.conformance.capture.Air.checked;
import static dev.tetragen.conformance.capture.Air.dRelease;
import static dev.tetragen.conformance.capture.Air.dSdsData;
import static dev.tetragen.conformance.capture.Air.first;
import static dev.tetragen.conformance.capture.Air.last;
import static dev.tetragen.conformance.capture.Air.middle;
import static dev.tetragen.conformance.capture.Air.resource;
import static dev.tetragen.conformance.capture.Air.to;
import static dev.tetragen.conformance.capture.Air.uTxCeased;
import static dev.tetragen.conformance.capture.Air.udata;
import static dev.tetragen.conformance.capture.Packets.SCH_F;
import static dev.tetragen.conformance.capture.Packets.SCH_HD;
import static dev.tetragen.conformance.capture.Packets.SCH_HU;
import static dev.tetragen.conformance.capture.Packets.UPLINK;
import static dev.tetragen.conformance.capture.Packets.gsmtap;
import static dev.tetragen.conformance.capture.Packets.pcap;
import static dev.tetragen.conformance.capture.Read.down;
import static dev.tetragen.conformance.capture.Read.up;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.runtime.Bits;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class MacReadingTest {
  private static final String LONG = Samples.LONG;
  private static final String RELEASE = udata(dRelease(1));
  private static final String ACCESS = "000" + bin(24, 1001);

  /** Downlink slots, a frame apart. */
  private static Read slots(String... contents) throws IOException {
    byte[][] packets = new byte[contents.length][];
    Arrays.setAll(packets, frame -> gsmtap(SCH_F, frame, block(268, contents[frame])));
    return Read.of(pcap(packets));
  }

  @Test
  void eachHeaderOfTheBasicLinkIsUndone() throws IOException {
    for (String pdu : List.of(dRelease(1), dSdsData(4))) {
      for (String header : List.of("0001", "011", "10", "110")) {
        String plain = resource(to(5), "00" + header + "010" + pdu);
        String guarded = "01" + header + checked("010" + pdu);
        String spoiled =
            guarded.substring(0, 20) + (guarded.charAt(20) ^ 1 ^ '0') + guarded.substring(21);
        Read read = slots(plain, resource(to(6), guarded), resource(to(7), spoiled));
        assertThat(read.found()).containsExactly(down(5, pdu), down(6, pdu));
        assertThat(read.lost()).containsExactly("3 DAMAGED");
      }
    }
  }

  @Test
  void theCheckSequenceIsThePublishedCrc() {
    String digits = Bits.copyOf("123456789".getBytes(UTF_8), 0, 72).toString();
    assertThat(checked(digits)).endsWith(bin(32, 0xFC891918L)); // CRC-32/BZIP2
  }

  @Test
  void blocksWithNothingForLayer3PassInSilence() throws IOException {
    Read read =
        Read.of(
            pcap(
                gsmtap(1, 0, "1".repeat(60)),
                gsmtap(2, 0, "1".repeat(14)),
                gsmtap(6, 0, "1000" + "1".repeat(120)),
                gsmtap(7, 0, "11" + "0".repeat(122)),
                gsmtap(
                    SCH_HD,
                    0,
                    block(124, resource(to(5), "00111") + resource(to(5), "") + NULL_PDU))));
    assertThat(read).isEqualTo(new Read(List.of(), List.of()));
  }

  @Test
  void aBlockThatOsmoSendsAgainFromEachPduCountsOnce() throws IOException {
    String one = resource(to(5), RELEASE);
    String slot = block(268, one + resource(to(6), RELEASE) + NULL_PDU);
    String again = block(268, resource(to(6), RELEASE) + NULL_PDU);
    Read read =
        Read.of(
            pcap(
                gsmtap(SCH_F, 1, slot),
                gsmtap(SCH_F, 1, slot.substring(one.length())),
                gsmtap(SCH_F, 1, slot.substring(2 * one.length())),
                gsmtap(SCH_F, 2, again),
                gsmtap(SCH_F, 3, again)));
    assertThat(read.pdus())
        .map(pdu -> pdu.place() + " " + pdu.pdu().ssi())
        .containsExactly("1 5", "1 6", "4 6", "5 6");
    assertThat(read.lost()).isEmpty();
  }

  @Test
  void whatCannotBeReadSpoilsNoOtherPduOfItsBlock() throws IOException {
    String good = resource(to(5), RELEASE);
    String accessDefine = "1001" + "0".repeat(25) + "100";
    Read read =
        slots(
            resource(3, "001" + bin(24, 9) + "001", "1".repeat(12)) + good,
            resource(to(6), "1001" + "0".repeat(20)) + good,
            resource(to(6), "0010" + "100" + "0000") + good,
            accessDefine + good,
            good + "0000000" + bin(6, 40) + to(6),
            good + "1011" + "1".repeat(20));
    assertThat(read.found()).hasSize(6).containsOnly(down(5, dRelease(1)));
    assertThat(read.lost())
        .containsExactly("1 ENCRYPTED", "2 UNKNOWN", "3 UNKNOWN", "5 DAMAGED", "6 UNKNOWN");
  }

  @Test
  void anEventLabelStandsForTheAddressThatItWasGivenTo() throws IOException {
    String labelled = resource("010" + bin(10, 9) + "000", RELEASE);
    Read read =
        slots(
            labelled,
            resource("101" + bin(24, 5) + bin(10, 9) + "000", "") + labelled,
            Air.filling(268, "110", "00" + bin(10, 9) + "00" + RELEASE),
            resource(3, "101" + bin(24, 6) + bin(10, 9) + "000", "") + labelled);
    assertThat(read.pdus()).map(pdu -> pdu.pdu().ssi()).containsExactly(0, 5, 5, 0);
  }

  @Test
  void fragmentsAreJoinedWhereverTheyAreCut() throws IOException {
    assertThat(Read.of(Samples.fragments()).found())
        .containsExactly(down(1001, dRelease(1)), down(1002, dSdsData(30)), up(1001, uTxCeased(1)));
    for (int cut = 0; cut <= 200; cut++) {
      Read read =
          slots(
              first(268, 0, 5, LONG.substring(0, cut)),
              middle(268, LONG.substring(cut, 200)),
              last(LONG.substring(200)) + resource(to(6), RELEASE));
      assertThat(read.found()).containsExactly(down(5, dSdsData(30)), down(6, dRelease(1)));
      assertThat(read.lost()).isEmpty();
    }
  }

  @Test
  void eachTimeslotAndCarrierHasItsOwnFragments() throws IOException {
    String end = block(268, last(LONG.substring(200)));
    String start = LONG.substring(0, 200);
    Read read =
        Read.of(
            pcap(
                gsmtap(SCH_F, 0, 0, 1, first(268, 0, 5, start)),
                gsmtap(SCH_F, 0, 1, 1, first(268, 0, 6, start)),
                gsmtap(SCH_F, 9, 0, 1, first(268, 0, 7, start)),
                gsmtap(SCH_F, 0, 1, 2, end),
                gsmtap(SCH_F, 0, 0, 2, end),
                gsmtap(SCH_F, 9, 0, 2, end)));
    assertThat(read.pdus()).map(pdu -> pdu.pdu().ssi()).containsExactly(6, 5, 7);
  }

  @Test
  void aMessageThatLacksAFragmentIsReportedOnceAndNotGiven() throws IOException {
    String start = first(268, 0, 5, LONG.substring(0, 100));
    String next = middle(268, LONG.substring(100, 200));
    String end = block(268, last(LONG.substring(200)));
    Read read =
        Read.of(
            pcap(
                gsmtap(SCH_F, 1, next),
                gsmtap(SCH_F, 2, end),
                gsmtap(SCH_F, 3, start),
                gsmtap(SCH_F, 5, end),
                gsmtap(SCH_F, 6, start),
                gsmtap(SCH_F, 500, next),
                gsmtap(SCH_F, 501, end),
                gsmtap(SCH_F, 502, start),
                gsmtap(SCH_F, 503, start)));
    assertThat(read.found()).isEmpty();
    assertThat(read.lost())
        .containsExactly(
            "1 INCOMPLETE", "4 INCOMPLETE", "6 INCOMPLETE", "9 INCOMPLETE", "9 INCOMPLETE");
  }

  @Test
  void encryptedFragmentsCountOnce() throws IOException {
    String endWithAllocation = Air.sized("011", "0", 6, "01" + "0".repeat(30));
    Read read =
        slots(
            first(268, 2, 5, RELEASE),
            middle(268, RELEASE),
            endWithAllocation + resource(to(6), RELEASE));
    assertThat(read.found()).containsExactly(down(6, dRelease(1)));
    assertThat(read.lost()).containsExactly("1 ENCRYPTED");
  }

  @Test
  void theUplinkIsReadInSlotsAndSubslots() throws IOException {
    String sdu = "0001" + "0" + "010" + uTxCeased(3);
    String start = Air.filling(92, "0", ACCESS + "111" + "0000" + sdu.substring(0, 9));
    String data = Air.sized("00", ACCESS + "0", 6, sdu);
    Read read =
        Read.of(
            pcap(
                gsmtap(SCH_HU, 1, block(92, Air.sized("0", ACCESS + "10", 5, sdu))),
                gsmtap(SCH_HU, 2, start),
                gsmtap(SCH_HU, 4, block(92, Air.sized("1", "0", 4, sdu.substring(9)))),
                gsmtap(SCH_HU, 5, start),
                gsmtap(SCH_F, UPLINK, 0, 6, middle(268, sdu.substring(9, 12))),
                gsmtap(
                    SCH_F,
                    UPLINK,
                    0,
                    7,
                    block(
                        268,
                        Air.sized("011", "", 6, sdu.substring(12))
                            + data
                            + "000"
                            + ACCESS
                            + "0000000")),
                gsmtap(7, UPLINK, 0, 8, Air.filling(124, "00", ACCESS + "0" + "111110" + sdu))));
    assertThat(read.found()).hasSize(5).containsOnly(up(1001, uTxCeased(3)));
    assertThat(read.lost()).isEmpty();
  }

  @Test
  void anEndThatEitherOfTwoRadiosCouldHaveSentIsNobodys() throws IOException {
    String sdu = udata(uTxCeased(3));
    String rest = "111" + "0000" + sdu.substring(0, 12);
    Read read =
        Read.of(
            pcap(
                gsmtap(SCH_HU, 1, Air.filling(92, "0", ACCESS + rest)),
                gsmtap(SCH_HU, 1, Air.filling(92, "0", "000" + bin(24, 1002) + rest)),
                gsmtap(SCH_HU, 3, block(92, Air.sized("1", "0", 4, sdu.substring(12))))));
    assertThat(read.found()).isEmpty();
    assertThat(read.lost()).containsExactly("2 INCOMPLETE", "2 INCOMPLETE");
  }
}
