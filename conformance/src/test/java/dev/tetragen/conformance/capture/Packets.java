package dev.tetragen.conformance.capture;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tetragen.conformance.codec.Capture;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** The bytes of packets and of capture files. */
final class Packets {
  static final int SCH_HU = 3;
  static final int SCH_HD = 4;
  static final int SCH_F = 5;
  static final int UPLINK = 0x4000;

  private Packets() {}

  static byte[] join(byte[]... parts) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    Arrays.stream(parts).forEach(all::writeBytes);
    return all.toByteArray();
  }

  static byte[] gsmtap(int channel, int frame, String block) {
    return gsmtap(channel, 0, 0, frame, block);
  }

  static byte[] gsmtap(int channel, int arfcn, int timeslot, int frame, String block) {
    ByteBuffer header = ByteBuffer.allocate(16).putInt(0x02040500 | timeslot).putInt(arfcn << 16);
    return join(header.putInt(frame).put((byte) channel).array(), Capture.padded(block));
  }

  static byte[] udp(int port, byte[] payload) {
    return join(
        ByteBuffer.allocate(8)
            .putInt(40000 << 16 | port)
            .putInt((8 + payload.length) << 16)
            .array(),
        payload);
  }

  static byte[] ipv4(byte[] udp) {
    ByteBuffer header =
        ByteBuffer.allocate(20).putInt(0x45000000 | (20 + udp.length)).putInt(0x4000);
    return join(header.putInt(0x40110000).putInt(0x7F000001).putInt(0x7F000001).array(), udp);
  }

  /** With a header of hop-by-hop options. */
  static byte[] ipv6(byte[] udp) {
    ByteBuffer header =
        ByteBuffer.allocate(48).putInt(0x60000000).putInt((8 + udp.length) << 16 | 64);
    return join(header.put(23, (byte) 1).put(39, (byte) 1).putInt(40, 0x11000104).array(), udp);
  }

  /** A file of these GSMTAP packets, a second apart. */
  static byte[] pcap(byte[]... gsmtap) {
    byte[][] frames =
        Arrays.stream(gsmtap).map(packet -> ipv4(udp(4729, packet))).toArray(byte[][]::new);
    return pcap(ByteOrder.LITTLE_ENDIAN, 0xA1B2C3D4, 101, frames);
  }

  /** Each packet's time is its number in seconds, and 250 ticks. */
  static byte[] pcap(ByteOrder order, int magic, int linkType, byte[]... frames) {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    ByteBuffer header =
        ByteBuffer.allocate(24).order(order).putInt(magic).putShort((short) 2).putShort((short) 4);
    file.writeBytes(header.putLong(0).putInt(65535).putInt(linkType).array());
    for (int index = 0; index < frames.length; index++) {
      ByteBuffer record = ByteBuffer.allocate(16).order(order).putInt(index + 1).putInt(250);
      file.writeBytes(record.putInt(frames[index].length).putInt(frames[index].length).array());
      file.writeBytes(frames[index]);
    }
    return file.toByteArray();
  }

  /** The blocks of pcapng, in one byte order. Each that can have a comment has one. */
  record Blocks(ByteOrder order) {
    private ByteBuffer bytes(int length) {
      return ByteBuffer.allocate(length).order(order);
    }

    private static byte[] aligned(byte[] bytes) {
      return Arrays.copyOf(bytes, (bytes.length + 3) & ~3);
    }

    private byte[] option(int code, byte[] value) {
      return join(
          bytes(4).putShort((short) code).putShort((short) value.length).array(), aligned(value));
    }

    private byte[] comment() {
      return option(1, "hello".getBytes(UTF_8));
    }

    byte[] of(int type, byte[]... parts) {
      byte[] body = join(parts);
      byte[] length = bytes(4).putInt(12 + body.length).array();
      return join(bytes(4).putInt(type).array(), length, body, length);
    }

    byte[] section() {
      return of(
          0x0A0D0D0A,
          bytes(16).putInt(0x1A2B3C4D).putShort((short) 1).putLong(8, -1).array(),
          comment(),
          new byte[4]);
    }

    byte[] describing(int linkType, int resolution, long offset) {
      return of(
          1,
          bytes(8).putShort((short) linkType).array(),
          comment(),
          option(9, new byte[] {(byte) resolution}),
          option(14, bytes(8).putLong(offset).array()),
          new byte[4]);
    }

    byte[] packet(int from, long ticks, byte[] frame) {
      ByteBuffer header =
          ByteBuffer.allocate(20)
              .order(order)
              .putInt(from)
              .putInt((int) (ticks >>> 32))
              .putInt((int) ticks);
      return of(
          6,
          header.putInt(frame.length).putInt(frame.length).array(),
          aligned(frame),
          comment(),
          new byte[4]);
    }

    byte[] simple(byte[] frame) {
      return of(3, bytes(4).putInt(frame.length).array(), aligned(frame));
    }
  }
}
