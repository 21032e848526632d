package dev.tetragen.internal.importer.reading;

import dev.tetragen.internal.importer.DocumentTable;
import dev.tetragen.internal.language.model.Size;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the rows that always have one value. */
final class ConstantRows {
  private static final Pattern KIND_OF_PDU =
      Pattern.compile("(?i).*\\b(PDU|message|action)[- ]type");
  private static final Pattern KIND_OF_SERVICE = Pattern.compile("(?i)(SS|service)[- ]type");
  private static final Pattern SET_TO =
      Pattern.compile(
          "(?i)(?:(?:this|the)(?: information)? element )?(?:(?:shall|must) (?:always )?be (?:set"
              + " to )?|(?:always )?set to |always )(?:the )?(?:value )?(.{1,70})");
  private static final Pattern CITATION =
      Pattern.compile("(?i)[,;( ]*\\b(see|refer|(as )?defined in|(and )?table \\d+)\\b.*");

  private ConstantRows() {}

  static void read(OpenRow row, DocumentTable table) {
    if (row.width.orElse(Integer.MAX_VALUE) > Long.SIZE || row.entry.meanings().size() > 1) {
      return;
    }
    String remark = row.texts.get(0);
    String named = CITATION.matcher(remark).replaceFirst("");
    Optional<TableReading> element = row.element.filter(found -> found.onlyItem().isPresent());
    Optional<BigInteger> byName =
        element.flatMap(found -> row.values().meaning(named, Phrase.Likeness.SAME));
    String cell = row.entry.meanings().get(0).value();
    Numerals numerals = new Numerals(row.width.getAsInt(), List.of(cell));
    Optional<BigInteger> byNumber = numerals.number(cell);
    if (byNumber.isPresent()) {
      row.constant = byNumber;
      numerals.binaryDigits(cell).ifPresent(digits -> checkPadding(row, digits));
      if (byName.isPresent() && !byName.equals(byNumber)) {
        row.doubts.add(
            Doubt.contradiction(
                "the value is "
                    + byNumber.get()
                    + " here, but '"
                    + named
                    + "' is "
                    + byName.get()
                    + " in "
                    + element.orElseThrow().table().label()
                    + "; choose one"));
      }
    } else if (KIND_OF_PDU.matcher(row.entry.plainName()).matches()
        || KIND_OF_SERVICE.matcher(row.entry.plainName()).matches()) {
      row.constant =
          spelledOut(row, named)
              .or(() -> byName)
              .or(() -> stated(row))
              .or(() -> implied(row, table));
      if (row.constant.isEmpty()) {
        explainMissing(row, table, named);
      }
    } else {
      row.constant = stated(row);
    }
    row.constant = row.constant.filter(value -> value.bitLength() <= row.width.getAsInt());
  }

  /** Leading zeros show a width, so they betray a typo, or a value that is another row's. */
  private static void checkPadding(OpenRow row, String digits) {
    int width = row.width.orElseThrow();
    if (digits.matches("0+1[01]*") && digits.length() != width) {
      row.doubts.add(
          Doubt.contradiction(
              "the value "
                  + digits
                  + " has "
                  + digits.length()
                  + " digits, but the row has "
                  + Size.exactly(width)
                  + "; check both"));
    }
  }

  /** A table with no column of values may give all the bits in the remark: "HAIL = 00101". */
  private static Optional<BigInteger> spelledOut(OpenRow row, String remark) {
    int width = row.width.orElseThrow();
    Matcher bits =
        Pattern.compile("(?:[\\p{Lu}][\\p{Lu}\\d -]*[=:(] ?)?([01]{" + width + "})[2₂]?\\)?")
            .matcher(remark);
    return bits.matches() ? Optional.of(new BigInteger(bits.group(1), 2)) : Optional.empty();
  }

  /** Reads "shall be set to 0". */
  private static Optional<BigInteger> stated(OpenRow row) {
    return row.sentences().stream()
        .map(SET_TO::matcher)
        .filter(Matcher::matches)
        .flatMap(found -> Comparisons.value(found.group(1), row).stream())
        .findFirst();
  }

  /** A PDU's type is the value that has its name, and its service the only one listed. */
  private static Optional<BigInteger> implied(OpenRow row, DocumentTable table) {
    ValueList values = row.values();
    if (KIND_OF_SERVICE.matcher(row.entry.plainName()).matches()) {
      return values.codes().size() == 1 ? Optional.of(values.codes().firstKey()) : Optional.empty();
    }
    return Stream.of(
            table.subject(),
            table.subject().replaceFirst("^SS-\\S+ ", ""),
            DocumentTable.subjectOf(table.clause().text()))
        .flatMap(name -> values.meaning(name, Phrase.Likeness.SAME).stream())
        .findFirst()
        .filter(code -> table.isPdu());
  }

  private static void explainMissing(OpenRow row, DocumentTable table, String named) {
    String advice = "; add `= value`";
    String name = named.isEmpty() ? table.subject() : named;
    if (table.isPdu()
        && row.element.isPresent()
        && row.values().isEnum()
        && KIND_OF_PDU.matcher(row.entry.plainName()).matches()) {
      row.doubts.add(
          Doubt.contradiction(
              row.element.get().table().label() + " has no value called '" + name + "'" + advice));
    } else if (table.isPdu() && !named.isEmpty()) {
      row.unclear("the document does not give the number of '" + name + "'" + advice);
    }
  }
}
