package dev.tetragen.capture;

import dev.tetragen.internal.capture.Formats;
import dev.tetragen.log.Recording;
import dev.tetragen.log.Skipped;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;

/** Opens pcap and pcapng with GSMTAP, and the logs of osmo-tetra, BlueStation and Tetragen. */
public final class Captures {
  private Captures() {}

  /**
   * Starts to read. The format goes by the content, so this waits for the first bytes. The stream
   * is never closed.
   *
   * @param skipped is told of each part that cannot be read, during {@link Recording#next}
   */
  public static Recording open(InputStream in, Consumer<Skipped> skipped) throws IOException {
    return new Formats().open(in, skipped);
  }
}
