package dev.tetragen.conformance.capture;

import static dev.tetragen.conformance.capture.Air.NULL_PDU;
import static dev.tetragen.conformance.capture.Air.bin;
import static dev.tetragen.conformance.capture.Air.block;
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
import static dev.tetragen.conformance.capture.Packets.gsmtap;
import static dev.tetragen.conformance.capture.Packets.ipv4;
import static dev.tetragen.conformance.capture.Packets.ipv6;
import static dev.tetragen.conformance.capture.Packets.join;
import static dev.tetragen.conformance.capture.Packets.pcap;
import static dev.tetragen.conformance.capture.Packets.udp;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.List;
import java.util.zip.GZIPOutputStream;

/** A small file of each format. */
public final class Samples {
  static final String LONG = udata(dSdsData(30));

  private Samples() {}

  public static List<byte[]> all() throws IOException {
    return List.of(
        fragments(),
        pcapng(),
        gzip(fragments()),
        osmo().getBytes(UTF_8),
        blueStation().getBytes(UTF_8),
        own().getBytes(UTF_8));
  }

  static byte[] gzip(byte[] content) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(file)) {
      out.write(content);
    }
    return file.toByteArray();
  }

  static String release(int call) {
    return block(268, resource(to(1001), udata(dRelease(call))) + NULL_PDU);
  }

  static byte[] releasing(int call) {
    return udp(4729, gsmtap(SCH_F, call, release(call)));
  }

  /** A D-RELEASE, a long message in three fragments, and a U-TX CEASED. */
  static byte[] fragments() {
    return pcap(
        gsmtap(SCH_F, 1, release(1)),
        gsmtap(SCH_HD, 2, first(124, 0, 1002, LONG.substring(0, 81))),
        gsmtap(0, 2, middle(124, LONG.substring(81, 200))),
        gsmtap(SCH_F, 3, block(268, last(LONG.substring(200)) + NULL_PDU)),
        gsmtap(SCH_HU, 4, Air.filling(92, "0", "000" + bin(24, 1001) + "0" + udata(uTxCeased(1)))));
  }

  /** Two sections, whose interfaces differ in their links and their clocks. */
  static byte[] pcapng() {
    Packets.Blocks little = new Packets.Blocks(ByteOrder.LITTLE_ENDIAN);
    Packets.Blocks big = new Packets.Blocks(ByteOrder.BIG_ENDIAN);
    return join(
        little.section(),
        little.describing(101, 9, 0),
        little.describing(0, 0x80 | 10, 100),
        little.packet(0, 1_700_000_000_123_456_789L, ipv4(releasing(1))),
        little.of(5, new byte[12]),
        little.packet(1, 512, join(new byte[] {30, 0, 0, 0}, ipv6(releasing(2)))),
        big.section(),
        big.describing(228, 3, 0),
        big.simple(ipv4(releasing(3))),
        big.packet(1, 0, ipv4(releasing(4))),
        big.packet(0, 1500, ipv4(releasing(5))));
  }

  static String osmo() {
    return """
        CRC COMP: 0x1d0f OK
        SCH/F 60/18/1/000 type1: %s
        TMV-UNITDATA.ind 60/18/1/000 SCH/F CRC=1 RESOURCE
        RESOURCE Encr=0 len_field=10 l1_len=268 l2_len=32 Addr=SSI(1001): 0010
        TM-SDU(BL-UDATA) l3len=28 010%s
        TL-SDU(CMCE): 010%s D-RELEASE
        TMV-UNITDATA.ind 01/01/1/000 SCH/F CRC=0 RESOURCE
        TMV-UNITDATA.ind 01/03/1/000 SCH/F CRC=1 RESOURCE
        RESOURCE Encr=0, Length=9 Addr=SSI + Usage Marker(9001/U12) TM-SDU(BL-UDATA,0,0): TL-SDU(CMCE): 010%s1000
        """
        .formatted(release(1), dRelease(1), dRelease(1), dRelease(2));
  }

  static String blueStation() {
    return """
        Starting
        \033[34mDEBUG\033[0m     7/01/02/1 [entities/cmce] cmce_bs.rs:60:    rx_prim: SapMsg { sap: LcmcSap, msg: LcmcMleUnitdataInd(LcmcMleUnitdataInd { sdu: BitBuffer { <35 ^38 >58 010^%s }, handle: 0, received_tetra_address: TetraAddress { ssi_type: Ssi, ssi: 1001 } }) }
        \033[34mDEBUG\033[0m               [entities/cmce] cc_bs.rs:881:     <- UTxCeased { call_identifier: 7 }
        \033[34mDEBUG\033[0m     7/01/05/1 [entities/llc] llc_bs_ms.rs:90:   -> BlUdata { has_fcs: false } sdu ^0010
        \033[32mINFO \033[0m               [entities/cmce] cc_bs.rs:1158:    -> FACCH DRelease { call_identifier: 7 } sdu ^%s
        """
        .formatted(uTxCeased(7), dRelease(7));
  }

  static String own() {
    return """
        {"t": 0.5, "dir": "up", "ssi": 1001, "bits": "%s", "version": 1}
        {"t": 0.6}
        {"dir": "down", "ssi": 1001, "bits": "%s"}
        """
        .formatted(uTxCeased(7), dRelease(7));
  }
}
