package dev.tetragen.internal.checker;

import dev.tetragen.internal.checker.replay.TraceFile;
import dev.tetragen.internal.checker.report.HtmlReport;
import dev.tetragen.internal.checker.report.JUnitReport;
import dev.tetragen.internal.checker.report.SarifReport;
import dev.tetragen.internal.checker.result.Finding;
import dev.tetragen.internal.checker.result.SystemResult;
import dev.tetragen.internal.generator.OutputFolder;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The files that tell of a run. Those of an earlier run go first, so that none can be taken for its
 * result.
 */
record ReportFiles(CheckOptions options) {
  static final String OWNER = "reports";
  static final String HTML = "report.html";
  static final String JUNIT = "junit.xml";
  static final String SARIF = "findings.sarif";

  /** Deletes the reports of the last run. */
  void clear() throws IOException {
    new OutputFolder(options.out(), OWNER).sync(Map.of());
  }

  void write(List<SystemResult> results) throws IOException {
    Map<String, String> files = new TreeMap<>();
    files.put(HTML, HtmlReport.of(results));
    files.put(JUNIT, JUnitReport.of(results));
    files.put(SARIF, SarifReport.of(results, options.base().toAbsolutePath()));
    for (SystemResult result : results) {
      for (Finding finding : result.findings()) {
        if (TraceFile.canHold(finding.id()) && !finding.untraced()) {
          files.put(
              "traces/" + TraceFile.fileName(result.system(), finding),
              TraceFile.text(result.system(), finding));
        }
      }
    }
    new OutputFolder(options.out(), OWNER).sync(files);
  }
}
