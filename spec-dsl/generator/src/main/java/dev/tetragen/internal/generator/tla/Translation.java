package dev.tetragen.internal.generator.tla;

import dev.tetragen.internal.generator.reduce.Need;
import dev.tetragen.internal.generator.reduce.Reduction;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.Rule;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.Value;
import dev.tetragen.internal.language.source.Position;
import java.util.Collection;
import java.util.List;

/** What every part of one system's translation shares. */
final class Translation {
  private static final int LONGEST_UNNAMED = 24;

  final Reduction reduction;
  final SystemDef system;
  final TlaNames names;
  final Helpers helpers;
  final TlaValues values;

  /**
   * The rules of the system's processes as the text has them; the harness reports their indexes.
   */
  final List<Position> rules;

  Translation(SystemDef whole, Reduction reduction) {
    this.reduction = reduction;
    this.system = reduction.system();
    this.names = new TlaNames(whole);
    this.helpers = new Helpers(names);
    this.values = TlaValues.named(names, helpers);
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
    return Tla.simple(helpers.define(written, wanted, "", () -> Lines.of(written)));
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

  /** Returns the name of a finding at the current state of an instance, after {@code prefix}. */
  Tla findingAt(String prefix, String subject, SystemDef.Instance instance) {
    return Tla.string(prefix + subject + " at " + instance + ".")
        .infix("\\o", stateOf(instance.name()));
  }

  Tla fired(Rule rule) {
    return Tla.call("Fired", Tla.simple(rules.indexOf(rule.position()) + 1));
  }
}
