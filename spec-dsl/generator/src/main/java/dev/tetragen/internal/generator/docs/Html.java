package dev.tetragen.internal.generator.docs;

import dev.tetragen.internal.generator.Resources;
import dev.tetragen.internal.language.source.Notes;
import dev.tetragen.internal.language.source.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The pieces that the reference and the checker's report share. */
public final class Html {
  private Html() {}

  /** Returns the rules of style that all pages share. */
  public static String baseStyle() {
    return Resources.text(Html.class, "base.css");
  }

  /** Returns a page that needs no other file; {@code style} is added to the shared rules. */
  public static String page(String title, String style, Tag body) {
    return "<!DOCTYPE html>\n"
        + Tag.of("html", head(title, Tag.of("style", baseStyle() + style)), body).with("lang", "en")
        + "\n";
  }

  static Tag head(String title, Tag style) {
    return Tag.of(
        "head",
        new Tag("meta").with("charset", "utf-8"),
        new Tag("meta")
            .with("name", "viewport")
            .with("content", "width=device-width, initial-scale=1"),
        Tag.of("title", title),
        // Without an icon, a browser asks the server for one.
        new Tag("link").with("rel", "icon").with("href", "data:,"),
        style);
  }

  public static Tag link(String anchor, String text) {
    return Tag.of("a", text).with("href", "#" + anchor);
  }

  public static Tag badge(String style, String text) {
    return Tag.of("span", text).styled("badge " + style);
  }

  public static Tag hint(String text) {
    return prose("p", text).styled("hint");
  }

  public static Tag place(Position position) {
    return Tag.of("span", position.brief()).styled("place");
  }

  /** Sets what stands between backquotes as code. */
  public static Tag prose(String element, String text) {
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

  static List<Tag> documentation(Notes notes) {
    List<Tag> paragraphs = new ArrayList<>();
    for (String paragraph : String.join("\n", notes.documentation()).split("\n\\s*\n", -1)) {
      List<String> parts = List.of(paragraph.split("(?m)^- ", -1));
      if (!parts.get(0).isBlank()) {
        paragraphs.add(prose("p", parts.get(0)));
      }
      if (parts.size() > 1) {
        paragraphs.add(
            new Tag("ul")
                .add(parts.stream().skip(1).map(item -> prose("li", item.strip())).toList()));
      }
    }
    return paragraphs;
  }

  public static List<Tag> notes(Notes notes) {
    List<Tag> paragraphs = documentation(notes);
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
  public static Tag row(Tag subject, List<Tag> details) {
    return Tag.of("div", Tag.of("dt", subject), new Tag("dd").add(details));
  }

  /** Returns a list with a row for each item, or nothing if there are none. */
  static <T> List<Tag> rows(List<T> items, Function<T, Tag> row) {
    return items.isEmpty() ? List.of() : List.of(rows(items.stream().map(row).toList()));
  }

  public static Tag rows(List<Tag> rows) {
    return new Tag("dl").addLines(rows);
  }
}
