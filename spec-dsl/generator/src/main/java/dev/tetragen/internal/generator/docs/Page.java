package dev.tetragen.internal.generator.docs;

import dev.tetragen.internal.generator.OutputFolder;
import dev.tetragen.internal.language.source.Notes;
import java.util.ArrayList;
import java.util.List;

/** One file of the reference. It keeps the errata and provisional choices that it shows. */
final class Page {

  /** An erratum or a provisional choice, and a link to what it is about. */
  record Caveat(String spec, Notes.Annotation note, String address, String subject) {}

  private final String file;
  private final String title;
  private final String spec;
  private final List<Tag> parts = new ArrayList<>();
  private final List<Caveat> caveats = new ArrayList<>();

  /** {@code spec} is empty for a page about all of them. */
  Page(String file, String title, String spec) {
    this.file = file;
    this.title = title;
    this.spec = spec;
  }

  String file() {
    return file;
  }

  List<Caveat> caveats() {
    return caveats;
  }

  Page add(Tag part) {
    parts.add(part);
    return this;
  }

  Page add(List<Tag> more) {
    parts.addAll(more);
    return this;
  }

  /** Adds a section, unless it has no content. */
  Page section(String heading, List<Tag> content) {
    return content.isEmpty()
        ? this
        : add(Tag.of("section", Tag.of("h2", heading)).addLines(content));
  }

  /** Shows the notes of {@code subject}, which is at {@code anchor}; an empty one is the top. */
  List<Tag> notes(Notes notes, String anchor, String subject) {
    List<Tag> paragraphs = remarks(notes, anchor, subject);
    notes.texts(Notes.Kind.REF).forEach(ref -> paragraphs.add(Html.hint("Source: " + ref)));
    return paragraphs;
  }

  /** As {@link #notes}, for a table that has a column of its own for the clauses. */
  List<Tag> remarks(Notes notes, String anchor, String subject) {
    List<Tag> paragraphs = Html.documentation(notes);
    for (Notes.Annotation note : notes.warnings().annotations()) {
      caveats.add(new Caveat(spec, note, anchor.isEmpty() ? file : file + "#" + anchor, subject));
      paragraphs.add(Tag.of("p", badge(note.kind())).add(" ").add(Html.prose("span", note.text())));
    }
    return paragraphs;
  }

  static Tag badge(Notes.Kind kind) {
    return Html.badge(kind.keyword(), kind.keyword());
  }

  /** Returns the items with commas between them. */
  static Tag listed(String element, List<Tag> items) {
    Tag list = new Tag(element);
    for (int index = 0; index < items.size(); index++) {
      list.add(index == 0 ? "" : ", ").add(items.get(index));
    }
    return list;
  }

  /** Returns a line such as "Imports a, b", or no line if there are no links. */
  static List<Tag> related(String label, List<Tag> links) {
    return links.isEmpty()
        ? List.of()
        : List.of(Tag.of("p", label + " ").styled("hint").add(listed("span", links)));
  }

  String text(String styleSheet) {
    Tag navigation =
        Tag.of(
            "nav",
            Site.link(DocsBackend.INDEX, "Specs"),
            Site.link(Site.NAMES, "Names"),
            Site.link(Site.ERRATA, "Errata"),
            Site.link(Site.PROVISIONAL, "Provisional"));
    Tag style = new Tag("link").with("rel", "stylesheet").with("href", styleSheet);
    Tag body = Tag.of("body", navigation, new Tag("main").addLines(parts));
    return "<!DOCTYPE html>\n<!-- "
        + OutputFolder.MARK
        + " -->\n"
        + Tag.of("html", Html.head(title, style), body).with("lang", "en")
        + "\n";
  }
}
