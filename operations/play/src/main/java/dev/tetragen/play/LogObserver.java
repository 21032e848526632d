package dev.tetragen.play;

import dev.tetragen.internal.play.LogWriting;
import dev.tetragen.log.LogWriter;
import dev.tetragen.reference.NetworkObserver;
import java.time.Duration;
import java.util.function.Supplier;

/** Observers that write what a SwMI or a terminal does as a log. The log's owner flushes it. */
public final class LogObserver {
  private LogObserver() {}

  /** Returns one that writes the PDUs of the air interface. {@code now} gives each line's time. */
  public static NetworkObserver ofPdus(LogWriter log, Supplier<Duration> now) {
    return new LogWriting(log, now, false);
  }

  /** Returns one that also writes all else that it sees, in lines with no {@code bits}. */
  public static NetworkObserver ofEverything(LogWriter log, Supplier<Duration> now) {
    return new LogWriting(log, now, true);
  }
}
