package dev.tetragen.internal.generator.docs;

import dev.tetragen.internal.language.interpret.ExprText;
import dev.tetragen.internal.language.model.*;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.Spec;
import dev.tetragen.internal.language.source.Notes;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The page of a process or a monitor. */
record ProcessPage(Site site, ProcessDef process, Page page, String kind) {

  static Page of(Site site, Spec spec, ProcessDef process) {
    return of(site, spec, process, "process");
  }

  static Page of(Site site, Spec spec, MonitorDef monitor) {
    Page page = of(site, spec, monitor.process(), "monitor");
    ProcessPage writer = new ProcessPage(site, monitor.process(), page, "monitor");
    return page.section("Claims", Html.rows(monitor.claims(), writer::claim));
  }

  private static Page of(Site site, Spec spec, ProcessDef process, String kind) {
    Page page = new Page(site.fileOf(process.name()), process.name().toString(), spec.name());
    new ProcessPage(site, process, page, kind).fill();
    return page;
  }

  /** Links to a member of the process on this page. */
  static Tag link(String kind, String name) {
    return Html.link(kind + "-" + name, name);
  }

  private void fill() {
    String name = process.name().simple();
    RuleTables tables = new RuleTables(site, page, process);
    List<Tag> systems = site.uses().systems(process).stream().map(site::link).toList();
    page.add(Tag.of("h1", name))
        .add(
            Tag.of("p", "A " + kind + " of ")
                .add(site.linkToSpec(process.name().namespace()))
                .add(" ")
                .add(Html.place(process.position())))
        .add(page.notes(process.notes(), "", name))
        .add(
            Page.related(
                "Extends", process.ancestors().stream().map(site::linkToAncestor).toList()))
        .add(
            Page.related(
                "Extended by",
                site.uses().descendants(process.name()).stream().map(site::link).toList()))
        .add(Page.related("Checked in", systems))
        .section(
            "States",
            List.of(
                Html.hint(
                    "The dot marks the start. An arrow lists the inputs that can lead to another"
                        + " state."),
                Tag.of("figure", StateDiagram.changesOf(process)),
                Html.rows(process.states().stream().map(this::state).toList())))
        .section("Inputs", tables.grid())
        .section("Rules", tables.rules())
        .section("Procedures", Html.rows(process.procedures(), this::procedure))
        .section("Ports", Html.rows(process.ports(), this::port))
        .section("Timers", Html.rows(process.timers(), this::timer))
        .section("Parameters", Html.rows(process.parameters(), this::parameter))
        .section("Variables", Html.rows(process.variables(), this::variable))
        .section("Hooks", Html.rows(process.hooks(), this::hook));
  }

  private Tag member(String kind, String name, Notes notes, List<Tag> facts) {
    String anchor = kind + "-" + name;
    List<Tag> details = page.notes(notes, anchor, process.name().simple() + "." + name);
    details.addAll(facts);
    return Html.row(Tag.of("b", name), details).with("id", anchor);
  }

  private static Tag source(Tag text) {
    return Tag.of("div", text).styled("source");
  }

  private Tag state(ProcessDef.State state) {
    boolean start = state.name().equals(process.start());
    return member(
        "state",
        state.name(),
        state.notes(),
        start ? List.of(Html.hint("The start state.")) : List.of());
  }

  private Tag claim(SystemDef.Claim claim) {
    return member(
        "claim",
        claim.id().name(),
        claim.notes(),
        List.of(
            source(Tag.of("span", claim.id().kind().keyword() + ": " + SystemText.claim(claim)))));
  }

  private Tag procedure(ProcessDef.Procedure procedure) {
    Tag body = new Tag("div").styled("block").add(new ActionText(site).block(procedure.body()));
    Tag head =
        site.signature(
            "procedure", procedure.name(), Optional.of(procedure.parameters()), Optional.empty());
    return member(
        "procedure", procedure.name(), procedure.notes(), List.of(source(head).add(body)));
  }

  private Tag port(ProcessDef.PortDef port) {
    List<Tag> facts = new ArrayList<>();
    port.peers()
        .ifPresent(
            peers -> facts.add(Html.hint("One for each peer, from 0 to " + (peers - 1) + ".")));
    facts.addAll(Page.related("Takes", port.inputs().stream().map(site::link).toList()));
    facts.addAll(
        Page.related(
            "Sends",
            port.outputs().stream()
                .filter(each -> !port.optionalOutputs().contains(each))
                .map(site::link)
                .toList()));
    facts.addAll(
        Page.related(
            "Sends, if the peer takes it",
            port.optionalOutputs().stream().map(site::link).toList()));
    return member("port", port.name(), port.notes(), facts);
  }

  private Tag timer(ProcessDef.TimerDef timer) {
    Duration time = timer.duration();
    String text = time.toMillisPart() == 0 ? time.toSeconds() + " s" : time.toMillis() + " ms";
    return member("timer", timer.name(), timer.notes(), List.of(source(Tag.of("span", text))));
  }

  private Tag parameter(Field field) {
    return member(
        "parameter",
        field.name(),
        field.notes(),
        List.of(source(site.type(field.type())).add(Site.defaultOf(field.defaultValue()))));
  }

  private Tag variable(ProcessDef.Variable variable) {
    Field field = variable.field();
    Tag text = source(site.type(field.type())).add(" = " + ExprText.of(variable.initial()));
    return member("variable", field.name(), field.notes(), List.of(text));
  }

  private Tag hook(ProcessDef.Hook hook) {
    String keyword = hook.result().isPresent() ? "ask" : "task";
    Tag text = site.signature(keyword, hook.name(), Optional.of(hook.parameters()), hook.result());
    text.add(
        hook.hasDefault() ? " default " + hook.defaultAnswer().map(ExprText::of).orElse("{}") : "");
    return member("hook", hook.name(), hook.notes(), List.of(source(text)));
  }
}
