package dev.tetragen.internal.analysis.diff;

import dev.tetragen.internal.language.json.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Writes a diff for people, for a review and for scripts. */
public final class DiffReport {
  private static final Pattern MARKUP = Pattern.compile("[\\\\`*_\\[\\]<>&|~$#]");

  private DiffReport() {}

  /** Returns the grade and what it means, in one line. */
  public static String summary(SpecDiff diff) {
    return "Grade: " + diff.grade().keyword() + " (" + diff.grade().meaning() + ")";
  }

  public static List<String> text(SpecDiff diff) {
    List<String> lines = new ArrayList<>();
    for (Change change : diff.changes()) {
      lines.add(change.grade().keyword() + ": " + change.subject());
      change.edits().forEach(edit -> lines.add("  " + edit));
      change
          .witness()
          .ifPresent(witness -> readings(witness).forEach(line -> lines.add("    " + line)));
      lines.add("");
    }
    lines.add(summary(diff));
    return lines;
  }

  public static List<String> markdown(SpecDiff diff) {
    List<String> lines = new ArrayList<>();
    lines.add("## " + summary(diff));
    for (Change change : diff.changes()) {
      lines.addAll(List.of("", "### `" + change.subject() + "`: " + change.grade().keyword(), ""));
      change.edits().forEach(edit -> lines.add("- " + MARKUP.matcher(edit).replaceAll("\\\\$0")));
      if (change.witness().isPresent()) {
        lines.addAll(List.of("", "```"));
        lines.addAll(readings(change.witness().get()));
        lines.add("```");
      }
    }
    return lines;
  }

  private static List<String> readings(Witness witness) {
    return List.of(
        "witness: " + (witness.bits().isEmpty() ? "no bits at all" : witness.bits()),
        "old:     " + witness.before().text(),
        "new:     " + witness.after().text());
  }

  public static String json(SpecDiff diff) {
    return Json.line(
        Json.object(
            "grade",
            diff.grade().keyword(),
            "changes",
            diff.changes().stream().map(DiffReport::json).toList()));
  }

  private static Map<String, Object> json(Change change) {
    Map<String, Object> json = Json.object("type", change.subject());
    json.put("grade", change.grade().keyword());
    json.put("message", change.message());
    json.put("witness", change.witness().<Object>map(Witness::bits).orElse(Json.Null.NULL));
    if (change.witness().isPresent()) {
      json.put("old", change.witness().get().before().json());
      json.put("new", change.witness().get().after().json());
    }
    return json;
  }
}
