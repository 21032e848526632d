package dev.tetragen.log;

/** A line that is not of a log. The reader can go on with the next. */
public final class BadLineException extends Exception {
  private static final long serialVersionUID = 1L;

  private final long line;
  private final String reason;

  BadLineException(long line, String reason) {
    super("line " + line + ": " + reason, null, false, false);
    this.line = line;
    this.reason = reason;
  }

  /** Returns the line's number, from 1. */
  public long line() {
    return line;
  }

  /** Returns what is wrong with it. */
  public String reason() {
    return reason;
  }
}
