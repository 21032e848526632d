package dev.tetragen.conformance.capture;

import static dev.tetragen.conformance.capture.Air.dRelease;
import static dev.tetragen.conformance.capture.Air.uTxCeased;
import static dev.tetragen.conformance.capture.Packets.SCH_F;
import static dev.tetragen.conformance.capture.Packets.gsmtap;
import static dev.tetragen.conformance.capture.Packets.ipv4;
import static dev.tetragen.conformance.capture.Packets.ipv6;
import static dev.tetragen.conformance.capture.Packets.join;
import static dev.tetragen.conformance.capture.Packets.pcap;
import static dev.tetragen.conformance.capture.Packets.udp;
import static dev.tetragen.conformance.capture.Read.down;
import static dev.tetragen.conformance.capture.Read.up;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tetragen.capture.Captures;
import dev.tetragen.log.RecordedPdu;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FileFormatsTest {
  private static final String RELEASE = down(1001, dRelease(1));

  private static byte[] hex(String digits) {
    return HexFormat.of().parseHex(digits);
  }

  @Test
  void pcapIsReadInBothByteOrdersAndResolutions() throws IOException {
    for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
      Read micro = Read.of(pcap(order, 0xA1B2C3D4, 101, ipv4(Samples.releasing(1))));
      Read nano = Read.of(pcap(order, 0xA1B23C4D, 101, ipv4(Samples.releasing(1))));
      assertThat(micro.found()).containsExactly(RELEASE).isEqualTo(nano.found());
      assertThat(micro.nanos()).containsExactly(1_000_250_000L);
      assertThat(nano.nanos()).containsExactly(1_000_000_250L);
    }
  }

  @Test
  void eachUsualLinkTypeIsRead() throws IOException {
    byte[] four = ipv4(Samples.releasing(1));
    byte[] six = ipv6(Samples.releasing(1));
    Map<Integer, byte[]> frames =
        Map.of(
            0, join(hex("02000000"), four),
            1, join(new byte[12], hex("88A80001" + "81000002" + "0800"), four, hex("DEADBEEF")),
            101, six,
            108, join(hex("00000018"), six),
            113, join(new byte[14], hex("86DD"), six),
            217, gsmtap(SCH_F, 0, Samples.release(1)),
            229, six,
            276, join(hex("0800"), new byte[18], four));
    for (Map.Entry<Integer, byte[]> link : frames.entrySet()) {
      Read read = Read.of(pcap(ByteOrder.BIG_ENDIAN, 0xA1B2C3D4, link.getKey(), link.getValue()));
      assertThat(read.found()).as("link type %d", link.getKey()).containsExactly(RELEASE);
      assertThat(read.lost()).isEmpty();
    }
  }

  @Test
  void pcapngKeepsEachInterfacesLinkAndClock() throws IOException {
    Read read = Read.of(Samples.pcapng());
    assertThat(read.found())
        .containsExactly(
            RELEASE, down(1001, dRelease(2)), down(1001, dRelease(3)), down(1001, dRelease(5)));
    assertThat(read.nanos())
        .containsExactly(1_700_000_000_123_456_789L, 100_500_000_000L, -1L, 1_500_000_000L);
    assertThat(read.pdus()).map(RecordedPdu::place).containsExactly(1L, 2L, 3L, 5L);
    assertThat(read.lost()).containsExactly("4 DAMAGED");
  }

  @Test
  void whatIsNoBlockOfTetraIsToldApart() throws IOException {
    byte[] whole = ipv4(Samples.releasing(1));
    byte[] icmp = whole.clone();
    icmp[9] = 1;
    byte[] gsm = whole.clone();
    gsm[30] = 1;
    byte[] elsewhere = ipv4(udp(4730, gsmtap(SCH_F, 0, Samples.release(1))));
    Read read =
        Read.of(
            pcap(
                ByteOrder.BIG_ENDIAN,
                0xA1B2C3D4,
                101,
                icmp,
                gsm,
                elsewhere,
                Arrays.copyOf(whole, 60),
                Arrays.copyOf(whole, 22),
                whole));
    assertThat(read.lost())
        .containsExactly("1 FOREIGN", "2 FOREIGN", "3 UNKNOWN", "4 INCOMPLETE", "5 INCOMPLETE");
    assertThat(read.found()).containsExactly(RELEASE);
  }

  @Test
  void aFileThatIsCutAnywhereGivesOnlyWhatCameBefore() throws IOException {
    for (byte[] file : Samples.all()) {
      List<RecordedPdu> all = Read.of(file).pdus();
      int most = 0;
      for (int length = 100; length < file.length; length++) {
        List<RecordedPdu> some = Read.of(Arrays.copyOf(file, length)).pdus();
        assertThat(some)
            .as("%d bytes", length)
            .isEqualTo(all.subList(0, some.size()))
            .hasSizeGreaterThanOrEqualTo(most);
        most = some.size();
      }
      assertThat(most).isPositive().isGreaterThanOrEqualTo(all.size() - 1);
    }
    byte[] file = Samples.fragments();
    assertThat(Read.of(Arrays.copyOf(file, file.length - 1)).lost())
        .containsExactly("5 INCOMPLETE");
  }

  @Test
  void aWildLengthEndsTheFile() throws IOException {
    Read read = Read.of(join(Samples.fragments(), hex("FF".repeat(40))));
    assertThat(read.pdus()).hasSize(3);
    assertThat(read.lost()).containsExactly("6 DAMAGED");
  }

  @Test
  void aPduIsGivenBeforeAnyLaterByteIsAskedFor() throws IOException {
    InputStream silent =
        new InputStream() {
          @Override
          public int read() {
            return read(new byte[1], 0, 1);
          }

          @Override
          public int read(byte[] buffer, int offset, int length) {
            throw new AssertionError("this would wait");
          }
        };
    for (byte[] file :
        List.of(pcap(gsmtap(SCH_F, 0, Samples.release(1))), Samples.own().getBytes(UTF_8))) {
      InputStream pipe = new SequenceInputStream(new ByteArrayInputStream(file), silent);
      assertThat(Captures.open(pipe, skipped -> {}).next()).isPresent();
    }
  }

  @Test
  void aLogIsTheSameHoweverItWasSaved() throws IOException {
    for (String log : List.of(Samples.osmo(), Samples.blueStation(), Samples.own())) {
      Read plain = Read.of(log);
      assertThat(plain.pdus()).hasSize(2);
      assertThat(
              List.of(
                  Read.of(log.replace("\n", "\r\n")),
                  Read.of(log.replace('\n', '\r')),
                  Read.of("\uFEFF" + log.stripTrailing()),
                  Read.of(log.replaceAll("\033\\[\\d+m", "")),
                  Read.of(("\uFEFF" + log).getBytes(StandardCharsets.UTF_16LE)),
                  Read.of(Samples.gzip(log.getBytes(UTF_8)))))
          .containsOnly(plain);
    }
  }

  @Test
  void osmosBlocksAreNotGivenTwiceAndItsFillBitsGo() throws IOException {
    Read read = Read.of(Samples.osmo());
    assertThat(read.found()).containsExactly(RELEASE, down(9001, dRelease(2)));
    assertThat(read.nanos()).containsExactly(0L, 170_000_000L);
    assertThat(read.lost()).containsExactly("7 DAMAGED");
  }

  @Test
  void osmosSdusKeepTheirOwnAddresses() throws IOException {
    Read read =
        Read.of(
            """
            RESOURCE Encr=0 Addr=SSI + Event Label(1001/E9) FRAG-START slot=1
            RESOURCE Encr=3 Addr=SSI(5)
            FRAG-END slot=1 TL-SDU(CMCE): 010$ D-RELEASE
            RESOURCE Encr=0 Addr=SSI(5) TM-SDU(BL-DATA-FCS) fcs=BAD l3len=28 TL-SDU(CMCE): 010$
            RESOURCE Encr=0 Addr=Event Label(0/E9) TL-SDU(CMCE): 010$
            RESOURCE Encr=0 Addr=Event Label(0/E8) TL-SDU(CMCE): 010$
            RESOURCE Encr=3 DECRYPTED Addr=USSI (migrating)(6) TL-SDU(CMCE): 010$
            RESOURCE Encr=0 Addr=SSI(5) TL-SDU(SNDCP): 1000000
            """
                .replace("$", dRelease(1)));
    assertThat(read.found())
        .containsExactly(RELEASE, RELEASE, down(0, dRelease(1)), down(6, dRelease(1)));
    assertThat(read.lost()).containsExactly("2 ENCRYPTED", "4 DAMAGED", "8 UNKNOWN");
  }

  @Test
  void blueStationGivesBothDirections() throws IOException {
    Read read =
        Read.of(
            Samples.blueStation()
                + "DEBUG [entities/cmce] cc_bs.rs:1: <- USetup { }\n"
                + "DEBUG [entities/mm] mm_bs.rs:1: -> DMmStatus { } sdu 1100^00\n");
    assertThat(read.found())
        .containsExactly(up(1001, uTxCeased(7)), down(0, dRelease(7)), "DOWN 0 MM 110000");
    assertThat(read.nanos()).startsWith(0L, 170_000_000L);
    assertThat(read.lost()).containsExactly("6 INCOMPLETE");
  }

  @Test
  void ourOwnLogGoesOnAfterABadLineButNotInALaterVersion() throws IOException {
    Read read = Read.of("{\"bits\": 5}\n" + Samples.own());
    assertThat(read.pdus()).map(RecordedPdu::place).containsExactly(2L, 4L);
    assertThat(read.lost()).containsExactly("1 DAMAGED");
    assertThatThrownBy(() -> Read.of(Samples.own().replace("1}", "2}")))
        .hasMessageContaining("version 2");
  }

  @Test
  void anotherKindOfFileIsRefused() throws IOException {
    assertThatThrownBy(() -> Read.of("name,bits\na,0101\n"))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("not pcap");
    assertThat(Read.of("").pdus()).isEmpty();
  }
}
