package dev.tetragen.log;

import java.io.Flushable;
import java.io.IOException;
import java.io.Writer;

/** Writes a log, with the format's version in its first line. It never closes the writer. */
public final class LogWriter implements Flushable {
  private final Writer out;
  private boolean begun;

  /** Starts a log. A file should be written in UTF-8. */
  public LogWriter(Writer out) {
    this.out = out;
  }

  /** Adds a line. Threads may share a writer: their lines do not mix. */
  public synchronized void write(LogLine line) throws IOException {
    out.write(LogFormat.print(line, !begun) + "\n");
    begun = true;
  }

  @Override
  public synchronized void flush() throws IOException {
    out.flush();
  }
}
