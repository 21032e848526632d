package dev.tetragen.internal.generator.docs;

import dev.tetragen.internal.language.interpret.ValueText;
import dev.tetragen.internal.language.model.*;
import dev.tetragen.internal.language.model.FindingId;
import dev.tetragen.internal.language.model.Spec;
import dev.tetragen.internal.language.model.SystemDef;
import java.util.ArrayList;
import java.util.List;

/** The page of a system: what is claimed, and of what. The checker's report has the verdicts. */
record SystemPage(Site site, SystemDef system, Page page) {

  static Page of(Site site, Spec spec, SystemDef system) {
    Page page = new Page(site.fileOf(system.name()), system.name().toString(), spec.name());
    new SystemPage(site, system, page).fill();
    return page;
  }

  private void fill() {
    String name = system.name().simple();
    page.add(Tag.of("h1", name))
        .add(
            Tag.of("p", "A system of ")
                .add(site.linkToSpec(system.name().namespace()))
                .add(" ")
                .add(Html.place(system.position())))
        .add(page.notes(system.notes(), "", name))
        .add(Page.related("Extends", system.bases().stream().map(this::basis).toList()))
        .section("Instances", system.instances().stream().map(this::instance).toList())
        .section(
            "Queues",
            system.channels().stream()
                .filter(each -> !each.isUrgent())
                .map(SystemText::queue)
                .toList())
        .section("Environment", system.offers().stream().map(SystemText::offer).toList())
        .section("Monitors", system.watches().stream().map(SystemText::watch).toList())
        .section("Claims", claims())
        .section("Known findings", expected());
  }

  private Tag basis(SystemDef.Basis basis) {
    return Tag.of("code", site.linkInSpec(basis.name()))
        .add(
            basis.arguments().isEmpty()
                ? ""
                : ValueText.call("", basis.parameters(), basis.arguments()));
  }

  private Tag instance(SystemDef.Instance instance) {
    return SystemText.instance(instance, site.link(instance.process().name()));
  }

  private List<Tag> claims() {
    List<Tag> rows = new ArrayList<>(system.claims().stream().map(this::claim).toList());
    for (FindingId.Kind kind : List.of(FindingId.Kind.UNEXPECTED, FindingId.Kind.RANGE)) {
      rows.add(
          Html.row(Tag.of("span", kind.keyword()), List.of(Html.hint(SystemText.meaning(kind)))));
    }
    return List.of(
        Html.hint("This page does not say whether they hold: `tetragen check` does."),
        Html.rows(rows));
  }

  private Tag claim(SystemDef.Claim claim) {
    FindingId id = claim.id();
    String anchor = "claim-" + id.name();
    Tag name = Tag.of("p", Tag.of("b", id.name())).add(" ");
    if (system.expected().contains(id)) {
      name.add(Html.badge("erratum", "known to fail"));
    }
    List<Tag> details = new ArrayList<>(List.of(name));
    details.add(Tag.of("p", Tag.of("code", SystemText.claim(claim))));
    details.addAll(page.notes(claim.notes(), anchor, system.name().simple() + "." + id.name()));
    details.add(Html.hint(SystemText.meaning(id.kind())));
    return Html.row(Tag.of("span", id.kind().keyword()), details).with("id", anchor);
  }

  private List<Tag> expected() {
    List<Tag> rows =
        system.expected().stream()
            .map(
                id ->
                    Html.row(Tag.of("span", id.kind().keyword()), List.of(Tag.of("p", id.name()))))
            .toList();
    return rows.isEmpty()
        ? rows
        : List.of(Html.hint(SystemText.meaning(FindingId.Kind.EXPECTATION)), Html.rows(rows));
  }
}
