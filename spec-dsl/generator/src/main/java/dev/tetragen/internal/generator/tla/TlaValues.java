package dev.tetragen.internal.generator.tla;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.tetragen.internal.generator.reduce.Need;
import dev.tetragen.internal.generator.reduce.Parts;
import dev.tetragen.internal.generator.reduce.Reduction;
import dev.tetragen.internal.language.interpret.Evaluator;
import dev.tetragen.internal.language.model.Carried;
import dev.tetragen.internal.language.model.EnumDef;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.UnionDef;
import dev.tetragen.internal.language.model.Value;
import dev.tetragen.internal.language.simulate.Envelope;
import dev.tetragen.internal.language.simulate.SystemState;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * Writes values. An enum is its number, an optional value a sequence of at most one item, and a
 * variant or message a pair of its name and its fields: TLC can compare any two of one type.
 */
final class TlaValues {
  private final TlaNames names;
  private final BiFunction<EnumDef, EnumDef.Entry, Tla> enumValues;

  private TlaValues(TlaNames names, BiFunction<EnumDef, EnumDef.Entry, Tla> enumValues) {
    this.names = names;
    this.enumValues = enumValues;
  }

  /** For the module, where an enum's values have names. */
  static TlaValues named(TlaNames names, Helpers helpers) {
    return new TlaValues(
        names,
        (type, entry) ->
            Tla.simple(
                helpers.define(
                    entry, type + "_" + entry.name(), "", () -> Lines.of(entry.code()))));
  }

  /** For comparing with what TLC prints. */
  static TlaValues plain(TlaNames names) {
    return new TlaValues(names, (type, entry) -> Tla.simple(entry.code()));
  }

  Tla of(Type type, Value value) {
    return of(type, value, Need.WHOLE);
  }

  /** Writes what is needed of a value, as {@link Projection} does of an expression. */
  Tla of(Type type, Value value, Need need) {
    if (need.isNothing()) {
      return Tla.EMPTY;
    }
    if (type instanceof Type.Maybe maybe) {
      return value.isPresent() ? Tla.tuple(List.of(of(maybe.content(), value, need))) : Tla.EMPTY;
    }
    if (value instanceof Value.Num number) {
      Tla digits =
          number.value().signum() < 0
              ? Tla.open(number.value().toString())
              : Tla.simple(number.value());
      return type instanceof EnumDef named
          ? named.coded(number.value()).map(entry -> enumValues.apply(named, entry)).orElse(digits)
          : digits;
    }
    if (value instanceof Value.Truth truth) {
      return truth.value() ? Tla.TRUE : Tla.FALSE;
    }
    if (value instanceof Value.Raw raw) {
      return Tla.string(raw.bits());
    }
    if (value instanceof Value.Variant variant) {
      Type content = ((UnionDef) type).variant(variant.name()).orElseThrow().type();
      return Tla.tuple(
          List.of(
              Tla.string(variant.name()),
              of(content, variant.content(), need.part(variant.name()))));
    }
    if (value instanceof Value.Struct fields) {
      return struct(
          (StructDef) type,
          need,
          field -> of(field.type(), fields.get(field.name()), need.part(field.name())));
    }
    return container((Type.Container) type, value, need.part(Parts.contentOf(type)));
  }

  Tla struct(StructDef struct, Need need, Function<Field, Tla> values) {
    Map<String, Tla> fields = new LinkedHashMap<>();
    for (Field field : struct.fields()) {
      if (!need.part(field.name()).isNothing()) {
        fields.put(names.field(struct, field.name()), values.apply(field));
      }
    }
    return Tla.record(fields);
  }

  private Tla container(Type.Container type, Value value, Need content) {
    if (type instanceof Type.SetOf) {
      return Tla.set(value.elements().stream().map(item -> of(type.item(), item)).toList());
    }
    if (!(value instanceof Value.Table table)) {
      return Tla.tuple(
          value.elements().stream().map(item -> of(type.item(), item, content)).toList());
    }
    String entries =
        table.entries().entrySet().stream()
            .map(
                entry ->
                    entry.getKey()
                        + " :> "
                        + of(Carried.contentOf(type), entry.getValue(), content))
            .collect(joining(" @@ "));
    return entries.isEmpty() ? Tla.EMPTY : Tla.closed("(" + entries + ")");
  }

  /** Returns the value of each variable of the module besides {@code fault}. */
  Map<String, Tla> state(Reduction reduction, SystemState state) {
    SystemDef system = reduction.system();
    Map<String, Tla> variables = new LinkedHashMap<>();
    for (int index = 0; index < system.instances().size(); index++) {
      SystemDef.Instance instance = system.instances().get(index);
      variables.put(
          names.instance(instance.name()).text(),
          instance(reduction, instance, state.instances().get(index)));
    }
    for (int channel = 0; channel < system.channels().size(); channel++) {
      List<Tla> messages = new ArrayList<>();
      for (Envelope each : state.queues().get(channel)) {
        Need need = reduction.ofMessage(system.channels().get(channel).to(), each.type());
        messages.add(
            Tla.tuple(List.of(names.tag(each.type()), of(each.type(), each.value(), need))));
      }
      variables.put(names.queue(channel).text(), Tla.tuple(messages));
    }
    for (int offer = 0; offer < system.offers().size(); offer++) {
      if (system.offers().get(offer).limit().isPresent()) {
        variables.put(names.offerCount(offer).text(), Tla.simple(state.offered().get(offer)));
      }
    }
    return variables;
  }

  static Value initial(SystemDef.Instance instance, ProcessDef.Variable variable) {
    return Evaluator.overFields(instance.arguments()).evaluate(variable.initial());
  }

  private Tla instance(
      Reduction reduction, SystemDef.Instance instance, SystemState.InstanceState state) {
    ProcessDef process = instance.process();
    Map<String, Tla> fields = new LinkedHashMap<>();
    fields.put(TlaNames.STATE, Tla.string(state.state()));
    for (ProcessDef.Variable variable : process.variables()) {
      String name = variable.field().name();
      Value value =
          reduction.deadIn(instance, name).contains(state.state())
              ? initial(instance, variable)
              : requireNonNull(state.variables().get(name));
      fields.put(
          names.variable(process, name),
          of(variable.field().type(), value, reduction.ofVariable(instance, name)));
    }
    for (ProcessDef.TimerDef timer : process.timers()) {
      fields.put(
          names.timer(process, timer.name()),
          state.timers().contains(timer.name()) ? Tla.TRUE : Tla.FALSE);
    }
    return Tla.record(fields);
  }
}
