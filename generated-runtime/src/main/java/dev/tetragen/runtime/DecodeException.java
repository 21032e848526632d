package dev.tetragen.runtime;

import dev.tetragen.runtime.internal.Internal;

/**
 * Bits that do not fit their layout. Bad input is routine on a radio link, so this exception
 * records no stack trace: {@link #path()} and {@link #offset()} say where the fault is.
 */
public final class DecodeException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String reason;
  private final int offset;
  private String path;

  /** Refuses the row at {@code path}, which starts at bit {@code offset}. */
  @Internal
  public DecodeException(String reason, String path, int offset) {
    super(null, null, false, false);
    this.reason = reason;
    this.path = path;
    this.offset = offset;
  }

  /** Refuses an unsigned value that is not one of the {@code allowed} ones. */
  @Internal
  public static DecodeException notAllowed(String path, int offset, long value, String allowed) {
    return new DecodeException(
        "is " + Long.toUnsignedString(value) + ", but must be " + allowed, path, offset);
  }

  static DecodeException cutShort(String path, int offset, int width, int left) {
    return new DecodeException("cut short: " + left + " of " + width + " bits", path, offset);
  }

  static DecodeException pastTheEnd(String path, int offset, long needed, int left) {
    return new DecodeException(
        "points past the end: " + needed + " bits needed, " + left + " left", path, offset);
  }

  static DecodeException leftOver(String path, int offset, int left) {
    return new DecodeException(left + (left == 1 ? " bit" : " bits") + " left over", path, offset);
  }

  /** Returns the offending row in the spec's names, such as {@code groups[1].Local.ssi}. */
  public String path() {
    return path;
  }

  /** Returns the first bit of the offending row, counted from the first bit given. */
  public int offset() {
    return offset;
  }

  /** Returns what is wrong with the row. */
  public String reason() {
    return reason;
  }

  @Override
  public String getMessage() {
    return (path.isEmpty() ? "" : path + " ") + "at bit " + offset + ": " + reason;
  }

  /** Puts a field's name before the path. Decoders call this as the exception passes them. */
  @Internal
  public DecodeException within(String field) {
    path = path.isEmpty() || path.charAt(0) == '[' ? field + path : field + "." + path;
    return this;
  }

  /** Puts a list's name, which may be empty, and an index before the path. */
  @Internal
  public DecodeException within(String list, int index) {
    String dot = path.isEmpty() || path.charAt(0) == '[' ? "" : ".";
    path = list + "[" + index + "]" + dot + path;
    return this;
  }
}
