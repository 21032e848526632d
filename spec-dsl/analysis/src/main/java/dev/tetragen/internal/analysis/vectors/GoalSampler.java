package dev.tetragen.internal.analysis.vectors;

import dev.tetragen.internal.generator.layout.Coding;
import dev.tetragen.internal.generator.layout.Lowering;
import dev.tetragen.internal.generator.layout.Segment;
import dev.tetragen.internal.language.model.FamilyDef;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.Value;
import java.util.List;
import java.util.Optional;

/** Makes values that are meant to meet a goal, and values that hold them. */
record GoalSampler(Sampler sampler) {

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
    ValueDraft draft = ValueDraft.random(struct, sampler);
    if (goal instanceof Goal.Holds holds) {
      draft.where(holds.condition());
    } else if (goal instanceof Goal.Keeps keeps) {
      draft.keep(keeps.id());
    } else if (goal instanceof Goal.Shows shows) {
      draft.with(shows.field(), showing(shows.trait()));
    } else if (goal instanceof Goal.Sent sent) {
      Segment.Read read = Lowering.of(struct).read(sent.field());
      draft.with(
          read.name(), sent.sent() ? something(read.field().type().present()) : read.nothing());
    }
    return draft.value();
  }

  /** Returns a value of {@code struct} with {@code part} in one of its fields. */
  Value around(StructDef struct, Segment.Read read, Value part) {
    Value field = part;
    for (Type type = read.field().type().present();
        type instanceof Type.ListOf list;
        type = list.item()) {
      field = new Value.Sequence(List.of(field));
    }
    return ValueDraft.random(struct, sampler).with(read.name(), field).value();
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

  /** Tries to make a value of so many bits. */
  Value taking(Coding coding, int bits) {
    if (coding instanceof Coding.Raw) {
      return sampler.raw((Type.Primitive) coding.type(), bits);
    }
    if (coding instanceof Coding.Repeat list) {
      int items = Math.max(0, bits - list.header()) / list.item().size().min();
      return sampler.small(() -> sampler.resized(list.item().type(), List.of(), items));
    }
    if (coding instanceof Coding.Nested && Goals.keepsUnknownMember(coding.type())) {
      return sampler.unknown((FamilyDef) coding.type(), bits);
    }
    Optional<Segment.Read> tail = Boundaries.tail(coding);
    if (tail.isEmpty()) {
      return sampler.small(() -> sampler.of(coding.type()));
    }
    Coding inner = tail.get().coding();
    Value field = taking(inner, bits - coding.size().min() + inner.size().min());
    return ValueDraft.random((StructDef) coding.type(), sampler)
        .with(tail.get().field().name(), field)
        .value();
  }
}
