package dev.tetragen.internal.cli;

import java.io.InputStream;
import java.io.PrintWriter;

/**
 * Standard input, results, and progress or diagnostics; {@code terminal} if a person watches those.
 */
record Streams(InputStream in, PrintWriter out, PrintWriter err, boolean terminal) {
  /** Prints a line on standard error at once, after the results so far. */
  void note(String line) {
    out.flush();
    err.println(line);
    err.flush();
  }
}
