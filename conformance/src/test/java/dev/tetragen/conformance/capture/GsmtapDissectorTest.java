package dev.tetragen.conformance.capture;

import static dev.tetragen.conformance.capture.Air.bin;
import static dev.tetragen.conformance.capture.Air.block;
import static dev.tetragen.conformance.capture.Air.checked;
import static dev.tetragen.conformance.capture.Air.dRelease;
import static dev.tetragen.conformance.capture.Air.resource;
import static dev.tetragen.conformance.capture.Air.to;
import static dev.tetragen.conformance.capture.Air.uTxCeased;
import static dev.tetragen.conformance.capture.Air.udata;
import static dev.tetragen.conformance.capture.Packets.SCH_F;
import static dev.tetragen.conformance.capture.Packets.gsmtap;
import static dev.tetragen.conformance.capture.Packets.pcap;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.conformance.codec.Tshark;
import dev.tetragen.internal.cli.InProcess;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class GsmtapDissectorTest {
  private static final String CLEARED = "010100" + "10010" + "1" + bin(14, 5) + "0";
  private static final String WITH_FACILITY =
      "00110"
          + bin(14, 7)
          + "00001"
          + "1"
          + "0"
          + "1"
          + "0011"
          + bin(11, CLEARED.length())
          + CLEARED
          + "0";

  @TempDir private Path folder;

  private static byte[] capture() {
    String sdu = udata(WITH_FACILITY);
    String release = udata(dRelease(1));
    String one =
        resource("101" + bin(24, 5) + bin(10, 9) + "000", "0110" + checked("010" + dRelease(1)));
    String slot = block(268, one + resource("010" + bin(10, 9) + "000", release) + Air.NULL_PDU);
    String access = "000" + bin(24, 1001);
    String ceased = udata(uTxCeased(1));
    byte[] gsm = gsmtap(SCH_F, 0, slot);
    gsm[2] = 1;
    return pcap(
        gsmtap(SCH_F, 1, slot),
        gsmtap(SCH_F, 1, slot.substring(one.length())),
        gsmtap(0, 2, Air.first(124, 0, 6, sdu.substring(0, 20))),
        gsmtap(SCH_F, 3, Air.middle(268, sdu.substring(20, 50))),
        gsmtap(SCH_F, 4, block(268, Air.last(sdu.substring(50)))),
        gsmtap(
            SCH_F,
            5,
            block(
                268,
                resource(3, to(7), release)
                    + resource(to(8), "0110" + "010" + dRelease(1) + "0".repeat(32)))),
        gsmtap(
            Packets.SCH_HU,
            6,
            Air.filling(92, "0", access + "111" + "0000" + ceased.substring(0, 9))),
        gsmtap(
            SCH_F, Packets.UPLINK, 0, 7, block(268, Air.sized("011", "", 6, ceased.substring(9)))),
        gsmtap(SCH_F, 8, block(268, Air.NULL_PDU)),
        gsm);
  }

  private List<String> tshark(byte[] capture, String... more)
      throws IOException, InterruptedException {
    List<String> options =
        new ArrayList<>(
            List.of("-X", "lua_script:" + folder.resolve("lua/tetragen.lua"), "-T", "fields"));
    options.addAll(List.of(more));
    return Tshark.print(folder, capture, options);
  }

  @Test
  void aCaptureIsShownDownToTheFieldsOfAnSsPdu() throws Exception {
    Tshark.assumeInstalled(getClass());
    Path spec =
        Files.writeString(
            folder.resolve("air.tspec"),
            "spec air\nimport tetra.mac\nimport tetra.llc\nimport tetra.cmce\n");
    assertThat(
            InProcess.run(
                    "wireshark",
                    "--spec",
                    spec.toString(),
                    "--out",
                    folder.resolve("lua").toString())
                .exitCode())
        .isZero();
    String reference = "tetragen.tetra.dl.MonitoredCallCleared.callReference";
    List<String> shown =
        tshark(capture(), "-e", "_ws.col.Info", "-e", reference, "-e", "gsmtap.type");
    assertThat(shown.subList(0, 9))
        .map(String::strip)
        .containsExactly(
            "to 5: DRelease; to 5: DRelease",
            "[The rest of the last block again]",
            "[First fragment]",
            "[Fragment]",
            "to 6: DRelease, MonitoredCallCleared\t5",
            "[Encrypted]; [Malformed: the frame check sequence is wrong]",
            "[First fragment]",
            "from 1001: UTxCeased",
            "MacResource");
    assertThat(shown.get(9)).endsWith("\t\t1");
    assertThat(Read.of(capture()).pdus())
        .map(pdu -> pdu.place() + " " + pdu.pdu().ssi())
        .containsExactly("1 5", "1 5", "5 6", "8 1001");
    // Wireshark itself reads each packet again, and a user may have named the port.
    assertThat(
            tshark(
                capture(),
                "-2",
                "-o",
                "tetragen.udp:4729=tetra.cmce.Downlink",
                "-e",
                "_ws.col.Info",
                "-e",
                reference,
                "-e",
                "gsmtap.type"))
        .containsSequence(shown.subList(0, 9));

    Random random = new Random(1);
    byte[][] noise = new byte[500][];
    Arrays.setAll(
        noise,
        frame ->
            gsmtap(
                random.nextInt(8),
                random.nextInt(2) * Packets.UPLINK,
                0,
                frame,
                new BigInteger(1 + random.nextInt(268), random).setBit(0).toString(2).substring(1)
                    + "0"));
    assertThat(tshark(pcap(noise), "-Y", "_ws.lua.error", "-e", "_ws.expert.message")).isEmpty();
  }
}
