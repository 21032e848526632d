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

  /** Returns whether it is an {@code unexpected} or {@code range} finding of that instance. */
  public boolean isAt(String instance) {
    return name.contains(" at " + instance + ".");
  }

  /** Returns it without the qualifier that tells its subject from a namesake. */
  public FindingId bare() {
    int at = name.indexOf(" at ");
    return at < 0 ? this : new FindingId(kind, name.substring(name.lastIndexOf('.', at) + 1));
  }

  /** Returns whether this is a name of {@code finding}: its own, or the bare one. */
  public boolean names(FindingId finding) {
    return equals(finding) || equals(finding.bare());
  }

  @Override
  public String toString() {
    return kind.keyword() + " " + name;
  }
}
