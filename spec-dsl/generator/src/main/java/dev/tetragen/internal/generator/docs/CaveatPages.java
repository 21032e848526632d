package dev.tetragen.internal.generator.docs;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.tetragen.internal.language.source.Notes;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The pages that gather every erratum and every provisional choice. */
final class CaveatPages {

  private CaveatPages() {}

  static Page errata(List<Page.Caveat> caveats) {
    String meaning = "Where the cited text is wrong or unclear, and which reading the spec takes.";
    return page(Site.ERRATA, "Errata", meaning, only(Notes.Kind.ERRATUM, caveats));
  }

  static Page provisional(List<Page.Caveat> caveats) {
    String meaning = "The specs' own choices, where no standard gives one.";
    return page(
        Site.PROVISIONAL, "Provisional parts", meaning, only(Notes.Kind.PROVISIONAL, caveats));
  }

  private static List<Page.Caveat> only(Notes.Kind kind, List<Page.Caveat> caveats) {
    return caveats.stream().filter(caveat -> caveat.note().kind() == kind).distinct().toList();
  }

  private static Page page(String file, String title, String meaning, List<Page.Caveat> caveats) {
    Page page = new Page(file, title, "").add(Tag.of("h1", title));
    page.add(Tag.of("p", meaning + (caveats.isEmpty() ? " There are none." : "")));
    grouped(caveats, Page.Caveat::spec)
        .forEach((spec, own) -> page.section(spec, List.of(list(own))));
    return page;
  }

  /** A note on a {@code type} reaches every row of that type, and is listed once. */
  private static Tag list(List<Page.Caveat> caveats) {
    return Html.rows(
            grouped(caveats, caveat -> caveat.note().text()).entrySet().stream()
                .map(
                    entry ->
                        Html.row(
                            subjects(entry.getValue()), List.of(Html.prose("p", entry.getKey()))))
                .toList())
        .styled("caveats");
  }

  private static Tag subjects(List<Page.Caveat> caveats) {
    return Page.listed(
        "span", caveats.stream().map(each -> Site.link(each.address(), each.subject())).toList());
  }

  private static Map<String, List<Page.Caveat>> grouped(
      List<Page.Caveat> caveats, Function<Page.Caveat, String> key) {
    return caveats.stream().collect(groupingBy(key, LinkedHashMap::new, toList()));
  }
}
