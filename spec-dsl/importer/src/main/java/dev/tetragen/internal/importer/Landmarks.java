package dev.tetragen.internal.importer;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Recognizes the lines that give a document its structure. */
public final class Landmarks {
  /** A table's number, such as 7, 12a, A.1 or 14.7-2. */
  public static final String TABLE_NUMBER = "(?:[A-Z][.-]?)?\\d{1,4}(?:[.-]\\d{1,4}){0,4}[a-zA-Z]?";

  private static final String CLAUSE_NUMBER = "(?:\\d{1,2}|[A-Z])(?:\\.\\d{1,3}[a-z]?){1,7}";
  private static final Pattern CAPTION =
      Pattern.compile("(?:#+ |: )?(?i:table) ?(" + TABLE_NUMBER + ")(?![\\w]) ?([:.-])? ?(.*)");
  private static final Pattern CONTINUED =
      Pattern.compile("(?i)[-( ]*\\b(continued|concluded|cont'?d|cont|end of table)\\b[.) :]*");
  private static final Pattern CLAUSE =
      Pattern.compile("(?:#+ )?(" + CLAUSE_NUMBER + ")(?: (\\p{L}.{0,118}[^.;,]))?");
  private static final Pattern NOTE =
      Pattern.compile(
          "(?:[-*>] )?(?:NOTE ?(\\d{1,3})?(?: ?[:.-]|$| (?=\\p{Lu}))|(?i:note) ?(\\d{1,3})? ?:) ?(.*)");
  private static final Pattern NOTE_REFERENCE =
      Pattern.compile(
          "(?i)\\(?(?:see )?\\bnotes?(?![a-z])((?: ?\\d{1,3}(?:(?:,| and|, and| to| &) ?\\d{1,3}\\b){0,20})?)\\)?");
  private static final Pattern TABLE_REFERENCE =
      Pattern.compile("\\b[Tt]able (" + TABLE_NUMBER + ")\\b");

  private Landmarks() {}

  /** A number, which may be empty, and the text after it. */
  public record Label(String number, String text) {
    static final Label NONE = new Label("", "");
  }

  /** Reads "Table 7: Title", without any "(continued)". "Table 7 shows" is no caption. */
  public static Optional<Label> caption(String line) {
    Matcher caption = CAPTION.matcher(line);
    if (!caption.matches()) {
      return Optional.empty();
    }
    String title = CONTINUED.matcher(caption.group(3)).replaceAll(" ").strip();
    boolean sentence =
        !":".equals(caption.group(2))
            && (line.startsWith("table") || title.matches("[\\p{Ll},].*"));
    return sentence ? Optional.empty() : Optional.of(new Label(caption.group(1), title));
  }

  /** Returns whether a line says no more than that a table goes on. */
  public static boolean isContinuation(String line) {
    return CONTINUED.matcher(line).matches();
  }

  public static Optional<Label> clause(String line) {
    Matcher clause = CLAUSE.matcher(line);
    return clause.matches()
        ? Optional.of(new Label(clause.group(1), Objects.toString(clause.group(2), "")))
        : Optional.empty();
  }

  public static Optional<Label> note(String line) {
    Matcher note = NOTE.matcher(line);
    return note.matches()
        ? Optional.of(
            new Label(
                Objects.toString(note.group(1), Objects.toString(note.group(2), "")),
                note.group(3)))
        : Optional.empty();
  }

  /** Returns the numbers in "see notes 1 and 3"; a bare "note" gives an empty one. */
  public static List<String> notesCited(String text) {
    Set<String> numbers = new LinkedHashSet<>();
    for (MatchResult found : NOTE_REFERENCE.matcher(text).results().toList()) {
      String[] listed = found.group(1).strip().split("\\D+", -1);
      if (listed.length == 2 && found.group(1).contains("to")) {
        IntStream.rangeClosed(Integer.parseInt(listed[0]), Integer.parseInt(listed[1]))
            .forEach(number -> numbers.add(String.valueOf(number)));
      } else {
        numbers.addAll(List.of(listed));
      }
    }
    return List.copyOf(numbers);
  }

  public static String withoutNotes(String text) {
    return NOTE_REFERENCE
        .matcher(text)
        .replaceAll(" ")
        .replaceAll("(?i)\\(\\s*\\)|^[ ,;.]+|(?<![ ,;])[ ,;]+$", "")
        .replaceAll(" +", " ");
  }

  public static List<String> tablesCited(String text) {
    return TABLE_REFERENCE.matcher(text).results().map(found -> found.group(1)).toList();
  }

  /** Returns whether {@code next} reads as the rest of a wrapped {@code line}. */
  public static boolean runsOn(String line, String next) {
    return next.matches("[\\p{Ll}(/].*")
        || line.matches("(?i).*([-/,+]|\\b(of|for|in|to|the|and|or|over|see|table))");
  }

  /** Joins the two lines of a wrapped cell. */
  public static String unwrap(String line, String next) {
    return line.matches(".*\\p{L}[-/]") ? line + next : (line + " " + next).strip();
  }
}
