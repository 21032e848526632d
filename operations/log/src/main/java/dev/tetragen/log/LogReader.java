package dev.tetragen.log;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tetragen.runtime.internal.Internal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;

/** Reads a log in UTF-8 as it arrives. It holds one line at a time, and never closes the stream. */
public final class LogReader {
  private static final int LONGEST_LINE = 1 << 20;
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private final InputStream in;
  private final byte[] buffer = new byte[8192];
  private final ByteArrayOutputStream text = new ByteArrayOutputStream();
  private int start;
  private int end;
  private long line;

  /** Starts at the first line. */
  public LogReader(InputStream in) {
    this.in = in;
  }

  /**
   * Returns the next line, or nothing at the end. A blank line has no time, no PDU and no keys.
   *
   * @throws BadLineException if it is not a line of a log, or is longer than a mebibyte
   */
  public Optional<LogLine> next() throws IOException, BadLineException {
    if (!readLine()) {
      return Optional.empty();
    }
    line++;
    if (text.size() > LONGEST_LINE) {
      throw new BadLineException(line, "the line is longer than " + LONGEST_LINE + " bytes");
    }
    String json = text.toString(UTF_8);
    return Optional.of(
        LogFormat.parse(json.startsWith(BYTE_ORDER_MARK) ? json.substring(1) : json, line));
  }

  /** Reads one line, for a caller that finds the lines itself. */
  @Internal
  public static LogLine parse(String text, long number) throws BadLineException {
    return LogFormat.parse(text, number);
  }

  /** Returns the number of the line that was read last, from 1. */
  public long line() {
    return line;
  }

  private boolean readLine() throws IOException {
    text.reset();
    while (start < end || refill()) {
      int stop = start;
      while (stop < end && buffer[stop] != '\n') {
        stop++;
      }
      if (text.size() <= LONGEST_LINE) {
        text.write(buffer, start, stop - start);
      }
      start = stop + 1;
      if (stop < end) {
        return true;
      }
    }
    return text.size() > 0;
  }

  private boolean refill() throws IOException {
    start = 0;
    end = in.read(buffer);
    return end > 0;
  }
}
