package dev.tetragen.internal.importer.formats;

import dev.tetragen.internal.importer.Block;
import dev.tetragen.internal.importer.Header;
import dev.tetragen.internal.importer.PlainText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads CSV, and TSV with quoted cells. The separator is the one that gives a table's header. */
final class Sheet {
  private static final List<String> SEPARATORS = List.of(",", ";", "\t");
  private static final Pattern QUOTED_CELL = Pattern.compile("(?m)(^|\t)\"");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]{1,40}\"");

  private Sheet() {}

  /** Returns the rows, or nothing if the text is no sheet. */
  static Optional<List<Block>> read(String text) throws IOException {
    Optional<String> separator =
        SEPARATORS.stream().filter(each -> hasHeader(text, each)).findFirst();
    boolean tabs = separator.equals(Optional.of("\t"));
    if (separator.isEmpty() || (tabs && !QUOTED_CELL.matcher(text).find())) {
      return Optional.empty();
    }
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(separator.get())
            .setTrailingData(!tabs)
            .setIgnoreSurroundingSpaces(!tabs)
            .get();
    List<Block> blocks = new ArrayList<>();
    int line = 1;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord record : parser) {
        blocks.add(
            record.size() == 1
                ? new Block.Text(line, record.get(0))
                : new Block.Cells(line, record.toList(), false));
        line = (int) parser.getCurrentLineNumber() + 1;
      }
    } catch (UncheckedIOException malformed) {
      if (tabs) {
        // Text with tabs need not be a sheet, and then its quotes are just quotes.
        return Optional.empty();
      }
      throw new IOException("line " + line + ": a cell's opening quote is never closed", malformed);
    }
    return Optional.of(blocks);
  }

  private static boolean hasHeader(String text, String separator) {
    String unbroken =
        QUOTED
            .matcher(text)
            .replaceAll(
                cell ->
                    Matcher.quoteReplacement(
                        cell.group().matches("\"\\w[^\"]*\\w\\)?\"")
                            ? cell.group().replaceAll("\\R", " ")
                            : cell.group()));
    return Stream.concat(text.lines(), unbroken.lines())
        .filter(line -> line.contains(separator) && !line.contains("|") && !line.endsWith("."))
        .anyMatch(
            line ->
                Header.of(Stream.of(line.split(separator, -1)).map(PlainText::of).toList())
                    .isPresent());
  }
}
