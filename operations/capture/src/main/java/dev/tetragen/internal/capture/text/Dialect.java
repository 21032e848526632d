package dev.tetragen.internal.capture.text;

import java.io.IOException;

/** One program's lines. */
interface Dialect {
  /** Returns whether only this program writes such a line. */
  boolean recognizes(String line);

  /** Reads a line; if it has not {@code ended}, the file may have been cut within it. */
  void read(String line, boolean ended) throws IOException;

  /** Reports what was begun and never ended. */
  default void finish() {}
}
