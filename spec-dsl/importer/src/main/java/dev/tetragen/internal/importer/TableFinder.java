package dev.tetragen.internal.importer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Walks through a document, and gives each table its caption, its clause and its later pages. */
final class TableFinder {
  /** So many lines of a page's head and foot may interrupt a table. */
  private static final int LONGEST_BREAK = 3;

  private static final int LONGEST_TITLE = 100;
  private static final Pattern SEE =
      Pattern.compile("(?i)(?:see|same as) (?:below |above )?([^.]{3,80})\\.?");
  private static final Pattern STRAY_ROW =
      Pattern.compile(".{0,80}\\b\\d{1,4} ([1-4] )?[COM]( .*)?");
  private static final Pattern PROMISING =
      Pattern.compile("(?i)(?!.*example).*\\b(PDU|elements?) contents?");

  private final List<Block> blocks;
  private final String name;
  private final CutWordMender mender;
  private final List<TableBuilder> found = new ArrayList<>();
  private final List<DocumentTable> captionsSeen = new ArrayList<>();
  private final Map<String, String> synonyms = new LinkedHashMap<>();

  /** Titles for the tables that have no caption, by their place in {@link #found}. */
  private final Map<Integer, Landmarks.Label> standIns = new HashMap<>();

  /** The lines since the last row, caption or heading. */
  private final List<String> gap = new ArrayList<>();

  private Landmarks.Label clause = Landmarks.Label.NONE;
  private Landmarks.@Nullable Label caption;
  private @Nullable TableBuilder open;

  TableFinder(List<Block> blocks, String name) {
    this.blocks = blocks;
    this.name = name;
    this.mender = new CutWordMender(blocks);
    for (int index = 0; index < blocks.size(); index++) {
      Block block = blocks.get(index);
      if (block instanceof Block.Cells row) {
        row(row, index);
      } else if (block instanceof Block.Text text) {
        text(text.text(), index);
      } else if (open != null) {
        open.addFlaw(((Block.Flaw) block).reason());
      }
    }
  }

  Map<String, String> synonyms() {
    return Collections.unmodifiableMap(synonyms);
  }

  /** Returns the tables, and an empty one for each caption that promises a table in vain. */
  List<DocumentTable> tables() {
    Set<String> taken = new HashSet<>();
    found.forEach(table -> taken.add(table.caption().number()));
    List<DocumentTable> tables = new ArrayList<>();
    for (int place = 0; place < found.size(); place++) {
      TableBuilder builder = found.get(place);
      Landmarks.Label standIn = standIns.get(place);
      if (standIn != null && builder.caption().equals(Landmarks.Label.NONE)) {
        builder.entitle(
            new Landmarks.Label(
                taken.add(standIn.number()) ? standIn.number() : "", standIn.text()));
      }
      DocumentTable table = builder.build();
      boolean sized =
          table.columns().contains(Column.LENGTH) || table.columns().contains(Column.OCTETS);
      if (!table.entries().isEmpty()
          && (sized || table.caption().text().matches("(?i).*\\b(element|coding)\\b.*"))) {
        tables.add(table);
      }
    }
    if (!tables.isEmpty()) {
      Set<String> read = new HashSet<>();
      tables.forEach(table -> read.add(table.number()));
      captionsSeen.stream().filter(table -> read.add(table.number())).forEach(tables::add);
    }
    return List.copyOf(tables);
  }

  private void row(Block.Cells row, int index) {
    if (row.filled().isEmpty()) {
      return;
    }
    Optional<Header> header = Header.of(row.cells());
    String text = mender.join(row.filled());
    if (header.isPresent()) {
      header(header.get(), index);
    } else if (open == null || isLandmark(text, row) || isTitleRow(row, index)) {
      text(text, index);
    } else if ((gap.isEmpty() && caption == null) || (goesOn() && open.fits(row))) {
      open.add(row);
      gap.clear();
      caption = null;
    } else {
      text(text, index);
    }
  }

  private static boolean isLandmark(String text, Block.Cells row) {
    return Landmarks.caption(text)
            .filter(title -> !row.cells().get(0).isEmpty() || text.contains(":"))
            .isPresent()
        || Landmarks.isContinuation(text)
        || (row.filled().size() <= 2
            && Landmarks.clause(text).isPresent()
            && !row.cells().get(0).isEmpty());
  }

  /** In a sheet, a line of prose or a title is a row with one cell. */
  private boolean isTitleRow(Block.Cells row, int index) {
    String only = row.filled().get(0);
    return row.filled().size() == 1
        && Landmarks.note(only).isEmpty()
        && (headerFollows(index) && !only.endsWith(".") && !only.matches("[\\p{Ll}\\d].*"));
  }

  private void header(Header header, int index) {
    boolean sameNumber =
        open != null && caption != null && caption.number().equals(open.caption().number());
    boolean unbroken = caption == null && gap.isEmpty();
    boolean startsOver =
        open != null
            && next(index)
                .filter(Block.Cells.class::isInstance)
                .map(Block.Cells.class::cast)
                .filter(open::startsOverWith)
                .isPresent();
    if (open == null || !(sameNumber || (unbroken && !startsOver)) || !open.resume(header)) {
      open = new TableBuilder(blocks.get(index).line(), header, clause, mender);
      found.add(open);
      if (caption != null && gap.size() <= LONGEST_BREAK) {
        boolean wrapped =
            gap.size() == 1 && isTitle(gap.get(0)) && !caption.text().matches("(?i).+ contents?");
        open.entitle(
            wrapped
                ? new Landmarks.Label(
                    caption.number(), Landmarks.unwrap(caption.text(), gap.get(0)))
                : caption);
      } else {
        standIns.put(found.size() - 1, standIn());
      }
    }
    caption = null;
    gap.clear();
  }

  /** Without a caption, the prose may give the number, and the line above or the clause a title. */
  private Landmarks.Label standIn() {
    String above = gap.isEmpty() ? "" : gap.get(gap.size() - 1);
    List<String> cited = Landmarks.tablesCited(above);
    String title = isTitle(above) ? above.replaceFirst("^#+ ", "") : clause.text();
    return new Landmarks.Label(
        cited.size() == 1 ? cited.get(0) : "", title.isEmpty() ? name : title);
  }

  private static boolean isTitle(String line) {
    return !line.isEmpty() && line.length() <= LONGEST_TITLE && !line.matches(".*[.:;]");
  }

  private boolean goesOn() {
    return open != null
        && gap.size() <= LONGEST_BREAK
        && (caption == null || caption.number().equals(open.caption().number()));
  }

  private void text(String text, int index) {
    if (text.isEmpty() || Landmarks.isContinuation(text) || Document.isTitleLine(text)) {
      return;
    }
    if (text.matches("Value|Remarks?") && !found.isEmpty()) {
      found.get(found.size() - 1).missColumn(text);
    }
    Optional<Landmarks.Label> title = Landmarks.caption(text);
    Optional<Landmarks.Label> heading = Landmarks.clause(text);
    if (title.isPresent()) {
      caption(title.get(), index);
    } else if (heading.isPresent() || (text.startsWith("#") && !isSheetComment(text))) {
      Landmarks.Label plain = new Landmarks.Label("", text.replaceFirst("^#+ ?", ""));
      clause = heading.orElse(plain);
      open = null;
      caption = null;
      gap.clear();
    } else if (clause.text().isEmpty() && !clause.number().isEmpty()) {
      clause = new Landmarks.Label(clause.number(), text);
    } else if (open == null || !gap.isEmpty() || caption != null || !open.addNote(text)) {
      Matcher see = SEE.matcher(text);
      if (open == null && gap.isEmpty() && see.matches()) {
        synonyms.put(clause.text(), see.group(1));
      }
      if (open != null && STRAY_ROW.matcher(text).matches()) {
        open.addTableFlaw("this line after the table looks like one of its rows: " + text);
      }
      gap.add(text);
    }
  }

  /** Such as "# Exported: Monday", between a caption and its header. */
  private boolean isSheetComment(String text) {
    return caption != null && text.matches("# ?\\w+: .*");
  }

  private void caption(Landmarks.Label title, int index) {
    if (PROMISING.matcher(title.text()).matches()) {
      captionsSeen.add(
          new DocumentTable(
              blocks.get(index).line(), title, clause, Set.of(), List.of(), Map.of(), List.of()));
    }
    if (open != null
        && gap.isEmpty()
        && open.caption().equals(Landmarks.Label.NONE)
        && isBelow(title, index)) {
      open.entitle(title);
      open = null;
    } else if (open == null
        || !title.number().equals(open.caption().number())
        || headerFollows(index)) {
      caption = title;
    }
    gap.clear();
  }

  /** Between two tables, a caption is the upper one's only if the lower one has its own below. */
  private boolean isBelow(Landmarks.Label title, int index) {
    if (!headerFollows(index)) {
      return true;
    }
    Block last = blocks.get(blocks.size() - 1);
    return last instanceof Block.Text text
        && Landmarks.caption(text.text()).filter(other -> !other.equals(title)).isPresent();
  }

  private boolean headerFollows(int index) {
    return next(index)
        .filter(block -> block instanceof Block.Cells row && Header.of(row.cells()).isPresent())
        .isPresent();
  }

  private Optional<Block> next(int index) {
    return blocks.subList(index + 1, blocks.size()).stream()
        .filter(
            block ->
                block instanceof Block.Cells row
                    ? !row.filled().isEmpty()
                    : !(block instanceof Block.Text text && text.text().isEmpty()))
        .findFirst();
  }
}
