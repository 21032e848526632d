package dev.tetragen.internal.analysis.diff;

import java.util.Locale;

/** What a change means for those who use the old spec, the mildest first. */
public enum Grade {
  NONE("the same bits and the same Java"),
  API("the same bits, other Java"),
  COMPATIBLE("whatever was valid still reads the same"),
  BREAKING("bits that were valid are refused, or read differently");

  private final String meaning;

  Grade(String meaning) {
    this.meaning = meaning;
  }

  public String keyword() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String meaning() {
    return meaning;
  }
}
