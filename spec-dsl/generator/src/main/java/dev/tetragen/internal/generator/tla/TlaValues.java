package dev.tetragen.internal.generator.tla;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.tetragen.internal.generator.reduce.Need;
import dev.tetragen.internal.generator.reduce.Reduction;
import dev.tetragen.internal.generator.reduce.ValueParts;
import dev.tetragen.internal.language.interpret.Evaluator;
import dev.tetragen.internal.language.interpret.WideNumbers;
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
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * Writes values. An enum is its number, an optional value a sequence of at most one item, and a
 * variant or message a pair of its name and its fields: TLC can compare any two of one type.
 */
final class TlaValues {
  /** No name in a spec starts with a digit. */
  private static final String UNKNOWN_ELEMENTS = "0unknown";

  private final TlaNames names;
  private final WideNumbers wide;
  private final BiFunction<String, BigInteger, Tla> constants;

  private TlaValues(
      TlaNames names, WideNumbers wide, BiFunction<String, BigInteger, Tla> constants) {
    this.names = names;
    this.wide = wide;
    this.constants = constants;
  }

  /** For the module, where an enum's values and the codes of wide numbers have names. */
  static TlaValues named(TlaNames names, WideNumbers wide, HelperDefinitions helpers) {
    return new TlaValues(
        names,
        wide,
        (name, code) ->
            Tla.simple(
                helpers.define(
                    List.of("constant", name, code), name, "", () -> TlaBlock.of(code))));
  }

  /** For comparing with what TLC prints. */
  static TlaValues plain(TlaNames names, WideNumbers wide) {
    return new TlaValues(names, wide, (name, code) -> Tla.simple(code));
  }

  Tla number(BigInteger number) {
    if (wide.hasCode(number)) {
      return constants.apply("CodeOf" + number, wide.code(number));
    }
    return number.signum() < 0 ? Tla.open(number.toString()) : Tla.simple(number);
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
      Optional<EnumDef.Entry> entry =
          type instanceof EnumDef named ? named.coded(number.value()) : Optional.empty();
      return entry
          .map(known -> constants.apply(type + "_" + known.name(), wide.code(number.value())))
          .orElseGet(() -> number(number.value()));
    }
    if (value instanceof Value.Truth truth) {
      return truth.value() ? Tla.TRUE : Tla.FALSE;
    }
    if (value instanceof Value.Raw raw) {
      return Tla.string(raw.bits());
    }
    if (value instanceof Value.Variant variant) {
      Type content =
          ((UnionDef) type)
              .variant(variant.name())
              .<Type>map(UnionDef.Variant::type)
              .orElse(Type.Primitive.BITS);
      return Tla.tuple(
          List.of(
              Tla.string(variant.name()),
              of(content, variant.content(), need.part(variant.name()))));
    }
    if (value instanceof Value.Struct fields) {
      Map<String, Tla> record =
          fields(
              (StructDef) type,
              need,
              field -> of(field.type(), fields.get(field.name()), need.part(field.name())));
      // Only `==` reads them, so one string will do; a projection that drops a field drops it too.
      if (!fields.unknown().isEmpty() && need.covers(type)) {
        record.put(
            UNKNOWN_ELEMENTS,
            Tla.string(
                fields.unknown().stream()
                    .map(each -> each.id() + ":" + each.bits())
                    .collect(joining(" "))));
      }
      return Tla.record(record);
    }
    return container((Type.Container) type, value, need.part(ValueParts.contentOf(type)));
  }

  Tla struct(StructDef struct, Need need, Function<Field, Tla> values) {
    return Tla.record(fields(struct, need, values));
  }

  private Map<String, Tla> fields(StructDef struct, Need need, Function<Field, Tla> values) {
    Map<String, Tla> fields = new LinkedHashMap<>();
    for (Field field : struct.fields()) {
      if (!need.part(field.name()).isNothing()) {
        fields.put(names.field(struct, field.name()), values.apply(field));
      }
    }
    return fields;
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
                    number(entry.getKey())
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
            new QueueEntries(reduction, names, system.channels().get(channel))
                .of(
                    each.type(),
                    of(each.type(), each.value(), need),
                    each.address(),
                    each.standing()));
      }
      variables.put(names.queue(channel).text(), Tla.tuple(messages));
      if (system.channels().get(channel).duplicates() > 0) {
        variables.put(names.copyCount(channel).text(), Tla.simple(state.duplicated().get(channel)));
      }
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
