package dev.tetragen.internal.generator.java;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.CodeBlock;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Ranges;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Predicate;

/** Emits a choice among sets of numbers, each of whose branches returns or throws. */
final class Switch {
  private static final BigInteger MAX_LABELS = BigInteger.valueOf(16);

  /** Either one statement, or a block of them. */
  record Case(Ranges values, CodeBlock code, boolean isBlock) {
    static Case returning(Ranges values, CodeBlock value) {
      return new Case(values, CodeBlock.builder().addStatement("return $L", value).build(), false);
    }
  }

  private Switch() {}

  /**
   * Control goes on after the code if no case takes {@code value}, which has the Java type of its
   * width.
   */
  static CodeBlock on(String value, int width, List<Case> cases) {
    Repr repr = Repr.ofWidth(width);
    Predicate<Case> fitsLabels =
        each ->
            repr == Repr.INT && cases.size() > 1 && each.values.count().compareTo(MAX_LABELS) <= 0;
    CodeBlock.Builder out = CodeBlock.builder();
    List<Case> labelled = cases.stream().filter(fitsLabels).toList();
    if (!labelled.isEmpty()) {
      out.beginControlFlow("switch ($N)", value);
      for (Case each : labelled) {
        String labels = each.values.values().map(BigInteger::toString).collect(joining(", "));
        out.add(each.isBlock ? "case $L: {\n$>$L$<}\n" : "case $L: $L", labels, each.code);
      }
      out.endControlFlow();
    }
    Ranges all = Ranges.ofWidth(width);
    for (Case each : cases.stream().filter(fitsLabels.negate()).toList()) {
      Java matches =
          each.values.count().equals(BigInteger.ONE)
              ? repr.compare(Java.name(value), Expr.Relation.EQUAL, repr.literal(each.values.min()))
              : repr.outside(Java.name(value), all.minus(each.values), all).orElseThrow();
      out.beginControlFlow("if ($L)", matches.code()).add(each.code).endControlFlow();
    }
    return out.build();
  }

  /** Returns the statement that reads or peeks a number into a new local. */
  static CodeBlock declare(String name, int width, Java bits) {
    Repr repr = Repr.ofWidth(width);
    return CodeBlock.builder()
        .addStatement("$T $N = $L", repr.typeName(), name, Repr.LONG.to(repr, bits).code())
        .build();
  }
}
