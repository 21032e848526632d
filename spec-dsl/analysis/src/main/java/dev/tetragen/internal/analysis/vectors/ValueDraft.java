package dev.tetragen.internal.analysis.vectors;

import static java.util.Objects.requireNonNull;

import dev.tetragen.internal.generator.layout.Coding;
import dev.tetragen.internal.generator.layout.Lowering;
import dev.tetragen.internal.generator.layout.Segment;
import dev.tetragen.internal.language.interpret.CodecFault;
import dev.tetragen.internal.language.interpret.Encoder;
import dev.tetragen.internal.language.interpret.Evaluator;
import dev.tetragen.internal.language.model.ChoiceDef;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.FieldRule;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Texts;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.Value;
import dev.tetragen.internal.language.model.Wire;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * A struct's value in the making. Each field has a wish; its value is that wish, made to agree with
 * the conditions, counts and lengths that the fields before it give.
 */
final class ValueDraft {
  private static final int TRIES = 6;

  private final StructDef struct;
  private final Sampler sampler;
  private final Map<String, Segment.Read> reads = new LinkedHashMap<>();
  private final Map<String, Value> wishes = new HashMap<>();
  private final Map<String, Value> settled = new HashMap<>();
  private final List<Value.Unknown> unknown = new ArrayList<>();
  private final Evaluator fields = new Evaluator(name -> get(((Expr.Ref) name).name()));

  private ValueDraft(StructDef struct, Sampler sampler) {
    this.struct = struct;
    this.sampler = sampler;
    Lowering.of(struct).reads().forEach(read -> reads.put(read.name(), read));
  }

  static ValueDraft random(StructDef struct, Sampler sampler) {
    ValueDraft draft = new ValueDraft(struct, sampler);
    for (Segment.Read read : draft.reads.values()) {
      read.condition().ifPresent(condition -> draft.solver().make(condition, sampler.wantsMore()));
      if (read.whole().layers().stream().anyMatch(ValueDraft::dependsOnFields)
          && draft.fields.holds(read.condition())
          && (!read.isOptional() || sampler.wantsMore())) {
        draft.with(read.name(), sampler.of(read.field().type()));
        continue;
      }
      // Left to chance, a wide count would make a huge list.
      for (Coding.Repeat list : read.whole().repeats()) {
        list.required()
            .ifPresent(
                count ->
                    draft
                        .solver()
                        .move(
                            count,
                            Value.of(Math.min(list.minItems() + sampler.few(), list.maxItems()))));
      }
    }
    for (FieldRule rule : struct.requirements()) {
      draft.where(rule.condition());
    }
    Ranges free = Goals.unknownIdentifiers(struct);
    while (!free.isEmpty() && sampler.wantsMore() && sampler.flip()) {
      draft.keep(sampler.number(free).intValue());
    }
    return draft;
  }

  /** Returns whether earlier fields must be brought into line with a value, besides its count. */
  private static boolean dependsOnFields(Coding layer) {
    return (layer instanceof Coding.Bounded bounded && bounded.required().isPresent())
        || (layer instanceof Coding.Nested nested && !nested.arguments().isEmpty());
  }

  static ValueDraft from(StructDef struct, Value.Struct value, Sampler sampler) {
    ValueDraft draft = new ValueDraft(struct, sampler);
    for (Segment.Read read : draft.reads.values()) {
      if (read.isOptional() || value.get(read.name()).isPresent()) {
        draft.wishes.put(read.name(), value.get(read.name()));
      }
    }
    struct.parameters().forEach(each -> draft.wishes.put(each.name(), value.get(each.name())));
    draft.unknown.addAll(value.unknown());
    return draft;
  }

  Evaluator fields() {
    return fields;
  }

  private Solver solver() {
    return new Solver(this, sampler);
  }

  /** Tries to make a condition true. */
  ValueDraft where(Expr condition) {
    solver().make(condition, true);
    return this;
  }

  /** Adds an unknown type 3/4 element. */
  ValueDraft keep(int id) {
    unknown.add(new Value.Unknown(id, sampler.bits(1 + sampler.few() * sampler.below(8))));
    unknown.sort(Comparator.comparingInt(Value.Unknown::id));
    return this;
  }

  /** Gives a field a value, and tries to bring the earlier fields into line with it. */
  ValueDraft with(String name, Value value) {
    Segment.Read read = reads.get(name);
    if (read != null) {
      read.condition()
          .filter(any -> value.isPresent() || !read.isOptional())
          .ifPresent(condition -> solver().make(condition, value.isPresent()));
      makeRoom(read.whole(), value);
    }
    if (value.isPresent() || (read != null && read.isOptional())) {
      wishes.put(name, value);
    }
    settled.clear();
    return this;
  }

  private void makeRoom(Coding coding, Value value) {
    if (!value.isPresent()) {
      return;
    }
    coding.visit(
        number -> {},
        raw -> {},
        nested -> giveArguments(nested, value),
        length -> makeRoom(length.content(), value),
        bounded -> {
          makeRoom(bounded.content(), value);
          bounded
              .required()
              .ifPresent(
                  bits ->
                      lengthOf(bounded.content(), fit(bounded.content(), value))
                          .ifPresent(length -> solver().move(bits, Value.of(length))));
        },
        list -> {
          list.required()
              .ifPresent(count -> solver().move(count, Value.of(value.elements().size())));
          value.elements().stream().limit(1).forEach(item -> makeRoom(list.item(), item));
        });
  }

  private void giveArguments(Coding.Nested row, Value value) {
    List<Field> parameters = row.declared().parameters();
    if (parameters.isEmpty()) {
      return;
    }
    Value.Struct kept =
        (Value.Struct) (value instanceof Value.Variant chosen ? chosen.content() : value);
    NamedType owner = row.declared();
    if (owner instanceof ChoiceDef choice) {
      ChoiceDef.Alternative alternative = choice.alternative(((Value.Variant) value).name());
      owner = alternative.struct();
      if (choice.tagWidth() == 0) {
        Field first = parameters.get(0);
        boolean fits =
            owner.parameters().contains(first)
                && alternative.tags().contains(kept.get(first.name()).number());
        solver()
            .move(
                row.arguments().get(0),
                fits ? kept.get(first.name()) : new Value.Num(sampler.number(alternative.tags())));
      }
    }
    boolean selects = row.declared() instanceof ChoiceDef choice && choice.tagWidth() == 0;
    for (int index = selects ? 1 : 0; index < parameters.size(); index++) {
      if (owner.parameters().contains(parameters.get(index))) {
        solver().move(row.arguments().get(index), kept.get(parameters.get(index).name()));
      }
    }
  }

  Value.Struct value() {
    Map<String, Value> values = new HashMap<>();
    struct.fields().forEach(field -> values.put(field.name(), get(field.name())));
    return new Value.Struct(values, unknown);
  }

  private Value get(String name) {
    Value value = settled.get(name);
    if (value == null) {
      Segment.Read read = reads.get(name);
      value =
          read != null
              ? settle(read)
              : wishes.computeIfAbsent(
                  name, parameter -> sampler.of(struct.field(parameter).orElseThrow().type()));
      settled.put(name, value);
    }
    return value;
  }

  private Value settle(Segment.Read read) {
    if (!fields.holds(read.condition())) {
      return Value.absent();
    }
    Value wish = wishes.get(read.name());
    if (wish == null) {
      boolean sent = !read.isOptional() || sampler.wantsMore();
      wish = sent ? sampler.of(read.field().type()) : read.nothing();
    }
    Value value = read.isSent(wish) ? fit(read.whole(), wish) : wish;
    wishes.put(read.name(), value);
    return value;
  }

  private Value fit(Coding coding, Value wish) {
    return coding.match(
        number ->
            number.wire().isConstrained() && !number.allowed().contains(wish.number())
                ? new Value.Num(sampler.number(number.allowed()))
                : wish,
        raw -> wish,
        nested ->
            nested.arguments().isEmpty()
                ? wish
                : fitArguments(
                    nested.declared(),
                    Encoder.arguments((Wire.Declared) nested.wire(), fields),
                    wish),
        length -> fitLength(length, wish),
        bounded -> fitGiven(bounded, fit(bounded.content(), wish)),
        repeat -> fitItems(repeat, wish));
  }

  private Value fitArguments(NamedType type, Map<String, Value> arguments, Value wish) {
    if (type instanceof ChoiceDef choice) {
      Value.Variant wished = (Value.Variant) wish;
      ChoiceDef.Alternative own = choice.alternative(wished.name());
      ChoiceDef.Alternative due =
          choice.tagWidth() > 0
              ? own
              : choice
                  .tagged(requireNonNull(arguments.get(choice.parameters().get(0).name())).number())
                  .orElse(own);
      Value content = due.equals(own) ? wished.content() : sampler.of(due.struct());
      return new Value.Variant(due.name(), fitArguments(due.struct(), arguments, content));
    }
    ValueDraft inner = from((StructDef) type, (Value.Struct) wish, sampler);
    type.parameters()
        .forEach(each -> inner.with(each.name(), requireNonNull(arguments.get(each.name()))));
    return inner.value();
  }

  private Value fitGiven(Coding.Bounded bounded, Value wish) {
    Coding content = bounded.content();
    BigInteger wanted =
        bounded
            .required()
            .map(bits -> fields.evaluate(bits).number())
            .orElse(BigInteger.ONE.negate());
    if (!Ranges.between(0, Boundaries.LONGEST).contains(wanted)
        || lengthOf(content, wish).equals(OptionalInt.of(wanted.intValue()))) {
      return wish;
    }
    GoalSampler aim = new GoalSampler(sampler);
    if (content.type() instanceof ChoiceDef choice && content instanceof Coding.Nested) {
      ChoiceDef.Alternative own = choice.alternative(((Value.Variant) wish).name());
      Value rows =
          aim.taking(
              Lowering.of(new Wire.Declared(own.struct())),
              wanted.intValue() - choice.headerOf(own));
      return fit(content, new Value.Variant(own.name(), rows));
    }
    return fit(content, aim.taking(content, wanted.intValue()));
  }

  private Value fitLength(Coding.Length sized, Value wish) {
    Value value = fit(sized.content(), wish);
    for (int tries = 0;
        tries < TRIES && sized.isLimiting() && lengthOf(sized, value).isEmpty();
        tries++) {
      value =
          fit(
              sized.content(),
              tries % 2 == 0
                  ? sampler.small(() -> sampler.of(sized.type()))
                  : notEmpty(sized.type()));
    }
    return value;
  }

  private Value fitItems(Coding.Repeat list, Value wish) {
    int size = Math.max(list.minItems(), Math.min(wish.elements().size(), list.maxItems()));
    if (list.required().isPresent()) {
      BigInteger count = fields.evaluate(list.required().get()).number();
      int most =
          Math.max(size, Math.min(list.maxItems(), Boundaries.LONGEST / list.item().size().min()));
      size = Ranges.between(0, most).contains(count) ? count.intValue() : size;
    }
    return new Value.Sequence(
        sampler.resized(list.item().type(), wish.elements(), size).elements().stream()
            .map(item -> fit(list.item(), item))
            .toList());
  }

  private Value notEmpty(Type type) {
    if (type instanceof Type.ListOf list) {
      return sampler.resized(list.item(), List.of(), 1);
    }
    return type instanceof Type.Primitive plain && plain != Type.Primitive.BOOL
        ? sampler.raw(plain, Texts.unit(plain))
        : sampler.of(type);
  }

  /** Returns nothing if the value does not encode. */
  private OptionalInt lengthOf(Coding coding, Value value) {
    try {
      return OptionalInt.of(Encoder.encode(coding.wire(), value, fields).length());
    } catch (CodecFault refused) {
      return OptionalInt.empty();
    }
  }
}
