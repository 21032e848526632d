package dev.tetragen.internal.language.document.audit;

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
    List<Finding> differences = audit.unexplained();
    List<Finding> contradictions = audit.of(Finding.Kind.CONTRADICTION);
    List<Finding> unchecked = audit.of(Finding.Kind.UNCHECKED);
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
            (audit.of(Finding.Kind.DIFFERENCE).size() - differences.size()) + " explained",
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
                    audit.of(Finding.Kind.DIFFERENCE).stream()
                        .filter(finding -> finding.erratum().isPresent())
                        .toList()),
            "contradictions", json(audit.of(Finding.Kind.CONTRADICTION)),
            "unchecked", json(audit.of(Finding.Kind.UNCHECKED))));
  }

  private static List<Map<String, Object>> json(List<Finding> findings) {
    List<Map<String, Object>> objects = new ArrayList<>();
    for (Finding finding : findings) {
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
      List<String> lines, String heading, List<Finding> findings, String file) {
    if (findings.isEmpty()) {
      return;
    }
    lines.add(heading);
    for (Finding finding : findings) {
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

  private static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
