package dev.tetragen.internal.language.model;

/** Whom a message is sent to, as its receiver sees it. */
public enum Address {
  ALONE("addressed alone"),
  GROUP("addressed to group");

  private final String words;

  Address(String words) {
    this.words = words;
  }

  public static Address of(boolean toGroup) {
    return toGroup ? GROUP : ALONE;
  }

  /** Returns it as a spec writes it. */
  @Override
  public String toString() {
    return words;
  }
}
