package dev.tetragen.internal.generator.docs;

import java.util.List;
import java.util.Set;

/** An element of HTML, SVG or XML. It escapes every string, so a spec's text stays text. */
public final class Tag {
  private static final Set<String> VOID_IN_HTML = Set.of("meta", "link", "wbr");

  private final String name;
  private final StringBuilder attributes = new StringBuilder();
  private final StringBuilder content = new StringBuilder();

  public Tag(String name) {
    this.name = name;
  }

  public static Tag of(String name, String text) {
    return new Tag(name).add(text);
  }

  public static Tag of(String name, Tag... children) {
    return new Tag(name).add(List.of(children));
  }

  public Tag with(String attribute, Object value) {
    String text = escape(value.toString()).replace("\"", "&quot;").replace("\n", "&#10;");
    attributes.append(' ').append(attribute).append("=\"").append(text).append('"');
    return this;
  }

  public Tag styled(String classes) {
    return with("class", classes);
  }

  public Tag add(String text) {
    content.append(escape(text));
    return this;
  }

  /** Adds {@code child} as it is now: later changes to it do not show. */
  public Tag add(Tag child) {
    content.append(child);
    return this;
  }

  public Tag add(List<Tag> children) {
    children.forEach(content::append);
    return this;
  }

  /** Adds each child on a line of its own. */
  public Tag addLines(List<Tag> children) {
    children.forEach(child -> content.append('\n').append(child));
    return add("\n");
  }

  private static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    text.codePoints()
        .forEach(
            point -> {
              switch (point) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                default -> escaped.appendCodePoint(isXml(point) ? point : 0xFFFD);
              }
            });
    return escaped.toString();
  }

  /** XML has no way to write the other characters, not even as references. */
  private static boolean isXml(int point) {
    return point < ' '
        ? point == '\t' || point == '\n' || point == '\r'
        : point < 0xD800 || (point >= 0xE000 && point < 0xFFFE) || point > 0xFFFF;
  }

  @Override
  public String toString() {
    return VOID_IN_HTML.contains(name)
        ? "<" + name + attributes + "/>"
        : "<" + name + attributes + ">" + content + "</" + name + ">";
  }
}
