package dev.tetragen.internal.generator.docs;

import dev.tetragen.internal.language.interpret.ExprText;
import dev.tetragen.internal.language.model.*;
import dev.tetragen.internal.language.model.Abstraction;
import dev.tetragen.internal.language.model.Formula;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.QualifiedName;
import dev.tetragen.internal.language.model.Spec;
import dev.tetragen.internal.language.source.Notes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The page of a spec: its contents, then each declaration that has no page of its own. */
record SpecPage(Site site, Spec spec, Page page) {

  static Page of(Site site, Spec spec) {
    Page page = new Page(site.fileOfSpec(spec.name()), spec.name(), spec.name());
    new SpecPage(site, spec, page).fill();
    return page;
  }

  private void fill() {
    page.add(Tag.of("h1", spec.name()))
        .add(page.notes(spec.notes(), "", "The whole spec"))
        .add(Page.related("Imports", spec.imports().stream().map(site::linkToSpec).toList()))
        .add(contents());
    for (Category category : Category.values()) {
      page.section(category.heading(), typesOf(category).stream().map(this::article).toList());
    }
    page.section("Constants", Html.rows(formulas(false), this::formula))
        .section("Functions", Html.rows(formulas(true), this::formula))
        .section(
            "Abstract processes and systems", Html.rows(spec.abstractions(), this::abstraction));
  }

  private List<Formula> formulas(boolean functions) {
    return spec.formulas().stream()
        .filter(each -> each.parameters().isPresent() == functions)
        .toList();
  }

  private Tag row(QualifiedName name, Notes notes, List<Tag> facts) {
    List<Tag> details = page.notes(notes, name.simple(), name.simple());
    details.addAll(facts);
    return Html.row(Tag.of("b", name.simple()), details).with("id", name.simple());
  }

  private Tag formula(Formula formula) {
    String keyword = formula.parameters().isPresent() ? "function" : "const";
    Tag text =
        site.signature(keyword, formula.name().simple(), formula.parameters(), formula.type())
            .add(" = " + ExprText.of(formula.body()));
    return row(formula.name(), formula.notes(), List.of(Tag.of("div", text).styled("source")));
  }

  private Tag abstraction(Abstraction abstraction) {
    String kind = abstraction.isSystem() ? "system" : "process";
    List<Tag> extenders = links(site.uses().descendants(abstraction.name()));
    return row(
        abstraction.name(),
        abstraction.notes(),
        extenders.isEmpty()
            ? List.of(Html.hint("An abstract " + kind + ", which nothing here extends."))
            : Page.related("An abstract " + kind + ". Its items are on the pages of", extenders));
  }

  private List<NamedType> typesOf(Category category) {
    return spec.types().stream().filter(type -> Category.of(type) == category).toList();
  }

  private Tag contents() {
    List<Tag> rows = new ArrayList<>();
    entry(
        rows, "Processes", spec.processes().stream().map(each -> site.link(each.name())).toList());
    entry(rows, "Monitors", spec.monitors().stream().map(each -> site.link(each.name())).toList());
    entry(rows, "Systems", spec.systems().stream().map(each -> site.link(each.name())).toList());
    for (Category category : Category.values()) {
      entry(rows, category.heading(), typesOf(category).stream().map(site::link).toList());
    }
    entry(
        rows,
        "Constants",
        formulas(false).stream().map(each -> site.linkInSpec(each.name())).toList());
    entry(
        rows,
        "Functions",
        formulas(true).stream().map(each -> site.linkInSpec(each.name())).toList());
    entry(
        rows,
        "Abstract",
        spec.abstractions().stream().map(each -> site.linkInSpec(each.name())).toList());
    return Html.rows(rows);
  }

  private static void entry(List<Tag> rows, String heading, List<Tag> links) {
    if (!links.isEmpty()) {
      rows.add(Html.row(Tag.of("b", heading), List.of(Page.listed("p", links))));
    }
  }

  private Tag article(NamedType type) {
    String name = type.name().simple();
    Category category = Category.of(type);
    String facts =
        category.word() + (category == Category.SIGNAL ? "" : ", " + site.sizes().of(type));
    Tag heading =
        Tag.of("h3", Html.link(name, name))
            .add(" ")
            .add(Tag.of("span", facts).styled("hint"))
            .add(" ")
            .add(Html.place(type.position()));
    Uses uses = site.uses();
    return Tag.of("article", heading)
        .with("id", name)
        .add(page.notes(type.notes(), name, name))
        .addLines(new TypeSections(site, page).of(type))
        .add(Page.related("Part of", bySpec(uses.holders(type))))
        .add(Page.related("Sent by", links(uses.senders(type))))
        .add(Page.related("Taken by", links(uses.takers(type))));
  }

  /** Specs may use the same names, so the types of another one are listed with its name. */
  private List<Tag> bySpec(Set<NamedType> types) {
    Map<String, List<Tag>> links = new TreeMap<>();
    for (NamedType type : types) {
      String other = type.name().namespace().equals(spec.name()) ? "" : type.name().namespace();
      links.computeIfAbsent(other, key -> new ArrayList<>()).add(site.link(type));
    }
    return links.entrySet().stream()
        .map(
            each ->
                Page.listed("span", each.getValue())
                    .add(each.getKey().isEmpty() ? "" : " (" + each.getKey() + ")"))
        .toList();
  }

  private List<Tag> links(Set<QualifiedName> processes) {
    return processes.stream().map(site::link).toList();
  }
}
