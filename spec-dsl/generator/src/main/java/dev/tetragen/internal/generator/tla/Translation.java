package dev.tetragen.internal.generator.tla;

import dev.tetragen.internal.generator.reduce.Need;
import dev.tetragen.internal.generator.reduce.Reduction;
import dev.tetragen.internal.language.interpret.WideNumbers;
import dev.tetragen.internal.language.model.FindingNames;
import dev.tetragen.internal.language.model.Input;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.Rule;
import dev.tetragen.internal.language.model.Stmt;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.Value;
import dev.tetragen.internal.language.source.Position;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;

/** What every part of one system's translation shares. */
final class Translation {
  private static final int LONGEST_UNNAMED = 24;

  final Reduction reduction;
  final SystemDef system;
  final TlaNames names;
  final HelperDefinitions helpers;
  final TlaValues values;
  final WideNumbers wide;

  /**
   * The rules of the system's processes as the text has them; the harness reports their indexes.
   */
  final List<Position> rules;

  private final SystemDef whole;
  private final IdentityHashMap<ProcessDef, FindingNames> faults = new IdentityHashMap<>();

  private int items;

  Translation(SystemDef whole, Reduction reduction) {
    this.whole = whole;
    this.reduction = reduction;
    this.system = reduction.system();
    this.names = new TlaNames(whole);
    this.helpers = new HelperDefinitions(names);
    this.wide = WideNumbers.of(whole);
    this.values = TlaValues.named(names, wide, helpers);
    this.rules =
        system.instances().stream()
            .flatMap(each -> each.process().rules().stream())
            .map(Rule::position)
            .distinct()
            .toList();
  }

  /** Returns a value, by name if it is long: TLC works a definition out only once. */
  Tla constant(Type type, Value value, Need need) {
    Tla written = values.of(type, value, need);
    if (written.text().length() <= LONGEST_UNNAMED || written.form() == Tla.Form.SIMPLE) {
      return written;
    }
    String wanted = "Some" + (type.present() instanceof NamedType named ? named : "Items");
    return Tla.simple(helpers.define(written, wanted, "", () -> TlaBlock.of(written)));
  }

  QueueEntries entries(int channel) {
    return new QueueEntries(reduction, names, system.channels().get(channel));
  }

  /** Returns a name for a quantifier to bind. No name from a spec starts with a digit. */
  Tla freshItem() {
    return Tla.simple(++items + "th");
  }

  Tla stateOf(String instance) {
    return names.instance(instance).field(TlaNames.STATE);
  }

  Tla isIn(String instance, Collection<String> states) {
    if (system.instances().get(system.indexOf(instance)).process().states().stream()
        .allMatch(state -> states.contains(state.name()))) {
      return Tla.TRUE;
    }
    List<Tla> strings = states.stream().map(Tla::string).toList();
    return strings.size() == 1
        ? stateOf(instance).is("=", strings.get(0))
        : stateOf(instance).is("\\in", Tla.set(strings));
  }

  /** Returns the name of the range finding of a statement, at the instance's current state. */
  Tla rangeFinding(Stmt stmt, SystemDef.Instance instance) {
    FindingNames subjects =
        faults.computeIfAbsent(processAsWritten(instance), FindingNames::ofFaults);
    return findingAt(subjects.of(stmt), instance);
  }

  /** Returns the finding that the instance's current state does not take an input. */
  Tla unexpectedFinding(Input input, SystemDef.Instance instance) {
    return findingAt(
        "unexpected " + FindingNames.ofInputs(processAsWritten(instance)).of(input), instance);
  }

  private ProcessDef processAsWritten(SystemDef.Instance instance) {
    return whole.instances().get(whole.indexOf(instance.name())).process();
  }

  private Tla findingAt(String subject, SystemDef.Instance instance) {
    return Tla.string(subject + " at " + instance + ".").infix("\\o", stateOf(instance.name()));
  }

  Tla fired(Rule rule) {
    return Tla.call("Fired", Tla.simple(rules.indexOf(rule.position()) + 1));
  }
}
