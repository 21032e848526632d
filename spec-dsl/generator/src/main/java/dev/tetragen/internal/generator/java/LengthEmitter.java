package dev.tetragen.internal.generator.java;

import com.palantir.javapoet.MethodSpec;
import dev.tetragen.internal.generator.layout.BitLength;
import dev.tetragen.internal.generator.layout.Coding;
import dev.tetragen.internal.generator.layout.StructLayout;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Emits a {@link BitLength} of {@code value}. A term gives an expression, or else adds itself to
 * the variable {@code sum} under an {@code if}.
 */
record LengthEmitter(MethodBody body, String sum, Java value)
    implements BitLength.Visitor<Optional<Java>> {
  /** Emits {@code bitLength()}. */
  static MethodSpec emit(SpecContext context, StructDef struct, StructLayout layout) {
    BitLength length = BitLength.of(layout);
    if (struct.size().isFixed()) {
      return EntryPoints.bitLength().addStatement("return $L", length.fixed()).build();
    }
    MethodBody body = new MethodBody(context, struct);
    String sum = body.locals.take("length");
    body.out.addStatement("int $N = $L", sum, length.fixed());
    new LengthEmitter(body, sum, Java.atom("this")).add(new BitLength(0, length.terms()));
    return EntryPoints.bitLength().addCode(body.out.addStatement("return $N", sum).build()).build();
  }

  /** Returns the number of bits of a value, after any loop that it takes to add them up. */
  static Java of(MethodBody body, Coding coding, Java value) {
    // Only the terms of a struct add to a variable.
    return new LengthEmitter(body, "", value).amount(BitLength.of(coding)).orElse(number(0));
  }

  private Optional<Java> amount(BitLength length) {
    List<Java> parts =
        new ArrayList<>(length.fixed() == 0 ? List.of() : List.of(number(length.fixed())));
    length.terms().forEach(term -> term.accept(this).ifPresent(parts::add));
    return parts.stream().reduce((left, right) -> left.infix("+", right));
  }

  private void add(BitLength length) {
    if (length.terms().size() <= 1) {
      amount(length).ifPresent(bits -> body.out.addStatement("$N += $L", sum, bits.code()));
    } else {
      add(new BitLength(length.fixed(), List.of()));
      length.terms().forEach(term -> add(new BitLength(0, List.of(term))));
    }
  }

  @Override
  public Optional<Java> whole(BitLength.Whole term) {
    if (term.type() == Type.Primitive.BITS) {
      return Optional.of(value.call("length"));
    }
    return JavaTypes.textCoding(term.type())
        .map(text -> text.call("bitLength", value))
        .or(() -> Optional.of(ChoiceEmitter.call(body.context, term.type(), value, "bitLength")));
  }

  @Override
  public Optional<Java> perItem(BitLength.PerItem term) {
    if (term.each().terms().isEmpty()) {
      return Optional.of(number(term.each().fixed()).infix("*", value.call("size")));
    }
    String total = body.locals.numbered("itemBits");
    body.out.addStatement("int $N = 0", total);
    body.forEach(value, item -> new LengthEmitter(body, total, item).add(term.each()));
    return Optional.of(Java.name(total));
  }

  @Override
  public Optional<Java> ofField(BitLength.OfField term) {
    return new LengthEmitter(body, sum, body.content(term.field())).amount(term.content());
  }

  @Override
  public Optional<Java> ifHolds(BitLength.IfHolds term) {
    body.when(body.expressions.of(term.test()), () -> add(term.then()));
    return Optional.empty();
  }

  @Override
  public Optional<Java> ifSent(BitLength.IfSent term) {
    body.anySent(term.anyOf(), term.orUnknown())
        .ifPresent(any -> body.when(any, () -> add(term.then())));
    return Optional.empty();
  }

  @Override
  public Optional<Java> unknownElements(BitLength.UnknownElements term) {
    return Optional.of(
        Java.atom(
            "$T.bitLength($N)", RuntimeTypes.UNKNOWN_ELEMENT, RecordEmitter.UNKNOWN_ELEMENTS));
  }

  @Override
  public Optional<Java> roundedUp(BitLength.RoundedUp term) {
    String padded = body.locals.numbered("padded");
    body.out.addStatement("int $N = 0", padded);
    new LengthEmitter(body, padded, value).add(term.bits());
    Runnable rounding =
        () ->
            body.out.addStatement(
                "$1N += $2T.floorMod(-$1N, $3L)", padded, Math.class, term.unit());
    if (term.test().equals(Expr.Literal.TRUE)) {
      rounding.run();
    } else {
      body.when(body.expressions.of(term.test()), rounding);
    }
    return Optional.of(Java.name(padded));
  }

  private static Java number(int value) {
    return Java.atom("$L", value);
  }
}
