package dev.tetragen.internal.capture.packets;

import dev.tetragen.internal.capture.air.Harvest;
import dev.tetragen.internal.capture.air.Source;
import dev.tetragen.log.Skipped.Reason;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.util.Optional;

/** What pcap and pcapng share: records of a stated length, in either byte order. */
abstract class PacketFile implements Source {
  /** Wireshark's own limit on a block. A longer one means that the framing is lost. */
  static final int LONGEST_RECORD = 1 << 27;

  /** The most that is kept of a record. A UDP datagram fits with room to spare. */
  private static final int KEPT = 1 << 17;

  /** The latest time that a log can hold. */
  private static final long LAST_SECOND = 9_000_000_000L;

  /** The file cannot be followed beyond this point. */
  static final class LostFraming extends Exception {
    private static final long serialVersionUID = 1L;

    LostFraming(String cause) {
      super(cause + ", so the rest of the file cannot be read", null, false, false);
    }
  }

  final Harvest harvest;
  private final InputStream in;
  private final Gsmtap gsmtap;
  private final ByteBuffer record = ByteBuffer.allocate(KEPT);
  private final byte[] overflow = new byte[4096];
  private long packets;

  PacketFile(InputStream in, Harvest harvest) {
    this.in = in;
    this.harvest = harvest;
    this.gsmtap = new Gsmtap(harvest);
  }

  /** Reads the file's header, a packet or another block. */
  abstract void readRecord() throws IOException, LostFraming;

  @Override
  public final boolean advance() throws IOException {
    in.mark(1);
    if (in.read() < 0) {
      return false;
    }
    in.reset();
    // Trouble between two packets counts as the later one's.
    if (harvest.place() == packets) {
      harvest.nextPlace();
    }
    try {
      readRecord();
      return true;
    } catch (EOFException cut) {
      harvest.skip(Reason.INCOMPLETE, "the file is cut short");
    } catch (LostFraming lost) {
      harvest.skip(Reason.DAMAGED, String.valueOf(lost.getMessage()));
    }
    return false;
  }

  @Override
  public final void finish() {
    gsmtap.finish();
  }

  /** Returns the next bytes, which are good until the next call. */
  final ByteBuffer read(int length, ByteOrder order) throws IOException {
    int kept = Math.min(length, KEPT);
    fill(record.array(), kept);
    for (int left = length - kept; left > 0; left -= overflow.length) {
      fill(overflow, Math.min(left, overflow.length));
    }
    return record.clear().limit(kept).order(order);
  }

  final int readInt(ByteOrder order) throws IOException {
    fill(overflow, Integer.BYTES);
    return ByteBuffer.wrap(overflow).order(order).getInt();
  }

  private void fill(byte[] buffer, int length) throws IOException {
    if (in.readNBytes(buffer, 0, length) < length) {
      throw new EOFException();
    }
  }

  final void packet(int linkType, Optional<Duration> time, ByteBuffer frame) {
    packets++;
    harvest.setTime(time.filter(t -> !t.isNegative() && t.toSeconds() < LAST_SECOND));
    gsmtap.receive(linkType, frame.slice());
  }

  final void damagedPacket(String detail) {
    packets++;
    harvest.skip(Reason.DAMAGED, detail);
  }
}
