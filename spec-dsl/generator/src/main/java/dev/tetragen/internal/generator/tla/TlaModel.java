package dev.tetragen.internal.generator.tla;

import dev.tetragen.internal.generator.FileNames;
import dev.tetragen.internal.generator.NameScope;
import dev.tetragen.internal.generator.OutputFolder;
import dev.tetragen.internal.generator.reduce.Reduction;
import dev.tetragen.internal.language.model.FindingId;
import dev.tetragen.internal.language.model.IndexedName;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.simulate.Hooks;
import dev.tetragen.internal.language.simulate.SystemState;
import dev.tetragen.internal.language.source.Position;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The TLA+ of one system, and the ways to run TLC on it. */
public final class TlaModel {
  /** A run of TLC: its root module, and the name and text of its configuration. */
  public record Setup(String module, String configName, String config) {}

  private final Translation context;
  private final String module;
  private final String harness;
  private final Map<String, String> claimFiles;
  private final Map<String, String> modules = new TreeMap<>();

  /** Returns the model that {@code check} searches, which keeps only what can matter. */
  public static TlaModel reduced(SystemDef system) {
    return new TlaModel(system, Reduction.of(system));
  }

  /** Makes a model with a state for each state of the system. */
  public TlaModel(SystemDef system) {
    this(system, Reduction.none(system));
  }

  private TlaModel(SystemDef system, Reduction reduction) {
    context = new Translation(system, reduction);
    module = context.names.moduleName();
    harness = "MC" + module;
    claimFiles =
        NameScope.ignoringCase(name -> false)
            .takeAll(
                system.claims(FindingId.Kind.PROGRESS).stream()
                    .map(claim -> claim.id().name())
                    .toList(),
                name -> FileNames.shortened(IndexedName.asWord(name)));
    ActionWriter actions = new ActionWriter(context);
    modules.put(module + ".tla", new ModuleWriter(context, actions).write());
    modules.put(harness + ".tla", HarnessWriter.write(context, actions, harness));
  }

  /** Returns the modules by file name. */
  public Map<String, String> modules() {
    return Collections.unmodifiableMap(modules);
  }

  /** Returns the modules, and a configuration for the safety claims and for each progress claim. */
  public Map<String, String> files() {
    Map<String, String> files = new TreeMap<>(modules);
    Stream.concat(
            Stream.of(traces(0)),
            context.system.claims(FindingId.Kind.PROGRESS).stream().map(this::progress))
        .forEach(setup -> files.put(setup.configName, setup.config));
    return files;
  }

  /** Prints each finding, and no trace. */
  public Setup survey() {
    return safety("Survey", 0);
  }

  /** As {@link #survey}, with no registers: each worker prints a finding whenever it meets it. */
  public Setup distributedSurvey() {
    return setup(
        harness,
        harness,
        "SPECIFICATION Spec",
        "INVARIANT Survey",
        "CONSTANTS",
        "  Wanted = 0",
        "  Full <- SayFull",
        "  Fired <- SayFired",
        "  Known <- NeverKnown",
        "  Note <- SayAlways",
        "  Remark <- SayAlways");
  }

  /** Prints each finding with a trace, and stops after {@code wanted} of them unless that is 0. */
  public Setup traces(int wanted) {
    return safety("Trace", wanted);
  }

  private Setup safety(String invariant, int wanted) {
    return setup(
        harness,
        harness,
        "SPECIFICATION Spec",
        "INVARIANT " + invariant,
        "CONSTANTS",
        "  Wanted = " + wanted,
        "  Full <- NoteFull",
        "  Fired <- NoteFired");
  }

  /** Checks one claim alone: TLC does not say which of several temporal properties failed. */
  public Setup progress(SystemDef.Claim claim) {
    return setup(
        module,
        module + "-" + claimFiles.get(claim.id().name()),
        "SPECIFICATION FairSpec",
        "PROPERTY " + context.names.claim(claim),
        "CONSTANT Full <- CutOff");
  }

  /** Explores the states, and checks nothing. */
  public Setup exploration() {
    return setup(module, module, "SPECIFICATION Spec");
  }

  private static Setup setup(String root, String name, String... lines) {
    return new Setup(
        root,
        name + ".cfg",
        "\\* " + OutputFolder.MARK + ".\n" + String.join("\n", lines) + "\nCHECK_DEADLOCK FALSE\n");
  }

  /** Tries one answer alone where the model reads none, since all lead to the same state of it. */
  public Hooks hooks() {
    return context.reduction.hooks();
  }

  /** Returns the rule that the harness prints as {@code "fired n"}. */
  public Position rule(int number) {
    return context.rules.get(number - 1);
  }

  /** Returns the channel that the harness prints as {@code "full queue"}. */
  public int channel(String queue) {
    return IntStream.range(0, context.system.channels().size())
        .filter(index -> context.names.queue(index).text().equals(queue))
        .findFirst()
        .orElseThrow();
  }

  /**
   * Returns each variable's value in TLA+; {@code fault} is empty unless the behaviour has ended.
   */
  public Map<String, String> state(SystemState state, String fault) {
    Map<String, String> variables = new HashMap<>(Map.of("fault", Tla.string(fault).text()));
    TlaValues.plain(context.names, context.wide)
        .state(context.reduction, state)
        .forEach((name, value) -> variables.put(name, value.text()));
    return variables;
  }
}
