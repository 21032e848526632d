package dev.tetragen.internal.analysis.vectors;

import static java.util.Objects.requireNonNull;

import dev.tetragen.internal.generator.layout.Coding;
import dev.tetragen.internal.generator.layout.Lowering;
import dev.tetragen.internal.generator.layout.Segment;
import dev.tetragen.internal.language.interpret.CodecFault;
import dev.tetragen.internal.language.interpret.Encoder;
import dev.tetragen.internal.language.interpret.Evaluator;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.Value;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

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
    Ranges free = Goals.unknownIdentifiers(struct);
    while (!free.isEmpty() && sampler.wantsMore() && sampler.flip()) {
      draft.keep(sampler.number(free).intValue());
    }
    return draft;
  }

  static ValueDraft from(StructDef struct, Value.Struct value, Sampler sampler) {
    ValueDraft draft = new ValueDraft(struct, sampler);
    for (Segment.Read read : draft.reads.values()) {
      if (read.isOptional() || value.get(read.name()).isPresent()) {
        draft.wishes.put(read.name(), value.get(read.name()));
      }
    }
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
    Segment.Read read = requireNonNull(reads.get(name));
    read.condition().ifPresent(condition -> solver().make(condition, value.isPresent()));
    Value part = value;
    for (Coding.Repeat layer : read.whole().repeats()) {
      if (part instanceof Value.Sequence list) {
        layer.required().ifPresent(count -> solver().move(count, Value.of(list.items().size())));
        part = list.items().isEmpty() ? Value.absent() : list.items().get(0);
      }
    }
    if (value.isPresent() || read.isOptional()) {
      wishes.put(name, value);
    }
    settled.clear();
    return this;
  }

  Value.Struct value() {
    Map<String, Value> values = new HashMap<>();
    struct.fields().forEach(field -> values.put(field.name(), get(field.name())));
    return new Value.Struct(values, unknown);
  }

  private Value get(String name) {
    Value value = settled.get(name);
    if (value == null) {
      value = settle(requireNonNull(reads.get(name)));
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
        number -> wish,
        raw -> wish,
        nested -> wish,
        length -> fitLength(length, wish),
        repeat -> fitItems(repeat, wish));
  }

  private Value fitLength(Coding.Length sized, Value wish) {
    Value value = fit(sized.content(), wish);
    for (int tries = 0; tries < TRIES && sized.isLimiting() && !encodes(sized, value); tries++) {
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
    return type == Type.Primitive.BITS ? new Value.Raw(sampler.bits(1)) : sampler.of(type);
  }

  private boolean encodes(Coding coding, Value value) {
    try {
      Encoder.encode(coding.wire(), value, fields);
      return true;
    } catch (CodecFault refused) {
      return false;
    }
  }
}
