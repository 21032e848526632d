package dev.tetragen.conformance.codec;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;

/** A capture file in the pcap format, written packet by packet. */
public final class Capture {
  static final int RAW_IP = 101;
  public static final int FIRST_USER_LINK = 147;
  static final int UDP_OVERHEAD = 28;

  private static final int LOOPBACK = 0x7F000001;

  private final ByteArrayOutputStream file = new ByteArrayOutputStream();

  public Capture(int linkType) {
    ByteBuffer header = ByteBuffer.allocate(24).putInt(0xA1B2C3D4).putInt(0x00020004).putLong(0);
    file.writeBytes(header.putInt(0x40000).putInt(linkType).array());
  }

  /** Returns bits with zeros after them, up to a whole octet. */
  public static byte[] padded(String bits) {
    byte[] octets = new byte[(bits.length() + 7) / 8];
    for (int index = 0; index < bits.length(); index++) {
      octets[index / 8] |= (byte) ((bits.charAt(index) - '0') << (7 - index % 8));
    }
    return octets;
  }

  /** Returns bits behind their length. */
  static byte[] framed(String bits) {
    byte[] octets = padded(bits);
    return ByteBuffer.allocate(2 + octets.length)
        .putShort((short) bits.length())
        .put(octets)
        .array();
  }

  public Capture packet(byte[] octets) {
    return snapped(octets, octets.length);
  }

  /** Adds a packet of which only the first {@code kept} octets were captured. */
  Capture snapped(byte[] octets, int kept) {
    file.writeBytes(ByteBuffer.allocate(16).putLong(0).putInt(kept).putInt(octets.length).array());
    file.write(octets, 0, kept);
    return this;
  }

  Capture udp(int from, int to, byte[] payload) {
    int length = UDP_OVERHEAD + payload.length;
    ByteBuffer packet = ByteBuffer.allocate(length);
    packet
        .putInt(0x45000000 | length)
        .putInt(0)
        .putInt(0x40110000)
        .putInt(LOOPBACK)
        .putInt(LOOPBACK);
    packet.putShort((short) from).putShort((short) to).putInt((8 + payload.length) << 16);
    return packet(packet.put(payload).array());
  }

  Path write(Path to) throws IOException {
    return Files.write(to, file.toByteArray());
  }
}
