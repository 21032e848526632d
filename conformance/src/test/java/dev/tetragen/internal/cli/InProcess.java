package dev.tetragen.internal.cli;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;

/** One run of the command line in this JVM, from its own package since it has no public API. */
public record InProcess(int exitCode, String out, String err) {
  public static InProcess run(String... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Streams streams =
        new Streams(
            InputStream.nullInputStream(), new PrintWriter(out), new PrintWriter(err), false);
    return new InProcess(Tetragen.run(streams, arguments), out.toString(), err.toString());
  }
}
