package dev.tetragen.internal.language.source;

/** A stretch of one line. Lines and columns count from 1, in code points. */
public record Position(SourceFile file, int line, int column, int length) {
  /** Returns the stretch from here to the end of {@code last}, if that is on the same line. */
  public Position through(Position last) {
    return last.line == line
        ? new Position(file, line, column, last.column + last.length - column)
        : this;
  }

  /** Returns the file's name and the line, for generated output. */
  public String brief() {
    return file.fileName() + ":" + line;
  }

  @Override
  public String toString() {
    return file.path() + ":" + line + ":" + column;
  }
}
