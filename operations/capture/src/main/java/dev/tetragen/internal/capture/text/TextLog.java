package dev.tetragen.internal.capture.text;

import dev.tetragen.internal.capture.air.Harvest;
import dev.tetragen.internal.capture.air.Source;
import dev.tetragen.log.Skipped.Reason;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A log of any dialect. The first line that one of them recognizes decides which. */
public final class TextLog implements Source {
  private static final int LONGEST_LINE = 1 << 20;

  /** As a terminal gets it, and as syslog, {@code cat -v} and a program's source spell it. */
  private static final Pattern COLOUR =
      Pattern.compile("(?:\\e|#033|\\^\\[|\\\\(?:e|033|x1[bB]))\\[[0-9;]{0,40}[mK]");

  private final Reader in;
  private final Harvest harvest;
  private final List<Dialect> dialects;
  private final char[] buffer = new char[8192];
  private final StringBuilder line = new StringBuilder();
  private int start;
  private int end;
  private boolean afterReturn;
  private boolean ended;
  private long strangeLines;
  private @Nullable Dialect dialect;

  public TextLog(InputStream in, int magic, Harvest harvest) {
    // A file that PowerShell wrote is UTF-16.
    boolean wide = magic >>> 16 == 0xFFFE || magic >>> 16 == 0xFEFF;
    this.in = new InputStreamReader(in, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
    this.harvest = harvest;
    this.dialects = List.of(new OwnLog(harvest), new BlueStationLog(harvest), new OsmoLog(harvest));
  }

  @Override
  public boolean advance() throws IOException {
    if (!readLine()) {
      if (dialect == null && strangeLines > 0) {
        throw new IOException(
            "this is not pcap or pcapng, nor a log of osmo-tetra, BlueStation or Tetragen");
      }
      return false;
    }
    harvest.nextPlace();
    String text = line.toString().replace('\uFEFF', ' ').replace('\u00A0', ' ');
    if (text.indexOf('[') >= 0) {
      text = COLOUR.matcher(text).replaceAll("");
    }
    if (!text.isBlank()) {
      read(text);
    }
    return true;
  }

  private void read(String text) throws IOException {
    if (dialect == null) {
      dialect = dialects.stream().filter(each -> each.recognizes(text)).findFirst().orElse(null);
      if (dialect == null) {
        strangeLines++;
        return;
      }
      // A tool prints what it likes, but in our own log each line counts.
      if (dialect instanceof OwnLog && strangeLines > 0) {
        harvest.skip(Reason.DAMAGED, "the lines before this one are not of a log");
      }
    }
    if (line.length() > LONGEST_LINE) {
      harvest.skip(Reason.DAMAGED, "the line is longer than " + LONGEST_LINE + " characters");
    } else {
      dialect.read(text, ended);
    }
  }

  @Override
  public void finish() {
    dialects.forEach(Dialect::finish);
  }

  /** As {@code BufferedReader} does, but keeps only the start of an endless line. */
  private boolean readLine() throws IOException {
    line.setLength(0);
    ended = false;
    while (!ended && (start < end || refill())) {
      if (afterReturn && buffer[start] == '\n') {
        start++;
      }
      int stop = start;
      while (stop < end && buffer[stop] != '\n' && buffer[stop] != '\r') {
        stop++;
      }
      if (line.length() <= LONGEST_LINE) {
        line.append(buffer, start, stop - start);
      }
      ended = stop < end;
      afterReturn = ended && buffer[stop] == '\r';
      start = stop + 1;
    }
    return ended || !line.isEmpty();
  }

  private boolean refill() throws IOException {
    start = 0;
    end = in.read(buffer);
    return end > 0;
  }
}
