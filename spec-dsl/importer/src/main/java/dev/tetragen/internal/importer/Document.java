package dev.tetragen.internal.importer;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The tables of a document.
 *
 * @param designation what the document calls itself, such as "EN 300 392-12-20"
 * @param synonyms for each clause that only says "See x", its title and that x
 */
public record Document(
    Optional<String> designation, List<DocumentTable> tables, Map<String, String> synonyms) {

  /** A standard's series and number. */
  public static final Pattern DESIGNATION =
      Pattern.compile("\\b(pr ?)?(EN|ETS|TS|TR|ES) ?\\d{3} ?\\d{3}(-\\d+){0,4}");

  private static final Pattern TITLE_LINE =
      Pattern.compile(
          "(?i:[#\\d ]|page|final|draft|etsi){0,24}("
              + DESIGNATION
              + ")(?: ?[:,]? ?(?:V\\d|\\(|\\p{L}+ \\d{4}).{0,40})?");

  /** Finds the tables. One with no title of its own takes {@code name}. */
  public static Document of(List<Block> blocks, String name) {
    TableFinder finder = new TableFinder(blocks, name);
    return new Document(designationIn(blocks), finder.tables(), finder.synonyms());
  }

  /** Returns whether a line is a document's own number, as on its title page or atop each page. */
  public static boolean isTitleLine(String line) {
    return TITLE_LINE.matcher(line).matches();
  }

  private static Optional<String> designationIn(List<Block> blocks) {
    for (Block block : blocks) {
      Matcher title = TITLE_LINE.matcher(block instanceof Block.Text text ? text.text() : "");
      if (title.matches()) {
        return Optional.of(title.group(1).replace("pr ", "pr"));
      }
    }
    return Optional.empty();
  }
}
