package dev.tetragen.internal.language.vectors;

import static java.util.Objects.requireNonNull;

import dev.tetragen.internal.language.interpret.CodecFault;
import dev.tetragen.internal.language.interpret.Encoder;
import dev.tetragen.internal.language.interpret.Evaluator;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.StructDef;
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

/**
 * A struct's value in the making. Each field has a wish; its value is that wish, made to agree with
 * the conditions, counts and lengths that the fields before it give.
 */
final class Draft {
  private static final int TRIES = 6;

  private final StructDef struct;
  private final Sampler sampler;
  private final Map<String, Slot> slots = new LinkedHashMap<>();
  private final Map<String, Value> wishes = new HashMap<>();
  private final Map<String, Value> settled = new HashMap<>();
  private final List<Value.Unknown> unknown = new ArrayList<>();
  private final Evaluator fields = new Evaluator(name -> get(((Expr.Ref) name).name()));

  private Draft(StructDef struct, Sampler sampler) {
    this.struct = struct;
    this.sampler = sampler;
    Slot.of(struct).forEach(slot -> slots.put(slot.name(), slot));
  }

  static Draft random(StructDef struct, Sampler sampler) {
    Draft draft = new Draft(struct, sampler);
    for (Slot slot : draft.slots.values()) {
      slot.condition().ifPresent(condition -> draft.solver().make(condition, sampler.wantsMore()));
      // Left to chance, a wide count would make a huge list.
      for (Wire layer : slot.layers()) {
        if (layer instanceof Wire.Repeated list) {
          draft
              .solver()
              .move(
                  list.count(),
                  Value.of(Math.min(list.minItems() + sampler.few(), list.maxItems())));
        }
      }
    }
    Ranges free = Goals.unknownIdentifiers(struct);
    while (!free.isEmpty() && sampler.wantsMore() && sampler.flip()) {
      draft.keep(sampler.number(free).intValue());
    }
    return draft;
  }

  static Draft from(StructDef struct, Value.Struct value, Sampler sampler) {
    Draft draft = new Draft(struct, sampler);
    for (Slot slot : draft.slots.values()) {
      if (slot.presence() != Slot.Presence.RULED || value.get(slot.name()).isPresent()) {
        draft.wishes.put(slot.name(), value.get(slot.name()));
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
  Draft where(Expr condition) {
    solver().make(condition, true);
    return this;
  }

  /** Adds an unknown type 3/4 element. */
  Draft keep(int id) {
    unknown.add(new Value.Unknown(id, sampler.bits(1 + sampler.few() * sampler.below(8))));
    unknown.sort(Comparator.comparingInt(Value.Unknown::id));
    return this;
  }

  /** Gives a field a value, and tries to bring the earlier fields into line with it. */
  Draft with(String name, Value value) {
    Slot slot = requireNonNull(slots.get(name));
    slot.condition().ifPresent(condition -> solver().make(condition, value.isPresent()));
    Value part = value;
    for (Wire layer : slot.layers()) {
      if (layer instanceof Wire.Sequence && part instanceof Value.Sequence list) {
        if (layer instanceof Wire.Repeated repeated) {
          solver().move(repeated.count(), Value.of(list.items().size()));
        }
        part = list.items().isEmpty() ? Value.absent() : list.items().get(0);
      }
    }
    if (value.isPresent() || slot.presence() != Slot.Presence.RULED) {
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
      value = settle(requireNonNull(slots.get(name)));
      settled.put(name, value);
    }
    return value;
  }

  private Value settle(Slot slot) {
    if (!fields.holds(slot.condition())) {
      return Value.absent();
    }
    Value wish = wishes.get(slot.name());
    if (wish == null) {
      boolean sent = slot.presence() == Slot.Presence.RULED || sampler.wantsMore();
      wish = sent ? sampler.of(slot.field().type()) : slot.nothing();
    }
    Value value = slot.isSent(wish) ? fit(slot.wire(), wish) : wish;
    wishes.put(slot.name(), value);
    return value;
  }

  private Value fit(Wire wire, Value wish) {
    if (wire instanceof Wire.Sized sized) {
      Value value = fit(sized.content(), wish);
      for (int tries = 0;
          tries < TRIES && sized.limitsLength() && !encodes(sized, value);
          tries++) {
        value =
            fit(
                sized.content(),
                tries % 2 == 0
                    ? sampler.small(() -> sampler.of(wire.type()))
                    : notEmpty(wire.type()));
      }
      return value;
    }
    if (!(wire instanceof Wire.Sequence list)) {
      return wish;
    }
    int size = Math.max(Boundaries.fewest(list), Math.min(wish.elements().size(), list.maxItems()));
    if (list instanceof Wire.Repeated repeated) {
      BigInteger count = fields.evaluate(repeated.count()).number();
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

  private boolean encodes(Wire wire, Value value) {
    try {
      Encoder.encode(wire, value, fields);
      return true;
    } catch (CodecFault refused) {
      return false;
    }
  }
}
