package dev.tetragen.internal.importer.reading;

import dev.tetragen.internal.importer.Column;
import dev.tetragen.internal.importer.DocumentTable;
import dev.tetragen.internal.importer.Entry;
import dev.tetragen.internal.importer.Landmarks;
import dev.tetragen.internal.language.model.Size;
import dev.tetragen.internal.language.model.Trailer;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Works out one table, in passes over its rows. */
final class TableReader {
  private static final Pattern WIDTH =
      Pattern.compile("(?i)([1-9]\\d{0,3})(?:[.,]0+)? ?(?:bits?|(octets?|bytes?))?");
  private static final Pattern VARIABLE = Pattern.compile("(?i)|var(iable|ies|\\.)?");
  private static final Pattern FRAMING_BIT = Pattern.compile("(?i)[OPM][- ]?bit( .*)?");
  private static final Pattern IDENTIFIER =
      Pattern.compile(
          "(?i)\\b(?:identifier|id)(?: value| is| shall be)* ?[=:]? ?(\\d[\\dxb]* ?₂?)");
  private static final int LARGEST_IDENTIFIER = (1 << Trailer.ID_WIDTH) - 1;

  private final DocumentTable table;
  private final Elements elements;
  private final List<OpenRow> rows = new ArrayList<>();

  private TableReader(DocumentTable table, Elements elements) {
    this.table = table;
    this.elements = elements;
  }

  static TableReading read(DocumentTable table, Elements elements) {
    return new TableReader(table, elements).read();
  }

  private TableReading read() {
    boolean single = table.entries().size() == 1 && !table.isPdu();
    for (Entry entry : table.entries()) {
      if (single || !FRAMING_BIT.matcher(entry.plainName()).matches()) {
        rows.add(open(entry));
      }
    }
    if (single) {
      checkSingle(rows.get(0));
    } else {
      for (OpenRow row : rows) {
        readMarks(row);
        link(row);
        ConstantRows.read(row, table);
      }
      rows.forEach(row -> Conditions.read(row, rows, table));
      Repetitions.read(rows);
      Placement.check(rows);
    }
    boolean optionalPart =
        (table.isPdu() && table.columns().contains(Column.TYPE))
            || rows.size() < table.entries().size()
            || rows.stream().anyMatch(row -> row.type > 1);
    return new TableReading(table, rows.stream().map(OpenRow::toItem).toList(), optionalPart);
  }

  private OpenRow open(Entry entry) {
    Matcher width = WIDTH.matcher(Landmarks.withoutNotes(entry.length()));
    OpenRow row =
        new OpenRow(
            rows.size(),
            entry,
            width.matches()
                ? OptionalInt.of(
                    Integer.parseInt(width.group(1)) * (width.group(2) == null ? 1 : Byte.SIZE))
                : OptionalInt.empty());
    entry.flaws().forEach(row::unclear);
    row.doubts.addAll(row.coding.doubts());
    row.texts.add(Landmarks.withoutNotes(entry.remark()));
    table.notesOf(entry).forEach(note -> row.texts.add(note.text()));
    return row;
  }

  private static void checkSingle(OpenRow row) {
    if (row.width.isEmpty() && !row.entry.length().matches("(?i)var.*")) {
      row.unclear(noWidth(row));
    }
  }

  private void readMarks(OpenRow row) {
    String type = Landmarks.withoutNotes(row.entry.type()).replaceFirst("(?i)^type ?|[.,]0$", "");
    String presence = Landmarks.withoutNotes(row.entry.presence()).toUpperCase(Locale.ROOT);
    if (row.entry.plainName().isEmpty()) {
      row.unclear("the table gives this row no name; name it");
    }
    if (type.matches("[1-4]")) {
      row.type = Integer.parseInt(type);
    } else if (!type.isEmpty()) {
      row.unclear("the type '" + type + "' is not 1, 2, 3 or 4; say how the row is sent");
    }
    if (presence.matches("[COM0]|CONDITIONAL|OPTIONAL|MANDATORY")) {
      row.presence = presence.substring(0, 1).replace('0', 'O');
    } else if (!presence.isEmpty()) {
      row.unclear("'" + presence + "' is not C, O or M; say when the row is there");
    } else if (table.entries().stream().anyMatch(other -> !other.presence().isEmpty())
        && type.isEmpty()) {
      row.unclear("the row is not marked C, O or M; say when it is there");
    }
    if (row.type > 2) {
      readIdentifier(row);
    }
  }

  private void readIdentifier(OpenRow row) {
    Optional<String> given =
        Stream.concat(
                Stream.of(row.entry.identifier()).filter(cell -> !cell.isEmpty()),
                row.texts.stream()
                    .flatMap(text -> IDENTIFIER.matcher(text).results())
                    .map(found -> found.group(1)))
            .findFirst();
    Optional<BigInteger> identifier =
        given.isPresent()
            ? new Numerals(Trailer.ID_WIDTH, List.of(given.get())).number(given.get())
            : elements.identifierOf(row.entry);
    row.identifier =
        identifier.filter(number -> number.bitLength() <= Trailer.ID_WIDTH).stream()
            .mapToInt(BigInteger::intValue)
            .findFirst();
    if (row.identifier.isEmpty()) {
      row.unclear(
          "the document gives this type "
              + row.type
              + " element no identifier from 0 to "
              + LARGEST_IDENTIFIER
              + "; put it in the brackets");
    }
  }

  private void link(OpenRow row) {
    Optional<TableReading> element =
        row.coding.codes().size() > 1 || row.toItem().isSpare()
            ? Optional.empty()
            : elements.of(row.entry, row.width);
    OptionalInt defined = element.map(TableReading::width).orElse(OptionalInt.empty());
    if (row.width.isPresent() && defined.isPresent() && !defined.equals(row.width)) {
      row.doubts.add(
          new Doubt(
              Doubt.Kind.WIDTH,
              "the row has "
                  + Size.exactly(row.width.getAsInt())
                  + " here, but "
                  + Size.exactly(defined.getAsInt())
                  + " in "
                  + element.orElseThrow().table().label()
                  + "; choose one"));
    }
    row.element = element;
    boolean varies = VARIABLE.matcher(Landmarks.withoutNotes(row.entry.length())).matches();
    if (row.width.isEmpty() && !(varies && (element.isPresent() || row.type == 3))) {
      row.unclear(noWidth(row));
    }
  }

  private static String noWidth(OpenRow row) {
    String length = row.entry.length();
    return (length.isEmpty()
            ? "the table gives no length"
            : "the length '" + length + "' is not a number of bits")
        + "; give it a width";
  }
}
