package dev.tetragen.internal.language.model;

import java.util.Locale;

/** Names something that a check can find. */
public record FindingId(Kind kind, String name) {
  /** The kinds of finding. */
  public enum Kind {
    INVARIANT,
    SETTLED,
    PROGRESS,
    REACHABLE,
    UNEXPECTED,
    RANGE,
    EXPECTATION;

    public String keyword() {
      return name().toLowerCase(Locale.ROOT);
    }

    public static Kind of(String keyword) {
      return valueOf(keyword.toUpperCase(Locale.ROOT));
    }
  }

  /**
   * Names an {@code unexpected} or {@code range} finding, after the state that the step starts in.
   */
  public static FindingId at(Kind kind, String subject, String instance, String state) {
    return new FindingId(kind, subject + " at " + instance + "." + state);
  }

  @Override
  public String toString() {
    return kind.keyword() + " " + name;
  }
}
