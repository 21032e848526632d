package dev.tetragen.internal.language.source;

/** Sizes beyond which a spec is refused. docs/language.md lists them. */
public final class Limits {
  /** Words, numbers, signs and line ends of a file. It bounds the parser's memory. */
  public static final int TOKENS = 1_000_000;

  /** Characters of a name or a number. */
  public static final int WORD = 1000;

  /** Characters of a namespace, which becomes a path. */
  public static final int NAMESPACE = 200;

  /** Errors after which a run stops looking. */
  public static final int ERRORS = 1000;

  /** Brackets, blocks and operators within each other. */
  public static final int SYNTAX_DEPTH = 200;

  /** Operators and operands of a constant or a call, with all that it names written out. */
  public static final int EXPANSION = 5000;

  /** Declarations that use each other. It also bounds the nesting of any decoded value. */
  public static final int NESTING = 48;

  /** Lists, lengths and other wrappers around one type. */
  public static final int TYPE_LAYERS = 16;

  /** Rows of one type, constants and spare bits included. */
  public static final int ROWS = 500;

  /** Rows of a type, with those of the types in it written out. */
  public static final int ROWS_WRITTEN_OUT = 100_000;

  /** Elements of a value that may take no bits. It bounds the work that one bit can cause. */
  public static final int EMPTY_ELEMENTS = 1000;

  /** Bits of the shortest value of a type. */
  public static final int LEAST_BITS = 10_000_000;

  /** Rows by which a family recognizes one PDU. */
  public static final int KEYS = 100;

  /** Values and ranges after one {@code in}. */
  public static final int OPTIONS = 500;

  /** Statements of a handler or procedure, with its calls, and a system's loops, written out. */
  public static final int STATEMENTS = 5000;

  /** The same for a step of a block in a system, with all that the block does within it. */
  public static final int STATEMENTS_OF_A_BLOCK = 1_000_000;

  /** Statements within each other. Each arm of a {@code match} lies within the one before. */
  public static final int STATEMENT_DEPTH = 300;

  /** Fields or parameters. Java allows 254 in a constructor, and counts a {@code long} twice. */
  public static final int FIELD_SLOTS = 250;

  /** Values of an enum, or alternatives of a choice. Java allows 64 KB in an initializer. */
  public static final int CASES = 2000;

  /** Items of a list, set, map or pool, and peers of a port. */
  public static final int ITEMS = 1_000_000;

  /** Messages that one line of an environment offers, and answers that an {@code ask} has. */
  public static final int CHOICES = 1024;

  /** Timers of an array, and in a checked system turns of a loop and members of a pool. */
  public static final int CAPACITY = 64;

  private Limits() {}
}
