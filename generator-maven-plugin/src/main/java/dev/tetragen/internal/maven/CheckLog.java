package dev.tetragen.internal.maven;

import dev.tetragen.internal.checker.CheckListener;
import dev.tetragen.internal.checker.report.TextReport;
import dev.tetragen.internal.checker.result.SystemResult;
import dev.tetragen.internal.checker.result.Verdict;
import dev.tetragen.internal.checker.tlc.Progress;
import dev.tetragen.internal.language.model.SystemDef;
import java.time.Duration;
import org.apache.maven.plugin.logging.Log;

/** Writes each result to the build log as it comes, and a sign of life during a long search. */
final class CheckLog implements CheckListener {
  private static final Duration QUIET = Duration.ofSeconds(30);

  private final Log log;
  private final boolean showExpected;
  private long lastLine = System.nanoTime();

  CheckLog(Log log, boolean showExpected) {
    this.log = log;
    this.showExpected = showExpected;
  }

  @Override
  public void progressed(SystemDef system, Progress progress) {
    if (System.nanoTime() - lastLine > QUIET.toNanos()) {
      lastLine = System.nanoTime();
      log.info(system.name() + ": " + progress);
    }
  }

  @Override
  public void finished(SystemResult result, Duration took, boolean cached) {
    if (cached) {
      log.info("Unchanged: " + result.system().name());
    }
    boolean unicode = "UTF-8".equals(System.getProperty("native.encoding"));
    TextReport.system(result, showExpected).stream()
        .map(line -> unicode ? line : TextReport.toAscii(line))
        .forEach(result.verdict() == Verdict.PASSED ? log::info : log::error);
  }
}
