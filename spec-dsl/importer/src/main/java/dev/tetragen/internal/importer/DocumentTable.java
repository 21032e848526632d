package dev.tetragen.internal.importer;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A table that gives the bits of a PDU or an element.
 *
 * @param caption its number and title; either may be empty
 * @param clause the heading that it stands under
 * @param entries none if only the caption was found
 * @param notes by number; a lone "NOTE" has an empty one
 * @param flaws what in it could not be read as a row
 */
public record DocumentTable(
    int line,
    Landmarks.Label caption,
    Landmarks.Label clause,
    Set<Column> columns,
    List<Entry> entries,
    Map<String, String> notes,
    List<String> flaws) {

  public String number() {
    return caption.number();
  }

  /** Returns what the table is about: its title without "PDU contents" and the like. */
  public String subject() {
    return subjectOf(title());
  }

  public static String subjectOf(String title) {
    String subject =
        title.replaceAll(
            "(?i)^(contents?|coding|encoding|definition) of (the )?"
                + "|(\\s+(PDU|message))?(\\s+(information )?(sub-)?elements?)?"
                + "(\\s+(contents?|coding|encoding))?[.:]?$",
            "");
    return subject.isBlank() ? title : subject;
  }

  public boolean isPdu() {
    boolean saysPdu = title().matches("(?i).*\\b(PDU|message)\\b(?! type).*");
    boolean saysElement = title().matches("(?i).*\\belements?\\b.*");
    boolean marked = columns.contains(Column.TYPE) || columns.contains(Column.PRESENCE);
    if (entries.size() <= 1) {
      return saysPdu
          && !saysElement
          && entries.stream().allMatch(row -> marked || row.meanings().size() == 1);
    }
    return saysPdu ? marked || !saysElement : columns.contains(Column.TYPE) && !saysElement;
  }

  /** Returns how a message or a {@code @ref} names it: by its number, or else by its title. */
  public String label() {
    return number().isEmpty() ? title() : "table " + number();
  }

  private String title() {
    return caption.text().isEmpty() ? clause.text() : caption.text();
  }

  /** Returns the notes that a row cites. A note that the table lacks has no text. */
  public List<Landmarks.Label> notesOf(Entry entry) {
    String cells =
        String.join(
            "; ", entry.name(), entry.length(), entry.type(), entry.presence(), entry.remark());
    return Landmarks.notesCited(cells).stream().map(this::note).toList();
  }

  private Landmarks.Label note(String number) {
    boolean lone =
        notes.size() == 1 && (number.isEmpty() || (number.equals("1") && notes.containsKey("")));
    return new Landmarks.Label(
        number, lone ? notes.values().iterator().next() : notes.getOrDefault(number, ""));
  }
}
