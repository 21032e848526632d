package dev.tetragen.internal.importer.text;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import dev.tetragen.internal.importer.Document;
import dev.tetragen.internal.importer.Landmarks;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Takes out what a page repeats at its head and foot, which would cut a table in two. */
final class Pages {
  private static final Pattern FURNITURE =
      Pattern.compile("ETSI|(?i:page \\d+( of \\d+)?)|<!--.*-->");

  /** So many lines at either end of a page may be furniture. */
  private static final int MARGIN = 2;

  private Pages() {}

  /** Returns the lines; a document's own number is moved to the front. */
  static List<TextLine> linesOf(String text) {
    List<List<TextLine>> pages = new ArrayList<>(List.of(new ArrayList<>()));
    int number = 0;
    for (String raw : text.lines().toList()) {
      if (raw.contains("\f")) {
        pages.add(new ArrayList<>());
      }
      pages.get(pages.size() - 1).add(new TextLine(++number, raw.replace("\f", "")));
    }
    Set<TextLine> furniture = pages.size() > 1 ? furniture(pages) : Set.of();
    List<TextLine> all = pages.stream().flatMap(List::stream).toList();
    List<TextLine> lines = new ArrayList<>();
    all.stream().filter(line -> Document.isTitleLine(line.text())).limit(1).forEach(lines::add);
    all.stream()
        .filter(
            line ->
                !furniture.contains(line)
                    && !FURNITURE.matcher(line.text()).matches()
                    && !Document.isTitleLine(line.text()))
        .forEach(lines::add);
    return lines;
  }

  /**
   * Finds page numbers, and lines that open or close some pages and stand once on most. Without a
   * layout, they may stand anywhere on the other pages.
   */
  private static Set<TextLine> furniture(List<List<TextLine>> pages) {
    Map<String, List<TextLine>> alike = new HashMap<>();
    Map<String, Integer> inMargin = new HashMap<>();
    int printed = 0;
    for (int page = 0; page < pages.size(); page++) {
      int number = page;
      List<TextLine> lines = pages.get(page).stream().filter(line -> !line.isBlank()).toList();
      Set<TextLine> margins = new HashSet<>(lines.subList(0, Math.min(MARGIN, lines.size())));
      margins.addAll(lines.subList(Math.max(0, lines.size() - MARGIN), lines.size()));
      printed += lines.isEmpty() ? 0 : 1;
      lines.stream()
          .filter(Pages::mayBeFurniture)
          .collect(groupingBy(line -> shape(line, number)))
          .forEach(
              (shape, same) -> {
                Optional<TextLine> atEdge = same.stream().filter(margins::contains).findFirst();
                atEdge.ifPresent(line -> inMargin.merge(shape, 1, Integer::sum));
                if (atEdge.isPresent() || same.size() == 1) {
                  alike
                      .computeIfAbsent(shape, key -> new ArrayList<>())
                      .add(atEdge.orElse(same.get(0)));
                }
              });
    }
    int most = Math.max(2, printed * 3 / 4);
    return alike.entrySet().stream()
        .filter(
            shape ->
                shape.getValue().size() >= most
                    && inMargin.getOrDefault(shape.getKey(), 0) >= Math.max(2, most / 3))
        .flatMap(shape -> shape.getValue().stream())
        .collect(toSet());
  }

  private static String shape(TextLine line, int page) {
    return line.text().matches("\\d{1,4}")
        ? "page " + (Integer.parseInt(line.text()) - page)
        : line.text().replaceAll("\\d+", "0");
  }

  private static boolean mayBeFurniture(TextLine line) {
    String text = line.text();
    return text.matches("\\d{1,4}")
        || (text.length() > 3
            && !text.matches("[01]+[2₂]?( .*)?|(?i:reserved|(see )?notes?\\b.*)")
            && !text.matches(".*(\\|.*|\\d [COM]\\b.*)")
            && Landmarks.caption(text).isEmpty()
            && Landmarks.clause(text).isEmpty()
            && Landmarks.note(text).isEmpty()
            && Heading.in(line.raw()).isEmpty());
  }
}
