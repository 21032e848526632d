package dev.tetragen.internal.capture.packets;

import dev.tetragen.internal.capture.air.Harvest;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The capture file of blocks: sections, each with its byte order and its interfaces. */
public final class Pcapng extends PacketFile {
  private static final int SECTION = 0x0A0D0D0A;
  private static final int BYTE_ORDER = 0x1A2B3C4D;
  private static final int INTERFACE = 1;
  private static final int OBSOLETE_PACKET = 2;
  private static final int SIMPLE_PACKET = 3;
  private static final int ENHANCED_PACKET = 6;
  private static final int OPTION_RESOLUTION = 9;
  private static final int OPTION_OFFSET = 14;
  private static final int PACKET_HEADER = 20;
  private static final int MOST_INTERFACES = 1 << 16;
  private static final BigInteger NANOS_A_SECOND = BigInteger.TEN.pow(9);

  private record Interface(int linkType, int snapLength, BigInteger ticksASecond, long offset) {
    Optional<Duration> time(int high, int low) {
      BigInteger nanos =
          BigInteger.valueOf(Integer.toUnsignedLong(high))
              .shiftLeft(32)
              .add(BigInteger.valueOf(Integer.toUnsignedLong(low)))
              .add(ticksASecond.multiply(BigInteger.valueOf(offset)))
              .multiply(NANOS_A_SECOND)
              .divide(ticksASecond);
      return nanos.bitLength() < 64
          ? Optional.of(Duration.ofNanos(nanos.longValue()))
          : Optional.empty();
    }
  }

  private final List<Interface> interfaces = new ArrayList<>();
  private ByteOrder order = ByteOrder.BIG_ENDIAN;

  public Pcapng(InputStream in, Harvest harvest) {
    super(in, harvest);
  }

  public static boolean starts(int magic) {
    return magic == SECTION;
  }

  @Override
  void readRecord() throws IOException, LostFraming {
    int type = readInt(order);
    int length = readInt(order);
    int framing = 12;
    if (type == SECTION) {
      length = startSection(length);
      framing += Integer.BYTES;
    }
    if (length < framing || length > LONGEST_RECORD || length % 4 != 0) {
      throw new LostFraming("a block claims " + Integer.toUnsignedString(length) + " bytes");
    }
    ByteBuffer body = read(length - framing, order);
    if (readInt(order) != length) {
      throw new LostFraming("the lengths before and after a block differ");
    }
    switch (type) {
      case INTERFACE -> addInterface(body);
      case ENHANCED_PACKET, OBSOLETE_PACKET -> readPacket(type, body);
      case SIMPLE_PACKET -> readSimplePacket(body);
      default -> {} // Names, statistics, keys and comments.
    }
  }

  /** Returns the block's length, in the byte order that follows it. */
  private int startSection(int length) throws IOException, LostFraming {
    interfaces.clear();
    int mark = readInt(order);
    if (mark == BYTE_ORDER) {
      return length;
    }
    if (Integer.reverseBytes(mark) != BYTE_ORDER) {
      throw new LostFraming("a section has no byte order");
    }
    order = order.equals(ByteOrder.BIG_ENDIAN) ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    return Integer.reverseBytes(length);
  }

  private void addInterface(ByteBuffer body) throws LostFraming {
    if (body.limit() < 8 || interfaces.size() == MOST_INTERFACES) {
      throw new LostFraming("an interface's block is too short, or one too many");
    }
    int resolution = 6;
    long offset = 0;
    for (int at = 8; at + 4 <= body.limit() && body.getShort(at) != 0; ) {
      int code = body.getChar(at);
      int length = body.getChar(at + 2);
      at += 4;
      if (code == OPTION_RESOLUTION && length == 1 && at < body.limit()) {
        resolution = body.get(at);
      } else if (code == OPTION_OFFSET && length == 8 && at + 8 <= body.limit()) {
        offset = body.getLong(at);
      }
      at += (length + 3) & ~3;
    }
    BigInteger base = resolution < 0 ? BigInteger.TWO : BigInteger.TEN;
    interfaces.add(
        new Interface(body.getChar(0), body.getInt(4), base.pow(resolution & 0x7F), offset));
  }

  private void readPacket(int type, ByteBuffer body) {
    if (body.limit() < PACKET_HEADER || body.getInt(12) < 0) {
      damagedPacket("the block is too short for a packet");
      return;
    }
    int number = type == ENHANCED_PACKET ? body.getInt(0) : body.getChar(0);
    if (isDescribed(number)) {
      Interface from = interfaces.get(number);
      int length = Math.min(body.getInt(12), body.limit() - PACKET_HEADER);
      packet(
          from.linkType(),
          from.time(body.getInt(4), body.getInt(8)),
          body.slice(PACKET_HEADER, length));
    }
  }

  private void readSimplePacket(ByteBuffer body) {
    if (body.limit() < 4 || body.getInt(0) < 0) {
      damagedPacket("the block is too short for a packet");
    } else if (isDescribed(0)) {
      Interface from = interfaces.get(0);
      int length = Math.min(body.getInt(0), body.limit() - 4);
      int kept = from.snapLength() > 0 ? Math.min(length, from.snapLength()) : length;
      packet(from.linkType(), Optional.empty(), body.slice(4, kept));
    }
  }

  private boolean isDescribed(int number) {
    if (number < 0 || number >= interfaces.size()) {
      damagedPacket("the file does not describe interface " + Integer.toUnsignedString(number));
      return false;
    }
    return true;
  }
}
