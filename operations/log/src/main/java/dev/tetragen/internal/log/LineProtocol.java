package dev.tetragen.internal.log;

import dev.tetragen.log.BadLineException;
import dev.tetragen.log.LogLine;
import dev.tetragen.log.LogReader;
import dev.tetragen.log.LogWriter;
import dev.tetragen.log.Peer;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Answers each line of an input with one closing line, which has that line's number. */
public final class LineProtocol {
  private LineProtocol() {}

  /** Serves in virtual time, until the input ends or nobody reads the output. */
  public static void serve(Peer peer, InputStream in, PrintWriter out) throws IOException {
    LogReader reader = new LogReader(in);
    LogWriter writer = new LogWriter(out);
    Consumer<LogLine> send =
        line -> {
          try {
            writer.write(line);
          } catch (IOException failure) {
            throw new UncheckedIOException(failure);
          }
        };
    while (!out.checkError() && answerNext(reader, line -> peer.answer(line, send), send)) {
      writer.flush();
    }
  }

  /** Returns false at the end of the input. */
  static boolean answerNext(LogReader in, UnaryOperator<LogLine> peer, Consumer<LogLine> out)
      throws IOException {
    LogLine closing;
    try {
      Optional<LogLine> line = in.next();
      if (line.isEmpty()) {
        return false;
      }
      closing = peer.apply(line.get());
    } catch (BadLineException bad) {
      closing = error(bad.reason());
    } catch (IllegalArgumentException bad) {
      closing = error(String.valueOf(bad.getMessage()));
    }
    Map<String, Object> keys = new LinkedHashMap<>(Map.of("line", in.line()));
    keys.putAll(closing.others());
    out.accept(new LogLine(closing.time(), Optional.empty(), keys));
    return true;
  }

  static LogLine error(String message) {
    return new LogLine(
        Optional.empty(), Optional.empty(), Map.of("$error", Map.of("message", message)));
  }
}
