package dev.tetragen.language.source;

/** Sizes beyond which a spec is refused. docs/language.md lists them. */
public final class Limits {
  /** Brackets, blocks and operators within each other. */
  public static final int SYNTAX_DEPTH = 200;

  /** Operators and operands of a call, once the body of its function stands in its place. */
  public static final int EXPANSION = 5000;

  /** Declarations that use each other. It also bounds the nesting of any decoded value. */
  public static final int NESTING = 48;

  /** Fields or parameters. Java allows 254 in a constructor, and counts a {@code long} twice. */
  public static final int FIELD_SLOTS = 250;

  /** Values of an enum, or alternatives of a choice. Java allows 64 KB in an initializer. */
  public static final int CASES = 2000;

  /** Items of a list. */
  public static final int ITEMS = 1_000_000;

  /** Messages that one line of an environment offers, and answers that an {@code ask} has. */
  public static final int CHOICES = 1024;

  /** Items of a set or map, peers of a port, and turns of a loop in a checked system. */
  public static final int CAPACITY = 64;

  private Limits() {}
}
