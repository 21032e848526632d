package dev.tetragen.internal.capture;

import dev.tetragen.internal.capture.air.Harvest;
import dev.tetragen.log.Skipped.Reason;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** The content of a gzip file, up to where that is cut short or damaged. */
final class Unzipped extends InputStream {
  private final InputStream zipped;
  private final Harvest harvest;
  private @Nullable InputStream content;

  Unzipped(InputStream zipped, Harvest harvest) {
    // GZIPInputStream looks for a further member only if bytes are said to be waiting.
    this.zipped =
        new FilterInputStream(zipped) {
          @Override
          public int available() {
            return 1;
          }
        };
    this.harvest = harvest;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    try {
      if (content == null) {
        content = new GZIPInputStream(zipped);
      }
      return content.read(buffer, offset, length);
    } catch (EOFException cut) {
      harvest.skip(Reason.INCOMPLETE, "the gzip file is cut short");
    } catch (ZipException damaged) {
      harvest.skip(Reason.DAMAGED, "the gzip file is damaged: " + damaged.getMessage());
    }
    content = InputStream.nullInputStream();
    return -1;
  }
}
