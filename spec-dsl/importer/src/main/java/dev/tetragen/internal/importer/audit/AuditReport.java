package dev.tetragen.internal.importer.audit;

import static dev.tetragen.internal.language.source.Spelling.count;

import dev.tetragen.internal.language.json.Json;
import dev.tetragen.internal.language.source.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Writes an audit for people or for scripts. */
public final class AuditReport {
  private AuditReport() {}

  /** Returns the lines of the report on the document that is in {@code file}. */
  public static List<String> text(Audit audit, String file) {
    List<AuditFinding> differences = audit.unexplained();
    List<AuditFinding> contradictions = audit.of(AuditFinding.Kind.CONTRADICTION);
    List<AuditFinding> unchecked = audit.of(AuditFinding.Kind.UNCHECKED);
    List<String> lines = new ArrayList<>();
    section(lines, "Differences that no @erratum explains:", differences, file);
    section(lines, "The document contradicts itself:", contradictions, file);
    section(lines, "Not compared:", unchecked, file);
    lines.add(
        String.join(
            ", ",
            count(audit.compared().size(), "table")
                + " compared: "
                + count(differences.size(), "unexplained difference"),
            (audit.of(AuditFinding.Kind.DIFFERENCE).size() - differences.size()) + " explained",
            count(contradictions.size(), "contradiction") + " in the document."));
    return lines;
  }

  public static String json(Audit audit) {
    return Json.line(
        Json.object(
            "compared", audit.compared(),
            "differences", json(audit.unexplained()),
            "explained",
                json(
                    audit.of(AuditFinding.Kind.DIFFERENCE).stream()
                        .filter(finding -> finding.erratum().isPresent())
                        .toList()),
            "contradictions", json(audit.of(AuditFinding.Kind.CONTRADICTION)),
            "unchecked", json(audit.of(AuditFinding.Kind.UNCHECKED))));
  }

  private static List<Map<String, Object>> json(List<AuditFinding> findings) {
    List<Map<String, Object>> objects = new ArrayList<>();
    for (AuditFinding finding : findings) {
      Map<String, Object> json =
          Json.object("table", finding.table(), "row", finding.row(), "message", finding.message());
      finding
          .position()
          .ifPresent(
              position ->
                  json.putAll(
                      Json.object("file", position.file().path(), "line", position.line())));
      finding.erratum().ifPresent(erratum -> json.put("erratum", erratum));
      objects.add(json);
    }
    return objects;
  }

  private static void section(
      List<String> lines, String heading, List<AuditFinding> findings, String file) {
    if (findings.isEmpty()) {
      return;
    }
    lines.add(heading);
    for (AuditFinding finding : findings) {
      String place =
          finding
              .position()
              .map(Position::toString)
              .orElse(finding.line() > 0 ? file + ":" + finding.line() : file);
      String row = finding.row().isEmpty() ? "" : ", " + finding.row();
      lines.add(
          "  "
              + place
              + ": "
              + finding.table()
              + row
              + ": "
              + finding.message()
              + (finding.erratum().isPresent() ? " (the spec has an erratum)" : ""));
    }
    lines.add("");
  }
}
