package dev.tetragen.conformance.capture;

import static dev.tetragen.conformance.capture.Air.bin;
import static dev.tetragen.conformance.capture.Air.checked;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.conformance.codec.Tshark;
import dev.tetragen.log.RecordedPdu;
import dev.tetragen.runtime.Bits;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tetra.cmce.DRelease;
import tetra.cmce.DSetup;
import tetra.cmce.Downlink;

/**
 * Wireshark's own TETRA dissector and {@code read} find the same in random captures. That dissector
 * reads only the first PDU of a full downlink slot, and joins no fragments, so these have no more.
 */
@Tag("slow")
class TsharkAgreementTest {
  private static final int PACKETS = Integer.getInteger("fuzz.times", 1) * 400;
  private static final List<String> FIELDS =
      List.of(
          "frame.number",
          "frame.time_epoch",
          "tetra.ssi",
          "tetra.cmce",
          "tetra.call_identifier",
          "tetra.disconnect_cause",
          "tetra.transmission_grant");

  private final Random random = new Random(Long.getLong("tetragen.seed", 1));

  @TempDir private Path folder;

  @Test
  void bothFindTheSamePdusTimesAddressesAndFields() throws Exception {
    Tshark.assumeInstalled(getClass());
    Packets.Blocks blocks = new Packets.Blocks(ByteOrder.BIG_ENDIAN);
    List<byte[]> frames = new ArrayList<>();
    List<byte[]> pcapng =
        new ArrayList<>(
            List.of(blocks.section(), blocks.describing(101, 9, 0), blocks.describing(1, 3, 1000)));
    for (int index = 0; index < PACKETS; index++) {
      byte[] udp = Packets.udp(4729, packet(index));
      frames.add(random.nextBoolean() ? Packets.ipv4(udp) : Packets.ipv6(udp));
      pcapng.add(
          random.nextBoolean()
              ? blocks.packet(0, 123_456_789L * index, frames.get(index))
              : blocks.packet(
                  1, index, Packets.join(new byte[12], new byte[] {8, 0}, Packets.ipv4(udp))));
    }
    compare(Packets.pcap(ByteOrder.LITTLE_ENDIAN, 0xA1B23C4D, 101, frames.toArray(byte[][]::new)));
    compare(Packets.join(pcapng.toArray(byte[][]::new)));
  }

  private void compare(byte[] capture) throws IOException, InterruptedException {
    List<String> ours = Read.of(capture).pdus().stream().map(TsharkAgreementTest::fields).toList();
    List<String> theirs = tshark(capture);
    assertThat(ours).hasSizeBetween(PACKETS / 2, PACKETS - 1).containsExactlyElementsOf(theirs);
  }

  private String any(int width) {
    return bin(width, random.nextLong() >>> (64 - width));
  }

  private String maybe(String rows) {
    return random.nextBoolean() ? "1" + rows : "0";
  }

  private String oneOf(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private byte[] packet(int frame) {
    String address = oneOf("001" + any(24), "101" + any(24) + any(10), "110" + any(24) + any(6));
    String allocation =
        any(6)
            + oneOf("01", "10", "11")
            + any(14)
            + maybe(any(10))
            + oneOf("00" + any(2), "01", "10", "11");
    String header = address + maybe(any(4)) + maybe(any(8)) + maybe(allocation);
    String call = any(14);
    String pdu =
        "010"
            + oneOf(
                "00110" + call + bin(5, random.nextInt(15)) + "0",
                "00010" + call + any(4) + any(2) + any(2) + any(2) + "0",
                "00011" + call + any(4) + any(2) + any(1) + "0",
                "01001" + call + any(1) + "0",
                "01011" + call + any(2) + any(2) + "0" + "0",
                "00111" + call + any(4) + any(2) + "00000100" + any(2) + any(1) + any(4) + "0");
    String llc =
        oneOf(
            "0000" + any(2) + pdu,
            "0001" + any(1) + pdu,
            "0010" + pdu,
            "0011" + any(1) + pdu,
            "0100" + any(2) + checked(pdu),
            "0101" + any(1) + checked(pdu),
            "0110" + checked(pdu));
    String resource = random.nextInt(10) == 0 ? Air.NULL_PDU : Air.resource(header, llc);
    return Packets.gsmtap(Packets.SCH_F, frame, Air.block(268, resource + Air.NULL_PDU));
  }

  private static String fields(RecordedPdu recorded) {
    Bits bits = recorded.pdu().bits();
    Downlink pdu = Downlink.decode(bits);
    int type = Integer.parseInt(bits.toString(), 0, 5, 2);
    BigDecimal time = BigDecimal.valueOf(recorded.time().orElseThrow().toNanos(), 9);
    String start =
        recorded.place() + "," + time.toPlainString() + "," + recorded.pdu().ssi() + "," + type;
    if (pdu instanceof DRelease release) {
      return start + "," + release.callIdentifier() + "," + release.disconnectCause().code() + ",";
    }
    return pdu instanceof DSetup setup
        ? start + "," + setup.callIdentifier() + ",," + setup.transmissionGrant().code()
        : start;
  }

  private List<String> tshark(byte[] capture) throws IOException, InterruptedException {
    List<String> options =
        new ArrayList<>(List.of("-Y", "tetra.cmce", "-T", "fields", "-E", "separator=,"));
    FIELDS.forEach(field -> options.addAll(List.of("-e", field)));
    // It takes the other PDUs' call identifier for 10 bits, not 14, and so misreads all their
    // fields.
    return Tshark.print(folder, capture, options).stream()
        .map(line -> line.replaceFirst("^((?:[^,]*,){3}(?:2|3|9|11)),.*", "$1"))
        .toList();
  }
}
