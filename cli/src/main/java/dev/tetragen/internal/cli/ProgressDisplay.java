package dev.tetragen.internal.cli;

import dev.tetragen.internal.checker.CheckListener;
import dev.tetragen.internal.checker.result.SystemResult;
import dev.tetragen.internal.checker.tlc.Progress;
import dev.tetragen.internal.language.model.SystemDef;
import java.time.Duration;
import java.util.Locale;

/**
 * Shows a check on standard error: one line that is redrawn on a terminal, a few plain ones in a
 * log.
 */
final class ProgressDisplay implements CheckListener {
  private static final String CLEAR_LINE = "\r\u001B[K";
  private static final Duration QUIET = Duration.ofSeconds(30);

  private final Streams streams;
  private long lastLine = System.nanoTime();

  ProgressDisplay(Streams streams) {
    this.streams = streams;
  }

  @Override
  public void progressed(SystemDef system, Progress progress) {
    show(system.name().simple() + ": " + progress);
  }

  void clear() {
    if (streams.terminal()) {
      show("");
    }
  }

  void show(String line) {
    if (streams.terminal()) {
      streams.err().print(CLEAR_LINE + line);
      streams.err().flush();
    } else if (System.nanoTime() - lastLine > QUIET.toNanos()) {
      note(line);
    }
  }

  @Override
  public void finished(SystemResult result, Duration took, boolean cached) {
    note(
        cached
            ? "Unchanged: " + result.system().name()
            : String.format(
                Locale.ROOT,
                "Checked %s in %.1f s",
                result.system().name(),
                took.toMillis() / 1000.0));
  }

  private void note(String line) {
    lastLine = System.nanoTime();
    streams.note((streams.terminal() ? CLEAR_LINE : "") + line);
  }
}
