package dev.tetragen.internal.language.source;

/** Something that a spec declares under a name. */
public interface Named {
  String name();

  /** Returns where its name is written. */
  Position position();
}
