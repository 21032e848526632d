package dev.tetragen.internal.generator.docs;

import static java.util.stream.Collectors.joining;

import dev.tetragen.internal.language.interpret.ExprText;
import dev.tetragen.internal.language.model.*;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.Spec;
import dev.tetragen.internal.language.source.Notes;
import dev.tetragen.internal.language.source.Position;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The page of a process or a monitor. */
record ProcessPage(Site site, ProcessDef process, Page page, String kind) {

  static Page of(Site site, Spec spec, ProcessDef process) {
    return of(site, spec, process, process.block().isPresent() ? "block" : "process");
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
        .section(
            "Members",
            Html.rows(process.block().map(BlockDef::wirings).orElse(List.of()), this::part))
        .section(
            "After a restart",
            process
                .block()
                .flatMap(BlockDef::afterRestart)
                .map(handler -> handler("after restart", handler))
                .orElse(List.of()))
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

  private Tag part(BlockDef.Wiring wiring) {
    MemberDef part = wiring.member();
    Tag head =
        site.signature(
                part.isPool() ? "pool" : "member",
                part.name(),
                Optional.of(part.keys()).filter(any -> part.isPool()),
                Optional.empty())
            .add(" : ")
            .add(site.link(part.process().name()))
            .add(
                part.isPool()
                    ? " at most " + part.limit()
                    : part.arguments().stream().map(ExprText::of).collect(joining(", ", "(", ")")))
            .add(" queue " + part.queue());
    List<Tag> facts = new ArrayList<>(List.of(source(head)));
    wiring
        .services()
        .forEach(
            (hook, service) -> {
              ActionText text = new ActionText(site);
              List<Tag> lines = new ArrayList<>(text.block(service.procedure().body()));
              service.answer().ifPresent(value -> lines.add(text.answer(value)));
              facts.addAll(
                  handler(
                      (service.answer().isPresent() ? "answer " : "task ") + hook,
                      service.procedure(),
                      lines));
            });
    // The outputs that the same rules take have the same text.
    Map<List<Object>, List<BlockDef.Relay>> alike = new LinkedHashMap<>();
    for (BlockDef.Relay relay : wiring.relays()) {
      List<Position> text =
          Stmt.walk(relay.procedure().body()).map(Stmt::position).distinct().toList();
      alike
          .computeIfAbsent(
              List.of(relay.port().name(), relay.address(), text), key -> new ArrayList<>())
          .add(relay);
    }
    for (List<BlockDef.Relay> relays : alike.values()) {
      BlockDef.Relay first = relays.get(0);
      String messages =
          relays.stream().map(each -> each.message().toString()).collect(joining(", "));
      String address = first.address() == Address.GROUP ? " " + first.address() : "";
      facts.addAll(
          handler("on " + messages + " via " + first.port().name() + address, first.procedure()));
    }
    wiring
        .after()
        .forEach(
            (occasion, each) ->
                facts.addAll(handler("after " + occasion.name().toLowerCase(Locale.ROOT), each)));
    return member("member", part.name(), part.notes(), facts);
  }

  private List<Tag> handler(String head, ProcessDef.Procedure handler) {
    return handler(head, handler, new ActionText(site).block(handler.body()));
  }

  private List<Tag> handler(String head, ProcessDef.Procedure handler, List<Tag> lines) {
    List<Tag> parts = new ArrayList<>(Html.notes(handler.notes()));
    parts.add(
        0, source(Tag.of("div", Tag.of("b", head))).add(new Tag("div").styled("block").add(lines)));
    return parts;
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
    boolean durable = process.block().filter(block -> block.durable().contains(field)).isPresent();
    return member(
        "variable",
        field.name(),
        field.notes(),
        durable ? List.of(text, Html.hint("It is durable: a restart keeps it.")) : List.of(text));
  }

  private Tag hook(ProcessDef.Hook hook) {
    String keyword = hook.result().isPresent() ? "ask" : "task";
    Tag text = site.signature(keyword, hook.name(), Optional.of(hook.parameters()), hook.result());
    text.add(
        hook.hasDefault() ? " default " + hook.defaultAnswer().map(ExprText::of).orElse("{}") : "");
    return member("hook", hook.name(), hook.notes(), List.of(source(text)));
  }
}
