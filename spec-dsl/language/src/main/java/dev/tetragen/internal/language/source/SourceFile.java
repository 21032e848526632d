package dev.tetragen.internal.language.source;

import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** The text of a spec file, with the differences between editors removed. */
public final class SourceFile {
  private static final Pattern ODD_SPACE = Pattern.compile("[\\p{Zs}&&[^ ]]");
  private static final Pattern INVISIBLE =
      Pattern.compile("[\\uFEFF\\u200B\\u200E\\u200F\\u2060\\u00AD]");

  private final String path;
  private final String text;

  /** Takes {@code text} as the contents of the file that diagnostics call {@code path}. */
  public SourceFile(String path, String text) {
    this.path = path;
    String lines = text.replace("\r\n", "\n").replace('\r', '\n');
    this.text =
        isAscii(lines)
            ? lines
            : INVISIBLE.matcher(ODD_SPACE.matcher(lines).replaceAll(" ")).replaceAll("");
  }

  /** Far quicker than a pattern while the JVM is cold. */
  private static boolean isAscii(String text) {
    return text.getBytes(StandardCharsets.UTF_8).length == text.length();
  }

  public String path() {
    return path;
  }

  /** Returns the name without its folders: generated output must not depend on them. */
  public String fileName() {
    return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  }

  public String text() {
    return text;
  }

  /** Returns a line, counted from 1, or nothing past the end. */
  public String line(int number) {
    int start = 0;
    for (int passed = 1; passed < number; passed++) {
      start = text.indexOf('\n', start) + 1;
      if (start == 0) {
        return "";
      }
    }
    int end = text.indexOf('\n', start);
    return text.substring(start, end < 0 ? text.length() : end);
  }

  @Override
  public String toString() {
    return path;
  }
}
