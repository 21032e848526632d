package dev.tetragen.internal.generator.reduce;

import dev.tetragen.internal.generator.layout.BitLength;
import dev.tetragen.internal.generator.layout.Coding;
import dev.tetragen.internal.generator.layout.Lowering;
import dev.tetragen.internal.generator.layout.Segment;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Size;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.UnionDef;
import dev.tetragen.internal.language.model.Value;
import java.util.Optional;

/** Proves that fields make a valid value together, so that the model need not test it. */
final class ValidityProof {
  private ValidityProof() {}

  static boolean isCertain(StructDef struct, ValueSet value) {
    ConstantFolder fields = new ConstantFolder(name -> value.part(((Expr.Ref) name).name()));
    for (Segment.Read read : Lowering.of(struct).reads()) {
      ValueSet field = value.part(read.name());
      Optional<ValueSet> there = read.condition().map(condition -> fields.fold(condition).shape());
      if (there.filter(holds -> !agree(holds, field, read.isOptional())).isPresent()
          || !carries(read.whole(), sent(read, field), fields)) {
        return false;
      }
    }
    return struct.requirements().stream()
        .noneMatch(rule -> fields.fold(rule.condition()).shape().mayBe(false));
  }

  private static boolean agree(ValueSet condition, ValueSet field, boolean optional) {
    return (optional || !(condition.mayBe(true) && field.mayBeAbsent()))
        && (!condition.mayBe(false) || field.present().isNone());
  }

  /** Returns what a field may hold where it is on the wire. */
  private static ValueSet sent(Segment.Read read, ValueSet field) {
    return read.isListed() && field.longest() == 0 ? ValueSet.none() : field.present();
  }

  private static boolean carries(Coding coding, ValueSet value, ConstantFolder fields) {
    return value.isNone()
        || coding.match(
            number -> !number.wire().isConstrained(),
            raw -> true,
            nested -> nested.arguments().isEmpty(),
            length ->
                length.content().size().min() >= length.min()
                    && mostBits(BitLength.of(length.content()), value) <= length.max()
                    && carries(length.content(), value, fields),
            bounded -> bounded.required().isEmpty() && carries(bounded.content(), value, fields),
            repeat ->
                repeat.required().stream()
                        .allMatch(count -> isSizeOf(value, fields.fold(count).shape()))
                    && carries(repeat.item(), value.part(ValueParts.ITEM), fields));
  }

  private static boolean isSizeOf(ValueSet list, ValueSet count) {
    return list.shortest() == list.longest() && count.equals(ValueSet.of(Value.of(list.longest())));
  }

  private static long mostBits(BitLength length, ValueSet value) {
    if (value.isNone()) {
      return 0;
    }
    long terms = length.terms().stream().mapToLong(term -> term.accept(new MostBits(value))).sum();
    return Math.min(length.fixed() + terms, Size.UNBOUNDED);
  }

  private record MostBits(ValueSet value) implements BitLength.Visitor<Long> {
    @Override
    public Long whole(BitLength.Whole term) {
      if (term.type() instanceof StructDef struct) {
        return mostBits(BitLength.of(Lowering.of(struct)), value);
      }
      if (!(term.type() instanceof UnionDef union) || !value.part(Value.UNKNOWN).isNone()) {
        return (long) Size.UNBOUNDED;
      }
      return union.variants().stream()
          .mapToLong(each -> mostBits(BitLength.of(union, each), value.part(each.name())))
          .max()
          .orElse(0);
    }

    @Override
    public Long perItem(BitLength.PerItem term) {
      return value.longest() * mostBits(term.each(), value.part(ValueParts.ITEM));
    }

    @Override
    public Long ofField(BitLength.OfField term) {
      return mostBits(term.content(), value.part(term.field().name()).present());
    }

    @Override
    public Long ifHolds(BitLength.IfHolds term) {
      return mostBits(term.then(), value);
    }

    @Override
    public Long ifSent(BitLength.IfSent term) {
      boolean never =
          term.anyOf().stream().allMatch(read -> sent(read, value.part(read.name())).isNone());
      return never && !term.orUnknown() ? 0 : mostBits(term.then(), value);
    }

    @Override
    public Long roundedUp(BitLength.RoundedUp term) {
      return mostBits(term.bits(), value) + term.unit() - 1;
    }

    /** A model does not measure them. */
    @Override
    public Long unknownElements(BitLength.UnknownElements term) {
      return 0L;
    }
  }
}
