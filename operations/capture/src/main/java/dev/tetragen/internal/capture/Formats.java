package dev.tetragen.internal.capture;

import dev.tetragen.internal.capture.air.Harvest;
import dev.tetragen.internal.capture.air.Source;
import dev.tetragen.internal.capture.listing.Printer;
import dev.tetragen.internal.capture.packets.Pcap;
import dev.tetragen.internal.capture.packets.Pcapng;
import dev.tetragen.internal.capture.text.TextLog;
import dev.tetragen.internal.log.Listing;
import dev.tetragen.internal.log.Recordings;
import dev.tetragen.log.RecordedPdu;
import dev.tetragen.log.Recording;
import dev.tetragen.log.Skipped;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.function.Consumer;

/** Picks the reader by the first bytes. */
public final class Formats implements Recordings {
  private static final int BUFFER = 1 << 16;
  private static final int GZIP = 0x1F8B;

  public Formats() {}

  @Override
  public Recording open(InputStream given, Consumer<Skipped> skipped) throws IOException {
    Harvest harvest = new Harvest(skipped);
    InputStream in = new BufferedInputStream(given, BUFFER);
    if (magic(in) >>> 16 == GZIP) {
      in = new BufferedInputStream(new Unzipped(in, harvest), BUFFER);
    }
    int magic = magic(in);
    if (Pcap.starts(magic)) {
      return new Reading(new Pcap(in, harvest), harvest, true);
    }
    if (Pcapng.starts(magic)) {
      return new Reading(new Pcapng(in, harvest), harvest, true);
    }
    return new Reading(new TextLog(in, magic, harvest), harvest, false);
  }

  @Override
  public Listing list(Listing.Choice choice, Listing.Format format, Writer out)
      throws Listing.BadChoice {
    return new Printer(choice, format, out);
  }

  private static int magic(InputStream in) throws IOException {
    byte[] first = new byte[Integer.BYTES];
    in.mark(first.length);
    in.readNBytes(first, 0, first.length);
    in.reset();
    return ByteBuffer.wrap(first).getInt();
  }

  private static final class Reading implements Recording {
    private final Source source;
    private final Harvest harvest;
    private final boolean hasPackets;
    private boolean ended;

    Reading(Source source, Harvest harvest, boolean hasPackets) {
      this.source = source;
      this.harvest = harvest;
      this.hasPackets = hasPackets;
    }

    @Override
    public Optional<RecordedPdu> next() throws IOException {
      while (harvest.isEmpty() && !ended) {
        if (!source.advance()) {
          ended = true;
          source.finish();
        }
      }
      return harvest.take();
    }

    @Override
    public boolean hasPackets() {
      return hasPackets;
    }
  }
}
