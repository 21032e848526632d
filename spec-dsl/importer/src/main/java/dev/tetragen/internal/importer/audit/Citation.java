package dev.tetragen.internal.importer.audit;

import dev.tetragen.internal.importer.Document;
import dev.tetragen.internal.importer.DocumentTable;
import dev.tetragen.internal.importer.Landmarks;
import dev.tetragen.internal.language.source.Notes;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What a {@code @ref} such as "EN 300 392-12-20, 5.2.1 and 5.2.2, tables 8 and 12" points at. */
record Citation(String document, List<String> tables, String rest) {
  private static final String NUMBER = Landmarks.TABLE_NUMBER + "\\b";
  private static final Pattern TABLES =
      Pattern.compile(
          "\\b(?i:tables?) (" + NUMBER + "(?:(?:,| and|, and| to) " + NUMBER + "){0,50})");
  private static final Pattern PLACE = Pattern.compile("(?i),? (?:tables?|clause) ");

  static Citation of(String reference) {
    int comma = reference.indexOf(',');
    Matcher place = PLACE.matcher(reference);
    int end = comma >= 0 ? comma : place.find() ? place.start() : reference.length();
    String rest = reference.substring(end).replaceFirst("^[, ]+", "");
    return new Citation(reference.substring(0, end).strip(), tablesIn(rest), rest);
  }

  static List<Citation> in(Notes notes) {
    return notes.texts(Notes.Kind.REF).stream().map(Citation::of).toList();
  }

  /** Returns the numbers in "table 3" and "tables 9 to 12 and 24". */
  static List<String> tablesIn(String text) {
    List<String> numbers = new ArrayList<>();
    for (MatchResult listed : TABLES.matcher(text).results().toList()) {
      for (String part : listed.group(1).split(",? and |, ", -1)) {
        String[] ends = part.split(" to ", -1);
        if (part.matches("\\d+ to \\d+")) {
          IntStream.rangeClosed(Integer.parseInt(ends[0]), Integer.parseInt(ends[1]))
              .forEach(number -> numbers.add(String.valueOf(number)));
        } else {
          numbers.addAll(List.of(ends));
        }
      }
    }
    return numbers;
  }

  /** A standard is the same in any version; any other document goes by its name. */
  boolean isOf(String name) {
    return key(document).equals(key(name));
  }

  /** Without a table's number, the title will do, or the clause if it has no other table. */
  boolean names(DocumentTable table, List<DocumentTable> all) {
    if (!tables.isEmpty()) {
      return tables.contains(table.number()) || rest.endsWith(table.label());
    }
    String clause = table.clause().number();
    boolean aloneInClause =
        !clause.isEmpty()
            && all.stream().filter(other -> other.clause().number().equals(clause)).count() == 1;
    return (", " + rest).endsWith(", " + table.label())
        || (aloneInClause && rest.replaceFirst("(?i)^clause ", "").equals(clause));
  }

  private static String key(String name) {
    Matcher standard = Document.DESIGNATION.matcher(name);
    return (standard.find() ? standard.group() : name).replace(" ", "").toLowerCase(Locale.ROOT);
  }
}
