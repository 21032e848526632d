package dev.tetragen.internal.importer;

import java.util.List;
import java.util.Locale;

/** What a column holds, with the headings that say so, in lower case and letters only. */
public enum Column {
  NAME(
      "informationelement informationsubelement informationelementname element subelement"
          + " elementname ie iename field fieldname name parameter argument information"),
  LENGTH(
      "length lengthbit lengthinbit bitlength elementlength len bit size sizebit sizeinbit width widthbit widthinbit"),
  OCTETS("lengthoctet lengthinoctet octet lengthbyte lengthinbyte byte sizebyte sizeoctet"),
  TYPE("type elementtype ietype"),
  PRESENCE("com cmo ocm omc mco moc mo om mc cm presence status"),
  OWNER("owner"),
  VALUE("value code coding valuebinary binaryvalue"),
  IDENTIFIER("identifier elementidentifier id iei"),
  REMARK("remark comment note description meaning condition remarkcondition"),
  OTHER("");

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> headings;

  Column(String headings) {
    this.headings = headings.isEmpty() ? List.of() : List.of(headings.split(" "));
  }

  /** Returns the column that a heading names, or {@link #OTHER}. */
  public static Column headed(String heading) {
    String letters = letters(heading);
    for (Column column : values()) {
      if (column.headings.contains(letters)
          || (letters.endsWith("s")
              && column.headings.contains(letters.substring(0, letters.length() - 1)))) {
        return column;
      }
    }
    return OTHER;
  }

  /** Returns whether its cells are words, and not numbers or marks. */
  public boolean holdsWords() {
    return this == NAME || this == REMARK || this == OWNER || this == OTHER;
  }

  List<String> headings() {
    return headings;
  }

  static String letters(String heading) {
    return heading
        .toLowerCase(Locale.ROOT)
        .replaceAll("\\((see )?notes?\\b[^()]*\\)", "")
        .replaceAll("[^a-z0-9]", "");
  }
}
