package dev.tetragen.internal.generator.docs;

import static dev.tetragen.internal.generator.docs.StackingTable.cell;
import static java.util.Objects.requireNonNull;

import dev.tetragen.internal.language.model.*;
import dev.tetragen.internal.language.model.Input;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.Rule;
import dev.tetragen.internal.language.source.Notes;
import dev.tetragen.internal.language.source.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The rules of a process, numbered by priority, and the grid of inputs and states that leads to
 * them.
 */
final class RuleTables {

  /** Stands for the state that a step starts in; no state can have this name. */
  private static final String SAME = "";

  private final Site site;
  private final Page page;
  private final ProcessDef process;

  /** The model has a rule for each input, where the text may list several in one. */
  private final Map<Position, List<Rule>> written = new LinkedHashMap<>();

  private final Map<Position, Integer> numbers = new HashMap<>();

  RuleTables(Site site, Page page, ProcessDef process) {
    this.site = site;
    this.page = page;
    this.process = process;
    for (Rule rule : process.rules()) {
      written.computeIfAbsent(rule.position(), key -> new ArrayList<>()).add(rule);
      numbers.putIfAbsent(rule.position(), numbers.size() + 1);
    }
  }

  private int number(Rule rule) {
    return requireNonNull(numbers.get(rule.position()));
  }

  private Tag input(Input input) {
    if (input instanceof Input.Received received) {
      return site.link(received.message());
    }
    if (input instanceof Input.Failure failure) {
      return Tag.of("span", Tag.of("i", "failure of ")).add(site.link(failure.message()));
    }
    return input instanceof Input.Expiry
        ? Tag.of("span", ProcessPage.link("timer", input.name())).add(" expires")
        : Tag.of("span", Tag.of("i", "spontaneous ")).add(input.name());
  }

  /** Returns a row for each input that can come, with a column for each state. */
  List<Tag> grid() {
    Tag head = Tag.of("tr", Tag.of("th", "Input"));
    List<List<Rule>> columns = new ArrayList<>();
    for (ProcessDef.State state : process.states()) {
      head.add(Tag.of("th", narrowLink(state.name())));
      columns.add(Transition.rulesIn(process, state.name()));
    }
    List<Input> inputs = new ArrayList<>();
    process
        .ports()
        .forEach(port -> port.inputs().forEach(each -> inputs.add(new Input.Received(each))));
    process.rules().stream()
        .map(Rule::input)
        .filter(Input.Failure.class::isInstance)
        .forEach(inputs::add);
    process.timers().forEach(timer -> inputs.add(new Input.Expiry(timer.name())));
    process.triggers().forEach(name -> inputs.add(new Input.Spontaneous(name)));
    List<Tag> rows = new ArrayList<>();
    for (Input input : inputs.stream().distinct().toList()) {
      Tag row = Tag.of("tr", Tag.of("th", input(input)));
      for (List<Rule> rules : columns) {
        row.add(
            Page.listed(
                "td",
                rules.stream()
                    .filter(rule -> rule.input().equals(input))
                    .map(this::mark)
                    .toList()));
      }
      rows.add(row);
    }
    Tag table = Tag.of("table", Tag.of("thead", head), new Tag("tbody").addLines(rows));
    return rows.isEmpty()
        ? List.of()
        : List.of(
            Html.hint(
                """
                The rules that may take each input, in the order in which they are tried. \
                `?` marks a condition, `i` a rule that ignores and `s` one that saves. \
                A message or an expiry that no rule takes is unexpected.\
                """),
            Tag.of("figure", table.styled("grid")));
  }

  /** The name may break between its words, so that ten states fit side by side. */
  private static Tag narrowLink(String state) {
    Tag link = new Tag("a").with("href", "#state-" + state);
    for (String word : state.split("(?<=[a-z_])(?=[A-Z])", -1)) {
      link.add(word).add(new Tag("wbr"));
    }
    return link;
  }

  private Tag mark(Rule rule) {
    String kind =
        switch (rule.kind()) {
          case ON -> "";
          case IGNORE -> "i";
          case SAVE -> "s";
        };
    return Html.link(
        "rule-" + number(rule),
        number(rule)
            + kind
            + (rule.takesAll() && rule.onlyPeer().isEmpty() && rule.address().isEmpty()
                ? ""
                : "?"));
  }

  List<Tag> rules() {
    StackingTable table =
        new StackingTable("rules", "Rule", "Input", "Action", "Next state", "Clause");
    List<String> states = List.of();
    for (List<Rule> alike : written.values()) {
      if (!alike.get(0).states().equals(states)) {
        states = alike.get(0).states();
        table.group("", List.of(heading(states)));
      }
      add(table, alike);
    }
    return table.shown();
  }

  private Tag heading(List<String> states) {
    return states.size() > 1 && states.size() == process.states().size()
        ? Tag.of("b", "In every state")
        : Tag.of("b", "In ")
            .add(
                Page.listed(
                    "span", states.stream().map(name -> ProcessPage.link("state", name)).toList()));
  }

  private void add(StackingTable table, List<Rule> alike) {
    Rule rule = alike.get(0);
    String anchor = "rule-" + number(rule);
    String subject = process.name().simple() + ", rule " + number(rule);
    ActionText text = new ActionText(site);
    Tag inputs = Page.listed("div", alike.stream().map(each -> input(each.input())).toList());
    rule.binder().ifPresent(binder -> inputs.add(" " + binder.name()));
    rule.carried()
        .ifPresent(
            inner ->
                inputs
                    .add(" ")
                    .add(Tag.of("b", "with"))
                    .add(" ")
                    .add(site.link(inner.type()))
                    .add(inner.binder().map(binder -> " " + binder.name()).orElse("")));
    rule.port().ifPresent(port -> inputs.add(" ").add(Tag.of("b", "via")).add(" " + port));
    rule.onlyPeer().ifPresent(peer -> inputs.add("[" + peer + "]"));
    rule.peer().ifPresent(peer -> inputs.add(" ").add(Tag.of("b", "from")).add(" " + peer.name()));
    rule.address().ifPresent(address -> inputs.add(" ").add(Tag.of("b", address.toString())));
    Tag trigger = Tag.of("div", inputs).styled("source");
    if (!rule.isUnguarded()) {
      trigger.add(Tag.of("div", Tag.of("b", "when")).add(" " + text.guard(rule)));
    }
    List<Tag> action =
        switch (rule.kind()) {
          case ON -> text.block(rule.body());
          case IGNORE -> List.of(Tag.of("b", "ignore"));
          case SAVE -> List.of(Tag.of("b", "save"));
        };
    List<Tag> next =
        Transition.targets(rule.body(), Set.of(SAME)).stream()
            .map(
                state ->
                    state.equals(SAME) ? Tag.of("i", "same") : ProcessPage.link("state", state))
            .toList();
    table.row(
        anchor,
        cell(
            Html.link(anchor, String.valueOf(number(rule))).with("title", rule.position().brief())),
        cell(trigger),
        cell(page.remarks(rule.notes(), anchor, subject))
            .add(new Tag("div").styled("source").add(action)),
        Page.listed("td", next),
        cell(
            rule.notes().texts(Notes.Kind.REF).stream().map(ref -> Html.prose("p", ref)).toList()));
  }
}
