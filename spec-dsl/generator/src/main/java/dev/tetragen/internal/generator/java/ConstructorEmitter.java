package dev.tetragen.internal.generator.java;

import com.palantir.javapoet.CodeBlock;
import dev.tetragen.internal.generator.layout.Coding;
import dev.tetragen.internal.generator.layout.Lowering;
import dev.tetragen.internal.generator.layout.RowDemand;
import dev.tetragen.internal.generator.layout.Segment;
import dev.tetragen.internal.generator.layout.StructLayout;
import dev.tetragen.internal.language.interpret.ExprText;
import dev.tetragen.internal.language.model.EnumDef;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Type;
import java.util.stream.Collectors;

/** Emits the constructor that refuses whatever the decoder would. */
final class ConstructorEmitter {
  private final MethodBody body;

  private ConstructorEmitter(MethodBody body) {
    this.body = body;
  }

  static CodeBlock checks(SpecContext context, StructDef struct) {
    MethodBody body = new MethodBody(context, struct);
    TypeChecks typeChecks = new TypeChecks(context.types(), body.out, body.locals);
    struct
        .fields()
        .forEach(
            field -> typeChecks.admit(field.type(), context.names().field(struct, field.name())));
    ConstructorEmitter emitter = new ConstructorEmitter(body);
    StructLayout layout = Lowering.of(struct);
    layout.reads().forEach(emitter::field);
    layout.tagged().ifPresent(emitter::unknownElements);
    return body.out.build();
  }

  /**
   * Returns whether the length on the wire is that of the bare item, so a decoder has checked it.
   */
  static boolean isMeasuredOnReading(Segment.Read read) {
    return read.occurs() == Segment.Occurs.PER_ITEM
        && read.coding() instanceof Coding.Length length
        && length
            .content()
            .match(
                number -> number.type() instanceof EnumDef && !number.wire().isConstrained(),
                raw -> raw.type() == Type.Primitive.BITS,
                nested -> nested.arguments().isEmpty(),
                inner -> false,
                bounded -> false,
                repeat -> false);
  }

  private void unknownElements(Segment.Tagged tagged) {
    int known = tagged.byId().keySet().stream().mapToInt(id -> 1 << id).sum();
    body.out.addStatement(
        "$1N = $2T.checked($1N, 0b$3L)",
        RecordEmitter.UNKNOWN_ELEMENTS,
        RuntimeTypes.UNKNOWN_ELEMENT,
        Integer.toBinaryString(known));
  }

  private void field(Segment.Read read) {
    if (read.condition().isPresent() && read.isOptional()) {
      Expr condition = read.condition().get();
      require(
          body.isSent(read).not().infix("||", body.expressions.of(condition)),
          read.name() + " may be present only when " + ExprText.of(condition));
    } else if (read.condition().isPresent()) {
      Expr condition = read.condition().get();
      require(
          body.isSent(read).infix("==", body.expressions.of(condition)),
          read.name() + " must be present exactly when " + ExprText.of(condition));
    }
    if (!read.coding().wire().isConstrained()) {
      return;
    }
    Runnable checks =
        () -> body.forEachOccurrence(read, value -> check(read.coding(), value, read.name()));
    if (isMeasuredOnReading(read)) {
      Java list = body.field(read.field());
      body.when(Java.atom("$T.isUnmeasured($L)", RuntimeTypes.ITEMS, list.code()), checks);
    } else {
      checks.run();
    }
  }

  private void check(Coding coding, Java value, String name) {
    coding.visit(
        number ->
            RowDemand.of(number)
                .ifPresent(
                    demand ->
                        require(body.demand(demand, value), name + " must be " + number.allowed())),
        raw -> {},
        nested ->
            RowDemand.of(nested)
                .ifPresent(
                    demand ->
                        require(
                            body.demand(demand, value),
                            name
                                + " must agree with "
                                + nested.arguments().stream()
                                    .map(ExprText::of)
                                    .collect(Collectors.joining(", ")))),
        length -> checkLength(length, value, name),
        bounded -> {
          check(bounded.content(), value, name);
          bounded
              .required()
              .ifPresent(
                  bits ->
                      requireEqual(
                          LengthEmitter.of(body, bounded.content(), value),
                          bits,
                          "the length in bits of " + name));
        },
        repeat -> checkItems(repeat, value, name));
  }

  private void requireEqual(Java number, Expr wanted, String what) {
    Repr repr =
        Repr.of(((Type.Int) wanted.type()).values().union(Ranges.between(0, Integer.MAX_VALUE)));
    require(
        repr.compare(
            Repr.INT.to(repr, number), Expr.Relation.EQUAL, body.expressions.as(wanted, repr)),
        what + " must be " + ExprText.of(wanted));
  }

  private void checkLength(Coding.Length length, Java value, String name) {
    check(length.content(), value, name);
    if (length.isLimiting()) {
      Java bits = LengthEmitter.of(body, length.content(), value);
      body.out.addStatement(
          "$T.inRange($L, $L, $L,$W$S)",
          RuntimeTypes.CHECKS,
          bits.code(),
          length.min(),
          length.max(),
          "the length in bits of " + name);
    }
  }

  private void checkItems(Coding.Repeat list, Java value, String name) {
    list.required()
        .ifPresent(count -> requireEqual(value.call("size"), count, "the size of " + name));
    if (list.item().wire().isConstrained()) {
      body.forEach(value, item -> check(list.item(), item, "an item of " + name));
    }
  }

  private void require(Java condition, String rule) {
    body.out.addStatement(
        "$T.require($Z$L,$W$L)", RuntimeTypes.CHECKS, condition.code(), Java.string(rule).code());
  }
}
