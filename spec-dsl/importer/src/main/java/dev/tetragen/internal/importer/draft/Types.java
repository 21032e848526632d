package dev.tetragen.internal.importer.draft;

import static java.util.Objects.requireNonNull;

import dev.tetragen.internal.importer.reading.RowReading;
import dev.tetragen.internal.importer.reading.TableReading;
import dev.tetragen.internal.importer.reading.ValueList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The names of a draft's types, and which of them are enums. */
final class Types {
  private final Names names = new Names().without(SpecText.UNKNOWN);
  private final Map<TableReading, String> byTable = new HashMap<>();
  private final Map<TableReading, EnumDraft> enums = new HashMap<>();

  /** PDUs are named first, as theirs are the names that users type. */
  Types(List<TableReading> readings) {
    readings.stream()
        .sorted(Comparator.comparing(reading -> !reading.table().isPdu()))
        .forEach(reading -> byTable.put(reading, fresh(subject(reading))));
    for (TableReading reading : readings) {
      int width = reading.width().orElse(Integer.MAX_VALUE);
      reading
          .onlyItem()
          .map(RowReading::coding)
          .filter(coding -> coding.isEnum() && width <= Long.SIZE)
          .ifPresent(coding -> enums.put(reading, new EnumDraft(nameOf(reading), width, coding)));
    }
  }

  /** Returns the type of a plain number; no `uN` is wider than 64 bits. */
  static String number(int width, ValueList coding) {
    if (width > Long.SIZE) {
      return width % Byte.SIZE == 0 ? "u8[" + width / Byte.SIZE + "]" : "u1[" + width + "]";
    }
    return "u" + width + coding.only().map(range -> " in " + SpecText.set(range)).orElse("");
  }

  String fresh(String text) {
    return names.upper(text, "Table");
  }

  String nameOf(TableReading reading) {
    return requireNonNull(byTable.get(reading));
  }

  Optional<EnumDraft> enumOf(TableReading reading) {
    return Optional.ofNullable(enums.get(reading));
  }

  /** A single row may have a shorter name than its table, but often a less telling one. */
  private static String subject(TableReading reading) {
    String title = reading.table().subject();
    return reading
        .onlyItem()
        .map(item -> item.entry().plainName())
        .filter(
            name ->
                !name.isEmpty()
                    && (reading.table().number().isEmpty()
                        || name.toLowerCase(Locale.ROOT).startsWith(title.toLowerCase(Locale.ROOT))
                        || title.matches(".*[(].*|.*/.*/.*")))
        .orElse(title);
  }
}
