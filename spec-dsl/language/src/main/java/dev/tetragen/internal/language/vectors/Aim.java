package dev.tetragen.internal.language.vectors;

import dev.tetragen.internal.language.model.FamilyDef;
import dev.tetragen.internal.language.model.Row;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.Value;
import dev.tetragen.internal.language.model.Wire;
import java.util.List;
import java.util.Optional;

/** Makes values that are meant to meet a goal, and values that hold them. */
final class Aim {
  private final Sampler sampler;

  Aim(Sampler sampler) {
    this.sampler = sampler;
  }

  /** Returns a value of the goal's owner. */
  Value at(Goal goal) {
    if (goal instanceof Goal.Coded coded) {
      return new Value.Num(coded.code());
    }
    if (goal instanceof Goal.Chosen chosen) {
      return chosen
          .owner()
          .variant(chosen.variant())
          .map(sampler::variant)
          .orElseGet(() -> sampler.unknown((FamilyDef) chosen.owner(), 0));
    }
    StructDef struct = (StructDef) goal.owner();
    if (goal instanceof Goal.Bare) {
      return sampler.small(() -> sampler.of(struct));
    }
    Draft draft = Draft.random(struct, sampler);
    if (goal instanceof Goal.Holds holds) {
      draft.where(holds.condition());
    } else if (goal instanceof Goal.Keeps keeps) {
      draft.keep(keeps.id());
    } else if (goal instanceof Goal.Shows shows) {
      draft.with(shows.field(), showing(shows.trait()));
    } else if (goal instanceof Goal.Sent sent) {
      Slot slot = Slot.named(struct, sent.field());
      draft.with(
          slot.name(), sent.sent() ? something(slot.field().type().present()) : slot.nothing());
    }
    return draft.value();
  }

  /** Returns a value of {@code struct} with {@code part} in one of its fields. */
  Value around(StructDef struct, Slot slot, Value part) {
    Value field = part;
    for (Type type = slot.field().type().present();
        type instanceof Type.ListOf list;
        type = list.item()) {
      field = new Value.Sequence(List.of(field));
    }
    return Draft.random(struct, sampler).with(slot.name(), field).value();
  }

  private Value something(Type type) {
    return type instanceof Type.ListOf list
        ? sampler.resized(list.item(), List.of(), 1)
        : sampler.of(type);
  }

  private Value showing(Trait trait) {
    if (trait instanceof Trait.Count count) {
      return sampler.resized(count.list().item().type(), List.of(), count.items());
    }
    if (trait instanceof Trait.Length length) {
      return taking(length.content(), length.bits());
    }
    return trait instanceof Trait.InItem item
        ? new Value.Sequence(List.of(showing(item.trait())))
        : ((Trait.Is) trait).value();
  }

  private Value taking(Wire wire, int bits) {
    if (wire instanceof Wire.Rest) {
      return new Value.Raw(sampler.bits(bits));
    }
    if (wire instanceof Wire.Sequence list) {
      int items = (bits - Boundaries.header(list)) / list.item().size().min();
      return sampler.small(() -> sampler.resized(list.item().type(), List.of(), items));
    }
    if (wire instanceof Wire.Declared && Goals.keepsUnknownMember(wire.type())) {
      return sampler.unknown((FamilyDef) wire.type(), bits);
    }
    Optional<Row.Data> tail = Boundaries.tail(wire);
    if (tail.isEmpty()) {
      return sampler.small(() -> sampler.of(wire.type()));
    }
    Wire inner = tail.get().wire();
    Value field = taking(inner, bits - wire.size().min() + inner.size().min());
    return Draft.random((StructDef) wire.type(), sampler)
        .with(tail.get().field().name(), field)
        .value();
  }
}
