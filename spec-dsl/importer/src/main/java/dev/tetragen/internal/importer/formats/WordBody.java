package dev.tetragen.internal.importer.formats;

import static java.util.stream.Collectors.joining;

import dev.tetragen.internal.importer.Block;
import dev.tetragen.internal.importer.Header;
import dev.tetragen.internal.importer.PlainText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.w3c.dom.Node;

/**
 * Reads the paragraphs and tables of a Word document, with its tracked changes accepted.
 *
 * <p>It walks the XML, since POI's own paragraphs and rows leave out what stands in a content
 * control, and keep what was deleted.
 */
final class WordBody {
  /** Elements whose text is not in the document as it reads. */
  private static final Set<String> UNSEEN =
      Set.of(
          "del",
          "moveFrom",
          "pPr",
          "rPr",
          "instrText",
          "drawing",
          "pict",
          "object",
          "AlternateContent");

  private static final Set<String> WRAPPERS =
      Set.of("sdt", "sdtContent", "customXml", "ins", "moveTo");
  private static final int WIDEST_SPAN = 64;

  private final List<Block> blocks = new ArrayList<>();

  /** For each column of the grid, the cell of the last header row that covers it. */
  private List<Integer> headerCells = List.of();

  private WordBody() {}

  static List<Block> blocks(Node body) {
    WordBody reader = new WordBody();
    reader.addContents(body);
    return reader.blocks;
  }

  private void addContents(Node container) {
    StringBuilder paragraph = new StringBuilder();
    for (Node child : children(container)) {
      if (is(child, "tbl")) {
        headerCells = List.of();
        children(child).stream()
            .filter(row -> is(row, "tr") && find(row, "trPr", "del").isEmpty())
            .forEach(this::addRow);
      } else if (is(child, "p")) {
        paragraph.append(text(child));
        if (!joinsNext(child)) {
          boolean heading =
              value(child, "pPr", "pStyle")
                  .filter(style -> style.matches("(?i)heading ?\\d"))
                  .isPresent();
          if (!paragraph.toString().isBlank()) {
            blocks.add(new Block.Text(0, (heading ? "# " : "") + paragraph));
          }
          paragraph.setLength(0);
        }
      }
    }
  }

  private void addRow(Node row) {
    List<Node> cells =
        children(row).stream()
            .filter(cell -> is(cell, "tc") && find(cell, "tcPr", "cellDel").isEmpty())
            .toList();
    if (cells.stream()
        .anyMatch(cell -> children(cell).stream().anyMatch(child -> is(child, "tbl")))) {
      // A table that holds a table is only a frame, as on a change request's form.
      cells.forEach(this::addContents);
      return;
    }
    List<String> texts = new ArrayList<>();
    List<Integer> starts = new ArrayList<>();
    List<Integer> covering =
        new ArrayList<>(Collections.nCopies(number(row, 0, "trPr", "gridBefore"), 0));
    for (Node cell : cells) {
      starts.add(covering.size());
      covering.addAll(
          Collections.nCopies(Math.max(1, number(cell, 1, "tcPr", "gridSpan")), texts.size()));
      texts.add(cellText(cell));
    }
    Block.Cells plain = new Block.Cells(0, texts, false);
    if (Header.of(plain.cells()).isPresent()) {
      headerCells = covering;
    }
    blocks.add(
        headerCells.isEmpty() || texts.size() == headerCells.get(headerCells.size() - 1) + 1
            ? plain
            : underHeader(texts, starts));
  }

  /**
   * Word gives ragged rows slivers of columns, so only a row with merged cells goes by the grid.
   */
  private Block underHeader(List<String> texts, List<Integer> starts) {
    List<String> cells =
        new ArrayList<>(Collections.nCopies(headerCells.get(headerCells.size() - 1) + 1, ""));
    for (int index = 0; index < texts.size(); index++) {
      int column = headerCells.get(Math.min(starts.get(index), headerCells.size() - 1));
      String both = cells.get(column) + " " + texts.get(index);
      String words = both.replace(Block.MERGED_UP, "");
      cells.set(column, words.isBlank() && !words.equals(both) ? Block.MERGED_UP : words);
    }
    return new Block.Cells(0, cells, false);
  }

  private static String cellText(Node cell) {
    if (find(cell, "tcPr", "vMerge").isPresent()
        && !value(cell, "tcPr", "vMerge").equals(Optional.of("restart"))) {
      return Block.MERGED_UP;
    }
    return children(cell).stream()
        .filter(child -> is(child, "p"))
        .map(paragraph -> text(paragraph) + (joinsNext(paragraph) ? "" : " "))
        .collect(joining());
  }

  private static boolean joinsNext(Node paragraph) {
    return find(paragraph, "pPr", "rPr", "del").isPresent()
        || find(paragraph, "pPr", "rPr", "moveFrom").isPresent();
  }

  private static String text(Node node) {
    String name = Objects.toString(node.getLocalName(), "");
    if (UNSEEN.contains(name) || (is(node, "r") && isHiddenOrStruck(node))) {
      return "";
    }
    StringBuilder text = new StringBuilder();
    for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
      text.append(
          child.getNodeType() == Node.TEXT_NODE && name.equals("t")
              ? child.getNodeValue()
              : text(child));
    }
    return switch (name) {
      case "tab", "br", "cr" -> " ";
      case "noBreakHyphen" -> "-";
      case "r" -> {
        String height = value(node, "rPr", "vertAlign").orElse("");
        boolean lowered =
            height.equals("subscript") || value(node, "rPr", "position").orElse("").startsWith("-");
        // A footnote mark must not become a further digit of the number before it.
        yield lowered
            ? PlainText.subscript(text.toString())
            : height.equals("superscript") ? "(" + text + ")" : text.toString();
      }
      default -> text.toString();
    };
  }

  /** Without change tracking, an editor strikes a deletion through. */
  private static boolean isHiddenOrStruck(Node run) {
    return Stream.of("vanish", "strike", "dstrike")
        .anyMatch(
            mark ->
                find(run, "rPr", mark).isPresent()
                    && !value(run, "rPr", mark).orElse("").matches("0|false|off"));
  }

  /** Returns the child elements, with those of content controls and insertions in their place. */
  private static List<Node> children(Node parent) {
    List<Node> children = new ArrayList<>();
    for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child.getNodeType() == Node.ELEMENT_NODE) {
        children.addAll(WRAPPERS.contains(child.getLocalName()) ? children(child) : List.of(child));
      }
    }
    return children;
  }

  private static boolean is(Node node, String name) {
    return name.equals(node.getLocalName());
  }

  private static Optional<Node> find(Node from, String... path) {
    Optional<Node> found = Optional.of(from);
    for (String name : path) {
      found =
          found.flatMap(
              node -> children(node).stream().filter(child -> is(child, name)).findFirst());
    }
    return found;
  }

  private static Optional<String> value(Node from, String... path) {
    return find(from, path)
        .map(node -> node.getAttributes().getNamedItemNS(node.getNamespaceURI(), "val"))
        .map(Node::getNodeValue);
  }

  private static int number(Node from, int otherwise, String... path) {
    return value(from, path)
        .filter(text -> text.matches("\\d{1,4}"))
        .map(text -> Math.min(Integer.parseInt(text), WIDEST_SPAN))
        .orElse(otherwise);
  }
}
