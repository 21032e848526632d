package dev.tetragen.internal.importer.reading;

/** Something that a person must settle, in words for that person. */
public record Doubt(Kind kind, String message) {
  /** Why it cannot be worked out. */
  public enum Kind {
    /** The document does not say, or not in words that are understood. */
    UNCLEAR,
    /** It does not say how often the row, with those that it leads, repeats. */
    COUNT,
    /** The document says two things. */
    CONTRADICTION,
    /** A contradiction between a row's width and that of the element's own table. */
    WIDTH
  }

  static Doubt unclear(String message) {
    return new Doubt(Kind.UNCLEAR, message);
  }

  static Doubt contradiction(String message) {
    return new Doubt(Kind.CONTRADICTION, message);
  }
}
