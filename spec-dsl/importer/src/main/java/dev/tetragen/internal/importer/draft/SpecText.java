package dev.tetragen.internal.importer.draft;

import dev.tetragen.internal.importer.DocumentTable;
import dev.tetragen.internal.importer.Entry;
import dev.tetragen.internal.importer.Landmarks;
import dev.tetragen.internal.language.model.Ranges;
import java.util.ArrayList;
import java.util.List;

/** The pieces of a spec's text in which a document's words must stay words. */
final class SpecText {
  /** Stands where a draft knows no type or number. It names nothing, so it cannot be overlooked. */
  static final String UNKNOWN = "Unsettled";

  private static final int COMMENT_WIDTH = 110;

  private SpecText() {}

  static String annotation(String name, String text) {
    return "@" + name + "(\"" + text.replace("\\", "\\\\").replace("\"", "\\\"") + "\")";
  }

  static String unsettled(List<String> reasons) {
    return annotation("unsettled", String.join(". Also, ", reasons));
  }

  static boolean isMarked(String line) {
    int marker = line.indexOf("@unsettled(");
    return marker >= 0 && !line.substring(0, marker).matches(".*(//|\").*");
  }

  /** Returns a text as lines of comment. */
  static List<String> comment(String text) {
    List<String> lines = new ArrayList<>();
    StringBuilder line = new StringBuilder("//");
    for (String word : text.split(" ", -1)) {
      if (line.length() + word.length() >= COMMENT_WIDTH) {
        lines.add(line.toString());
        line = new StringBuilder("//  ");
      }
      line.append(' ').append(word);
    }
    lines.add(line.toString().stripTrailing());
    return lines;
  }

  /** Returns a row, with the notes that it cites, as the document words it. */
  static List<String> wording(DocumentTable table, Entry entry) {
    List<String> lines = new ArrayList<>(comment(entry.wording()));
    entry.meanings().stream()
        .skip(1)
        .forEach(more -> lines.addAll(comment(more.value() + " | " + more.remark())));
    for (Landmarks.Label note : table.notesOf(entry)) {
      if (!note.text().isEmpty()) {
        lines.addAll(comment(("NOTE " + note.number()).strip() + ": " + note.text()));
      }
    }
    return lines;
  }

  static String set(Ranges values) {
    String parts = values.toString();
    return values.parts().size() == 1 && parts.contains("..") ? parts : "{" + parts + "}";
  }

  static String padded(String text, int width) {
    return text + " ".repeat(Math.max(0, width - text.length()));
  }

  static List<String> indented(List<String> lines) {
    return lines.stream().map(line -> "  " + line).toList();
  }
}
