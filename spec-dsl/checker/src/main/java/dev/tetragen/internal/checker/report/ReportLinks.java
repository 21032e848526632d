package dev.tetragen.internal.checker.report;

import dev.tetragen.internal.checker.result.Finding;
import dev.tetragen.internal.generator.docs.Html;
import dev.tetragen.internal.generator.docs.Tag;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.source.Position;

/** Places in the HTML report, and in the specs. */
public final class ReportLinks {

  private ReportLinks() {}

  /** A report is about one run on one machine, so it may show the whole path. */
  public static Tag inSpec(Position position) {
    return Html.place(position).with("title", position);
  }

  static String anchor(SystemDef system) {
    return "system-" + system.name();
  }

  static String anchor(ProcessDef process) {
    return "process-" + process.name();
  }

  static String anchor(SystemDef system, Finding finding) {
    return system.name() + "-" + finding.id().toString().replace(' ', '-');
  }
}
