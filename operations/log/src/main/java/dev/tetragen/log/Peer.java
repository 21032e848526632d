package dev.tetragen.log;

import java.io.Closeable;
import java.io.IOException;
import java.util.function.Consumer;

/** The end of the line protocol that answers. Its time is the {@code t} of the last line taken. */
public interface Peer extends Closeable {
  /**
   * Takes a line, hands each PDU that it causes to {@code pdus}, and returns the closing line.
   *
   * @throws IllegalArgumentException if the line is bad. It has then changed nothing
   */
  LogLine answer(LogLine line, Consumer<LogLine> pdus);

  @Override
  default void close() throws IOException {}
}
