package dev.tetragen.internal.importer.reading;

import static java.util.stream.Collectors.toSet;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What the standards take as known of an address: it is a short number, an SSI, or an SSI and an
 * extension, and that last form is called a TSI.
 */
enum AddressParts {
  SHORT_NUMBER("SNA|short number|short$"),
  SSI("[IG]?SSI|short subscriber identity"),
  EXTENSION("extension|MNI");

  private static final Pattern FULL = words("[IG]?TSI|TETRA (full )?subscriber identity");

  private final Pattern names;

  AddressParts(String names) {
    this.names = words(names);
  }

  /** Returns the rows that a form of address has, if all the rows are parts of one address. */
  static Optional<List<OpenRow>> selectedBy(String form, List<OpenRow> rows) {
    List<Set<AddressParts>> parts = rows.stream().map(row -> in(row.entry.plainName())).toList();
    Set<AddressParts> wanted = FULL.matcher(form).find() ? EnumSet.of(SSI, EXTENSION) : in(form);
    boolean address =
        parts.stream().allMatch(part -> part.size() == 1)
            && Set.copyOf(parts).size() == parts.size();
    if (!address || wanted.isEmpty() || form.matches("(?i).*\\b(no|not|without)\\b.*")) {
      return Optional.empty();
    }
    return Optional.of(
        rows.stream().filter(row -> wanted.containsAll(in(row.entry.plainName()))).toList());
  }

  private static Set<AddressParts> in(String text) {
    return Stream.of(values()).filter(part -> part.names.matcher(text).find()).collect(toSet());
  }

  private static Pattern words(String alternatives) {
    return Pattern.compile("(?i)\\b(" + alternatives + ")\\b");
  }
}
