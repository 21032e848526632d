package dev.tetragen.internal.importer;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Turns the rows under a header into entries: joins wrapped lines, and groups lines of values. */
final class TableBuilder {
  private static final Pattern NOTHING = Pattern.compile("[-_]*|(?i:n/a)");
  private static final Pattern MARK = Pattern.compile("(?i)[1-4COM0]?");

  private final int line;
  private final Landmarks.Label clause;
  private final CutWordMender mender;
  private final List<Draft> drafts = new ArrayList<>();
  private final NoteList notes = new NoteList();
  private final List<String> flaws = new ArrayList<>();
  private Header header;
  private Landmarks.Label caption = Landmarks.Label.NONE;
  private boolean inNotes;

  private static final class Draft {
    final int line;
    final Map<Column, String> cells;
    final List<Entry.Meaning> meanings = new ArrayList<>();
    final List<String> flaws = new ArrayList<>();

    Draft(int line, Map<Column, String> cells) {
      this.line = line;
      this.cells = cells;
      meanings.add(new Entry.Meaning(get(Column.VALUE), get(Column.REMARK)));
    }

    String get(Column column) {
      return cells.getOrDefault(column, "");
    }
  }

  TableBuilder(int line, Header header, Landmarks.Label clause, CutWordMender mender) {
    this.line = line;
    this.header = header;
    this.clause = clause;
    this.mender = mender;
  }

  Landmarks.Label caption() {
    return caption;
  }

  void entitle(Landmarks.Label title) {
    caption = title;
  }

  /** Goes on under a repeated header, unless it has other columns. */
  boolean resume(Header repeated) {
    if (!repeated.kinds().equals(header.kinds())) {
      return false;
    }
    header = repeated;
    return true;
  }

  /** Returns whether a row is the first one of this table again, and so starts another. */
  boolean startsOverWith(Block.Cells row) {
    return drafts.size() > 1 && row.cells().contains(drafts.get(0).get(Column.NAME));
  }

  /** Returns whether a row has a number where this table has its lengths or values. */
  boolean fits(Block.Cells row) {
    Draft draft = split(row);
    boolean sized = draft.get(Column.LENGTH).matches("\\d{1,4}( ?octets)?|(?i:variable)");
    boolean valued =
        draft.get(Column.NAME).isEmpty() && draft.get(Column.VALUE).matches("\\d[\\d ₀-₉]*");
    return (sized
            && !draft.get(Column.NAME).isEmpty()
            && MARK.matcher(draft.get(Column.TYPE)).matches())
        || valued;
  }

  void add(Block.Cells row) {
    String text = mender.join(row.filled());
    if ((Landmarks.note(text).isPresent() && !onlyCitesNote(row)) || (inNotes && !fits(row))) {
      inNotes = true;
      notes.add(text);
    } else if (!drafts.isEmpty() || !isSecondHeadingLine(row)) {
      inNotes = false;
      add(split(row), row.wraps(), text);
    }
  }

  /** Takes a line outside the grid if it is, or goes on with, a note. */
  boolean addNote(String text) {
    if (Landmarks.note(text).isEmpty() && !(inNotes && notes.goesOnWith(text))) {
      return false;
    }
    inNotes = true;
    notes.add(text);
    return true;
  }

  void addFlaw(String reason) {
    (drafts.isEmpty() ? flaws : drafts.get(drafts.size() - 1).flaws).add(reason);
  }

  void addTableFlaw(String reason) {
    flaws.add(reason);
  }

  /** Takes a heading that turned up after the table, as it can in the text of a PDF. */
  void missColumn(String heading) {
    if (!header.has(Column.headed(heading))) {
      flaws.add("the column '" + heading + "' stands apart from the table, and was not read");
    }
  }

  DocumentTable build() {
    List<Entry> entries =
        drafts.stream()
            .map(
                row ->
                    new Entry(
                        row.line,
                        row.get(Column.NAME),
                        row.get(Column.LENGTH),
                        row.get(Column.TYPE),
                        row.get(Column.PRESENCE),
                        row.get(Column.IDENTIFIER),
                        List.copyOf(row.meanings),
                        List.copyOf(row.flaws)))
            .toList();
    return new DocumentTable(
        line, caption, clause, header.kinds(), entries, notes.byNumber(), List.copyOf(flaws));
  }

  private boolean onlyCitesNote(Block.Cells row) {
    return header.at(0) == Column.REMARK && fits(row);
  }

  private static boolean isSecondHeadingLine(Block.Cells row) {
    return row.filled().stream()
        .allMatch(cell -> cell.matches("(?i)\\(?(in )?bits\\)?|(sub-)?element"));
  }

  private void add(Draft row, boolean wraps, String text) {
    String name = row.get(Column.NAME);
    String length = row.get(Column.LENGTH);
    String marks = row.get(Column.TYPE) + row.get(Column.PRESENCE);
    if (name.isEmpty() && length.isEmpty() && isDebris(marks, row)) {
      flaws.add("this line is no row: " + text);
      return;
    }
    if (drafts.isEmpty()) {
      drafts.add(row);
      return;
    }
    Draft last = drafts.get(drafts.size() - 1);
    String lastName = last.get(Column.NAME);
    boolean valued = !row.get(Column.VALUE).isEmpty();
    boolean filledDown =
        valued
            && !name.isEmpty()
            && name.equals(lastName)
            && (length.isEmpty() || length.equals(last.get(Column.LENGTH)));
    boolean bare = length.isEmpty() && marks.isEmpty();
    if (filledDown || (name.isEmpty() && length.isEmpty())) {
      addMeaning(last, row);
    } else if ((bare && Landmarks.withoutNotes(name).isEmpty())
        || (bare && wraps && (Landmarks.runsOn(lastName, name) || isTailOfName(row, last)))) {
      last.cells.put(Column.NAME, Landmarks.unwrap(lastName, name));
      addMeaning(last, row);
    } else {
      drafts.add(row);
    }
  }

  /** Marks with no name and no length make sense only when repeated beside a further value. */
  private static boolean isDebris(String marks, Draft row) {
    return marks.length() > 2 || (!marks.isEmpty() && row.get(Column.VALUE).isEmpty());
  }

  /** An abbreviation alone under a full row, or any words beside a further value. */
  private static boolean isTailOfName(Draft row, Draft last) {
    return !last.get(Column.LENGTH).isEmpty()
        && (row.get(Column.VALUE).isEmpty()
            ? row.get(Column.NAME).matches("\\p{Lu}{2,5}") && last.get(Column.NAME).length() > 20
            : !last.get(Column.VALUE).isEmpty());
  }

  private static void addMeaning(Draft last, Draft row) {
    Entry.Meaning added = row.meanings.get(0);
    Entry.Meaning before = last.meanings.get(last.meanings.size() - 1);
    if (!added.value().isEmpty() || added.remark().matches("(?i)etc\\.?|\\.\\.\\.|…")) {
      last.meanings.add(added);
    } else {
      last.meanings.set(
          last.meanings.size() - 1,
          new Entry.Meaning(before.value(), Landmarks.unwrap(before.remark(), added.remark())));
    }
  }

  private Draft split(Block.Cells row) {
    Map<Column, String> cells = new EnumMap<>(Column.class);
    Set<Column> merged = EnumSet.noneOf(Column.class);
    for (int index = 0; index < row.cells().size(); index++) {
      String cell = row.cells().get(index);
      Column column = header.at(index);
      if (cell.equals(Block.MERGED_UP)) {
        merged.add(column);
      } else if (!NOTHING.matcher(cell).matches()) {
        boolean octets = column == Column.OCTETS;
        cells.merge(
            octets ? Column.LENGTH : column,
            octets && cell.matches("\\d+") ? cell + " octets" : cell,
            (left, right) ->
                column == Column.REMARK && !left.equals(right)
                    ? left + "; " + right
                    : mender.join(List.of(left, right)));
      }
    }
    // A cell merged over several named rows speaks for each of them.
    if (cells.containsKey(Column.NAME) && !drafts.isEmpty()) {
      merged.forEach(
          column -> cells.putIfAbsent(column, drafts.get(drafts.size() - 1).get(column)));
    }
    return new Draft(row.line(), cells);
  }
}
