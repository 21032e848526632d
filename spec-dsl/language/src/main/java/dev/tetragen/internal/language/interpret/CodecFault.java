package dev.tetragen.internal.language.interpret;

/** Bits that do not decode, or a value that does not encode. */
public final class CodecFault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** What is wrong, for programs. */
  public enum Kind {
    NOT_ALLOWED,
    CUT_SHORT,
    PAST_THE_END,
    LEFT_OVER,
    OUT_OF_ORDER
  }

  private final Kind kind;
  private final String path;
  private final int offset;

  public CodecFault(String reason, String path, int offset) {
    this(Kind.NOT_ALLOWED, reason, path, offset);
  }

  CodecFault(Kind kind, String reason, String path, int offset) {
    super(reason, null, false, false);
    this.kind = kind;
    this.path = path;
    this.offset = offset;
  }

  static CodecFault notAllowed(String path, int offset, Object value, Object allowed) {
    return new CodecFault("is " + value + ", but must be " + allowed, path, offset);
  }

  /** Joins a path and the name of a part. */
  public static String child(String path, String part) {
    return path.isEmpty() ? part : path + "." + part;
  }

  /** Joins a path and a list index. */
  public static String item(String path, int index) {
    return path + "[" + index + "]";
  }

  public Kind kind() {
    return kind;
  }

  public String path() {
    return path;
  }

  /** Returns the first bit of the offending row. */
  public int offset() {
    return offset;
  }

  /** Returns the reason, after the place. */
  public String describe() {
    return (path.isEmpty() ? "" : path + " ") + "at bit " + offset + ": " + reason();
  }

  public String reason() {
    return String.valueOf(getMessage());
  }
}
