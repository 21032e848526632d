package dev.tetragen.internal.capture.packets;

import dev.tetragen.internal.capture.air.Harvest;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.util.Optional;

/** The classic capture file. */
public final class Pcap extends PacketFile {
  private static final int MICROSECONDS = 0xA1B2C3D4;
  private static final int NANOSECONDS = 0xA1B23C4D;

  /** An old Linux variant, with eight more bytes before each packet. */
  private static final int MODIFIED = 0xA1B2CD34;

  private static final int LONGEST_PACKET = 1 << 18;

  private ByteOrder order = ByteOrder.BIG_ENDIAN;
  private int magic;
  private int linkType;
  private int longest;

  public Pcap(InputStream in, Harvest harvest) {
    super(in, harvest);
  }

  public static boolean starts(int magic) {
    return isMagic(magic) || isMagic(Integer.reverseBytes(magic));
  }

  private static boolean isMagic(int word) {
    return word == MICROSECONDS || word == NANOSECONDS || word == MODIFIED;
  }

  @Override
  void readRecord() throws IOException, LostFraming {
    if (magic == 0) {
      readHeader();
      return;
    }
    ByteBuffer header = read(magic == MODIFIED ? 24 : 16, order);
    long seconds = Integer.toUnsignedLong(header.getInt());
    long nanos = Integer.toUnsignedLong(header.getInt()) * (magic == NANOSECONDS ? 1 : 1000);
    long length = Integer.toUnsignedLong(header.getInt());
    if (length > longest) {
      throw new LostFraming("the packet claims " + length + " bytes");
    }
    packet(linkType, Optional.of(Duration.ofSeconds(seconds, nanos)), read((int) length, order));
  }

  private void readHeader() throws IOException {
    ByteBuffer header = read(24, order);
    order = isMagic(header.getInt(0)) ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    magic = header.order(order).getInt(0);
    longest = Math.min(LONGEST_RECORD, Math.max(LONGEST_PACKET, header.getInt(16)));
    // The upper half tells of a frame check sequence, which UDP's length leaves out anyway.
    linkType = header.getInt(20) & 0xFFFF;
  }
}
