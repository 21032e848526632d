package dev.tetragen.internal.language.source;

/** One thing that is wrong with a spec. */
public record Diagnostic(Code code, Position position, String message) {
  private static final int CONTEXT = 100;

  public String severity() {
    return code.isError() ? "error" : "warning";
  }

  /** Returns the message as compilers print it, with the source line and a caret. */
  public String render() {
    // Only the part that is shown is copied: a line may have megabytes.
    String whole = position.file().line(position.line());
    int length = whole.codePointCount(0, whole.length());
    int skipped = Math.max(0, Math.min(position.column() - 1, length) - CONTEXT);
    int start = whole.offsetByCodePoints(0, skipped);
    int column = Math.min(position.column() - 1, length) - skipped;
    int to = Math.min(length - skipped, column + CONTEXT);
    int[] line = whole.substring(start, whole.offsetByCodePoints(start, to)).codePoints().toArray();
    StringBuilder shown = new StringBuilder();
    StringBuilder indent = new StringBuilder();
    for (int index = 0; index < to; index++) {
      boolean tab = line[index] == '\t';
      shown.appendCodePoint(!tab && Character.isISOControl(line[index]) ? '?' : line[index]);
      if (index < column) {
        indent.append(tab ? '\t' : ' ');
      }
    }
    String carets = "^".repeat(Math.max(1, Math.min(position.length(), to - column)));
    return String.join(
        "\n  ",
        position + ": " + severity() + ": " + message + " [" + code.id() + "]",
        shown,
        indent + carets);
  }
}
