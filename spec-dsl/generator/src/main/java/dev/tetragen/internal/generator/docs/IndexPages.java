package dev.tetragen.internal.generator.docs;

import dev.tetragen.internal.language.model.*;
import dev.tetragen.internal.language.model.Abstraction;
import dev.tetragen.internal.language.model.Formula;
import dev.tetragen.internal.language.model.QualifiedName;
import dev.tetragen.internal.language.model.Spec;
import dev.tetragen.internal.language.source.Notes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** The pages that lead to all others: by spec, and by name. */
final class IndexPages {

  private static final List<String> GUIDE =
      List.of(
          """
          Lengths are in bits, and the most significant bit comes first. An element of type 1 has a \
          fixed place. One of type 2 follows a P-bit that says if it is there. One of type 3 or 4 \
          follows an M-bit, an identifier and a length, which its own length leaves out. An O-bit \
          says whether any of these follow.\
          """,
          """
          `M` is mandatory, `O` is optional, and `C` is conditional: the remark says on what.\
          """,
          """
          Below a table, its rows stand in wire order. A dashed box is not always there, and a grey \
          one is no field. An `x` is a bit of any value. A box has an offset if that is the same in \
          every PDU.\
          """);

  private record Entry(QualifiedName name, String kind, Tag link) {}

  private IndexPages() {}

  static Page specs(Site site) {
    Page page = new Page(DocsBackend.INDEX, "Reference", "").add(Tag.of("h1", "Reference"));
    List<Tag> imported = rows(site, false);
    return page.add(Html.rows(rows(site, true)).styled("specs"))
        .section(
            "Imported",
            imported.isEmpty() ? imported : List.of(Html.rows(imported).styled("specs")))
        .section(
            "How to read the tables", GUIDE.stream().map(text -> Html.prose("p", text)).toList());
  }

  private static List<Tag> rows(Site site, boolean named) {
    return site.specs().stream()
        .filter(spec -> spec.named() == named)
        .map(spec -> row(site, spec))
        .toList();
  }

  private static Tag row(Site site, Spec spec) {
    List<Tag> details =
        new ArrayList<>(Html.documentation(spec.notes()).stream().limit(1).toList());
    spec.notes().texts(Notes.Kind.REF).forEach(ref -> details.add(Html.hint("Source: " + ref)));
    details.addAll(
        Page.related(
            "Processes:", spec.processes().stream().map(each -> site.link(each.name())).toList()));
    details.addAll(
        Page.related(
            "Systems:", spec.systems().stream().map(each -> site.link(each.name())).toList()));
    Tag name = Tag.of("span", Tag.of("b", site.linkToSpec(spec.name())));
    if (!spec.notes().texts(Notes.Kind.PROVISIONAL).isEmpty()) {
      name.add(" ").add(Page.badge(Notes.Kind.PROVISIONAL));
    }
    return Html.row(name, details);
  }

  static Page names(Site site) {
    List<Entry> entries = new ArrayList<>();
    for (Spec spec : site.specs()) {
      spec.types()
          .forEach(
              type ->
                  entries.add(new Entry(type.name(), Category.of(type).word(), site.link(type))));
      spec.processes()
          .forEach(each -> entries.add(new Entry(each.name(), "process", site.link(each.name()))));
      spec.monitors()
          .forEach(each -> entries.add(new Entry(each.name(), "monitor", site.link(each.name()))));
      spec.systems()
          .forEach(each -> entries.add(new Entry(each.name(), "system", site.link(each.name()))));
      for (Formula each : spec.formulas()) {
        String kind = each.parameters().isPresent() ? "function" : "constant";
        entries.add(new Entry(each.name(), kind, site.linkInSpec(each.name())));
      }
      for (Abstraction each : spec.abstractions()) {
        String kind = each.isSystem() ? "abstract system" : "abstract process";
        entries.add(new Entry(each.name(), kind, site.linkInSpec(each.name())));
      }
    }
    entries.sort(
        Comparator.comparing(entry -> entry.name().simple(), String.CASE_INSENSITIVE_ORDER));
    Map<String, List<Tag>> byLetter = new TreeMap<>();
    for (Entry entry : entries) {
      String letter = entry.name().simple().substring(0, 1).toUpperCase(Locale.ROOT);
      Tag facts = Tag.of("span", entry.kind() + ", " + entry.name().namespace()).styled("hint");
      byLetter
          .computeIfAbsent(letter, key -> new ArrayList<>())
          .add(Tag.of("li", entry.link()).add(" ").add(facts));
    }
    Page page = new Page(Site.NAMES, "Names", "").add(Tag.of("h1", "Names"));
    page.add(
        Page.listed(
            "p", byLetter.keySet().stream().map(letter -> Html.link(letter, letter)).toList()));
    byLetter.forEach(
        (letter, items) ->
            page.add(Tag.of("h2", letter).with("id", letter))
                .add(new Tag("ul").styled("names").addLines(items)));
    return page;
  }
}
