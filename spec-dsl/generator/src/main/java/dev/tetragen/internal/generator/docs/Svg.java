package dev.tetragen.internal.generator.docs;

import static java.util.stream.Collectors.joining;

import java.util.stream.Stream;

/**
 * Shapes in the colour of the text around them. Text is monospaced, so its width is known on a
 * machine that has no fonts.
 */
public final class Svg {
  /** The height of a line of text. */
  public static final int LINE = 16;

  private static final double CHARACTER = 7.3;
  private static final int HEAD = 9;

  private Svg() {}

  /** Returns an empty picture, which a page may shrink only as far as its text stays legible. */
  public static Tag picture(int width, int height, String description) {
    return new Tag("svg")
        .with("xmlns", "http://www.w3.org/2000/svg")
        .with("viewBox", "0 0 " + width + " " + height)
        .with("width", width)
        .with("height", height)
        .with("style", "min-width:" + width * 6 / 10 + "px")
        .with("aria-label", description)
        .with("font-family", "Menlo, Consolas, 'DejaVu Sans Mono', monospace")
        .with("font-size", 12)
        .with("fill", "currentColor");
  }

  public static int width(String text) {
    return (int) Math.ceil(text.length() * CHARACTER);
  }

  /** Returns text centred on {@code y}; {@code anchor} is start, middle or end. */
  public static Tag text(int x, int y, String anchor, String text) {
    return Tag.of("text", text).with("x", x).with("y", y + 4).with("text-anchor", anchor);
  }

  public static Tag box(int x, int y, int width, int height, int radius) {
    return outline("rect")
        .with("x", x)
        .with("y", y)
        .with("width", width)
        .with("height", height)
        .with("rx", radius);
  }

  /** Returns a line through {@code parts}: the commands and numbers of an SVG path. */
  public static Tag path(Object... parts) {
    return outline("path").with("d", Stream.of(parts).map(String::valueOf).collect(joining(" ")));
  }

  private static Tag outline(String shape) {
    return new Tag(shape).with("fill", "none").with("stroke", "currentColor");
  }

  /** Returns the head of an arrow that arrives at a point, going in the given direction. */
  public static Tag head(int x, int y, int dx, int dy) {
    long degrees = Math.round(Math.toDegrees(StrictMath.atan2(dy, dx)));
    return new Tag("path")
        .with("d", "M 0 0 l -" + HEAD + " -4 v 8 z")
        .with("transform", "translate(" + x + " " + y + ") rotate(" + degrees + ")");
  }
}
