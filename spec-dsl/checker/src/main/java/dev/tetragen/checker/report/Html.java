package dev.tetragen.checker.report;

import dev.tetragen.checker.result.Finding;
import dev.tetragen.generator.docs.Tag;
import dev.tetragen.language.model.ProcessDef;
import dev.tetragen.language.model.SystemDef;
import dev.tetragen.language.source.Notes;
import dev.tetragen.language.source.Position;
import java.util.ArrayList;
import java.util.List;

/** The pieces that the parts of the HTML report share. */
final class Html {
  private Html() {}

  static Tag link(String anchor, String text) {
    return Tag.of("a", text).with("href", "#" + anchor);
  }

  static Tag badge(String style, String text) {
    return Tag.of("span", text).styled("badge " + style);
  }

  static Tag hint(String text) {
    return prose("p", text).styled("hint");
  }

  static Tag place(Position position) {
    return Tag.of("span", position.brief()).styled("place").with("title", position);
  }

  /** Sets what stands between backquotes as code. */
  static Tag prose(String element, String text) {
    Tag prose = new Tag(element);
    String[] parts = text.split("`", -1);
    if (parts.length % 2 == 0) {
      return prose.add(text);
    }
    for (int index = 0; index < parts.length; index++) {
      if (index % 2 == 0) {
        prose.add(parts[index]);
      } else {
        prose.add(Tag.of("code", parts[index]));
      }
    }
    return prose;
  }

  static List<Tag> notes(Notes notes) {
    List<Tag> paragraphs = new ArrayList<>();
    for (String paragraph : String.join("\n", notes.documentation()).split("\n\\s*\n", -1)) {
      if (!paragraph.isBlank()) {
        paragraphs.add(prose("p", paragraph));
      }
    }
    for (Notes.Annotation note : notes.annotations()) {
      String label =
          switch (note.kind()) {
            case REF -> "Source: ";
            case ERRATUM -> "Erratum: ";
            case PROVISIONAL -> "Provisional: ";
          };
      paragraphs.add(hint(label + note.text()));
    }
    return paragraphs;
  }

  /** Returns a row of a list: what it is about, and what there is to say. They stack if narrow. */
  static Tag row(Tag subject, List<Tag> details) {
    return Tag.of("div", Tag.of("dt", subject), new Tag("dd").add(details));
  }

  static Tag rows(List<Tag> rows) {
    return new Tag("dl").addLines(rows);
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
