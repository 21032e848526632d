package dev.tetragen.language.source;

/** One thing that is wrong with a spec. */
public record Diagnostic(Code code, Position position, String message) {
  private static final int CONTEXT = 100;

  public String severity() {
    return code.isError() ? "error" : "warning";
  }

  /** Returns the message as compilers print it, with the source line and a caret. */
  public String render() {
    int[] line = position.file().line(position.line()).codePoints().toArray();
    int column = Math.min(position.column() - 1, line.length);
    int from = Math.max(0, column - CONTEXT);
    int to = Math.min(line.length, column + CONTEXT);
    StringBuilder shown = new StringBuilder();
    StringBuilder indent = new StringBuilder();
    for (int index = from; index < to; index++) {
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
