package dev.tetragen.internal.checker;

import dev.tetragen.internal.checker.report.StoppedReport;
import dev.tetragen.internal.generator.OutputFolder;
import dev.tetragen.internal.language.source.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * A run that ended with no verdict. Its reports take the place of the last run's, which a CI server
 * would take for its result.
 *
 * @param errors those in the specs, if they are the reason
 */
public record StoppedRun(String reason, List<Diagnostic> errors) {
  public StoppedRun {
    errors = errors.stream().filter(each -> each.code().isError()).toList();
  }

  public static boolean hasReports(Path out) throws IOException {
    return Files.isDirectory(out) && OutputFolder.ownersOf(out).contains(ReportFiles.OWNER);
  }

  /** Comes first in a run, since one that is killed can say nothing. */
  public static void clearReports(Path out) throws IOException {
    if (hasReports(out)) {
      new OutputFolder(out, ReportFiles.OWNER).sync(Map.of());
    }
  }

  /** Locations in SARIF are relative to {@code base}. */
  public void report(Path out, Path base) throws IOException {
    clearReports(out);
    StoppedReport report = new StoppedReport(reason, errors);
    new OutputFolder(out, ReportFiles.OWNER)
        .sync(
            Map.of(
                ReportFiles.HTML, report.html(),
                ReportFiles.JUNIT, report.junit(),
                ReportFiles.SARIF, report.sarif(base)));
  }
}
