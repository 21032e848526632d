package dev.tetragen.internal.generator.tla;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.tetragen.internal.generator.OutputFolder;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.simulate.Simulator;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes the module of a system: plain TLA+, which a TLA+ user can read and check by other means.
 */
final class ModuleWriter {
  private static final String RUNNING = "fault = \"\"";

  private static final Tla BUSY = Tla.simple("Busy");
  private static final Tla CUT_OFF = Tla.string("cut off");

  private final Translation context;
  private final SystemDef system;
  private final TlaNames names;
  private final ActionWriter actions;
  private final List<String> sections = new ArrayList<>();

  ModuleWriter(Translation context, ActionWriter actions) {
    this.context = context;
    this.system = context.system;
    this.names = context.names;
    this.actions = actions;
  }

  static String frame(String name, List<String> sections) {
    return "---- MODULE " + name + " ----\n" + String.join("\n", sections) + "====\n";
  }

  String write() {
    parameters();
    define("Init", init());
    sections.add(
        """
        \\* A value does not fit its type, and the behaviour ends.
        OutOfRange(arg) == fault' = arg /\\ UNCHANGED %s

        \\* A step that would overfill a queue is not taken. The harness redefines these two, to keep count.
        Full(arg) == FALSE
        Fired(arg) == TRUE
        \\* In place of Full for a progress claim. The step stays due, and leads out of what is searched.
        CutOff(arg) == OutOfRange(%s)\
        """
                .formatted(Tla.tuple(names.variables()), CUT_OFF)
            + "\n"
            + actions.text());
    sections.add("-".repeat(80) + "\n");
    define("Next", next());
    define("Spec", TlaBlock.of("Init /\\ [][Next]_vars"));
    fairness();
    claims();
    // Only now is it known which helpers are used.
    sections.add(0, context.helpers.text());
    sections.add(0, header());
    sections.removeIf(String::isEmpty);
    return frame(names.moduleName(), sections);
  }

  private TlaBlock next() {
    if (actions.actions().isEmpty() && actions.urgencies().isEmpty()) {
      return TlaBlock.of("FALSE /\\ UNCHANGED vars");
    }
    TlaBlock any =
        actions.actions().isEmpty()
            ? TlaBlock.of(Tla.FALSE)
            : TlaBlock.disjunction(actions.actions().stream().map(TlaBlock::of).toList());
    if (!actions.urgencies().isEmpty()) {
      define(BUSY.text(), TlaBlock.of(actions.busy()), "A block is within a run.");
      define(
          "Run",
          TlaBlock.of(Tla.FALSE)
              .under(
                  actions.urgencies().stream()
                      .map(each -> "IF " + each.ready() + " THEN " + each.action() + " ELSE")
                      .toList()));
      any = TlaBlock.ifThenElse(BUSY, TlaBlock.of("Run"), any);
    }
    return TlaBlock.conjunction(List.of(TlaBlock.of(RUNNING), any));
  }

  private Tla busy() {
    return actions.urgencies().isEmpty() ? Tla.FALSE : BUSY;
  }

  private void define(String name, TlaBlock body, String... comment) {
    sections.add(body.defining(name, List.of(comment)));
  }

  private String header() {
    List<String> comment =
        new ArrayList<>(
            List.of(
                OutputFolder.MARK
                    + " from system "
                    + system.name()
                    + ", "
                    + system.position().brief()
                    + ". Do not edit."));
    comment.addAll(system.notes().documentation());
    comment.add("");
    comment.add(
        "An instance is a record of its state, its variables and which timers run. A message or a"
            + " variant");
    comment.add(
        "is <<name, fields>>, an optional value is <<>> or <<value>>, and an enum's value is its"
            + " number.");
    String variables =
        Stream.concat(names.variables().stream().map(Tla::text), Stream.of("fault"))
            .collect(joining(", "));
    return comment.stream().map(line -> TlaBlock.comment(line) + "\n").collect(joining())
        + "EXTENDS Integers, Sequences, FiniteSets, TLC\n\nVARIABLES "
        + variables
        + "\nvars == <<"
        + variables
        + ">>\n";
  }

  private void parameters() {
    StringBuilder text = new StringBuilder();
    for (SystemDef.Instance instance : system.instances()) {
      for (Field parameter : instance.process().parameters()) {
        Tla value =
            context.values.of(
                parameter.type(), requireNonNull(instance.arguments().get(parameter.name())));
        text.append(
            TlaBlock.of(value)
                .defining(names.parameter(instance.name(), parameter.name()).text(), List.of()));
      }
    }
    sections.add(text.toString());
  }

  private TlaBlock init() {
    List<TlaBlock> parts = new ArrayList<>();
    context
        .values
        .state(context.reduction, new Simulator(system).initial())
        .forEach((variable, value) -> parts.add(TlaBlock.of(variable + " = " + value)));
    parts.add(TlaBlock.of(RUNNING));
    return TlaBlock.conjunction(parts);
  }

  private void fairness() {
    List<TlaBlock> conditions =
        actions.fairGroups().stream()
            .map(
                group ->
                    TlaBlock.of(
                        (group.chooses()
                                ? "WF_vars(%1$s /\\ ~ENABLED (%1$s /\\ UNCHANGED vars))"
                                : "WF_vars(%1$s)")
                            .formatted(RUNNING + " /\\ " + betweenRuns(group))))
            .toList();
    boolean hasRuns = !actions.urgencies().isEmpty();
    // A hook owes no particular answer within a run either.
    String runs =
        " /\\ WF_vars(%s /\\ Run /\\ ~ENABLED (Run /\\ UNCHANGED vars))".formatted(RUNNING);
    String spec = "Init /\\ [][Next]_vars" + (hasRuns ? runs : "");
    if (conditions.isEmpty()) {
      define("FairSpec", TlaBlock.of(spec));
      return;
    }
    define(
        "Fairness",
        TlaBlock.conjunction(conditions),
        "Queues deliver and timers expire. A hook owes no particular answer, so where one answer"
            + " would",
        "change nothing, no step is forced.");
    define(
        "FairSpec",
        TlaBlock.of(spec + (hasRuns ? " /\\ (Fairness \\/ <>[]Busy)" : " /\\ Fairness")));
  }

  /** Within a run it stays due, by a step that Next never takes. */
  private String betweenRuns(ActionWriter.FairGroup group) {
    Tla waits = group.lasts().and(Tla.call("OutOfRange", Tla.string("waits")));
    return actions.urgencies().isEmpty()
        ? group.name()
        : "(IF Busy THEN " + waits + " ELSE " + group.name() + ")";
  }

  private void claims() {
    List<TlaBlock> quiet = new ArrayList<>();
    IntStream.range(0, system.channels().size())
        .forEach(channel -> quiet.add(TlaBlock.of(names.queue(channel).is("=", Tla.EMPTY))));
    for (SystemDef.Instance instance : system.instances()) {
      for (ProcessDef.TimerDef timer : instance.process().timers()) {
        quiet.add(
            TlaBlock.of(
                names
                    .instance(instance.name())
                    .field(names.timer(instance.process(), timer.name()))
                    .not()));
      }
    }
    define("Settled", TlaBlock.conjunction(quiet));
    for (SystemDef.Claim claim : system.claims()) {
      define(
          names.claim(claim).text(),
          TlaBlock.of(formula(claim)),
          claim.position().brief() + ": " + claim.id());
    }
  }

  private Tla formula(SystemDef.Claim claim) {
    TlaExpressions expressions = TlaExpressions.forClaims(context);
    Tla condition = expressions.of(claim.condition());
    Tla running = Tla.simple("fault").is("=", Tla.string(""));
    Tla cutOff = Tla.simple("fault").is("=", CUT_OFF);
    return switch (claim.id().kind()) {
      case SETTLED -> Tla.simple("Settled").implies(condition);
      // Both sides are made values: TLC would take a connective in them for a temporal one.
      case PROGRESS ->
          running
              .and(busy().not().and(condition))
              .is("=", Tla.TRUE)
              .infix(
                  "~>",
                  cutOff
                      .or(busy().not().and(expressions.of(claim.goal().orElseThrow())))
                      .is("=", Tla.TRUE));
      case REACHABLE -> busy().not().and(condition);
      default -> busy().or(condition);
    };
  }
}
