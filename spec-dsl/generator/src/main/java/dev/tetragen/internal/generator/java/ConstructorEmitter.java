package dev.tetragen.internal.generator.java;

import com.palantir.javapoet.CodeBlock;
import dev.tetragen.internal.language.interpret.ExprText;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.Row;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Trailer;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.Wire;

/** Emits the constructor that refuses whatever the decoder would. */
final class ConstructorEmitter {
  private final Body body;

  private ConstructorEmitter(Body body) {
    this.body = body;
  }

  static CodeBlock checks(Context context, StructDef struct) {
    Body body = new Body(context, struct);
    TypeChecks typeChecks = new TypeChecks(context.types(), body.out, body.locals);
    struct
        .fields()
        .forEach(
            field -> typeChecks.admit(field.type(), context.names().field(struct, field.name())));
    ConstructorEmitter emitter = new ConstructorEmitter(body);
    struct.allRows().forEach(emitter::row);
    int known = 0;
    for (Trailer.Tagged element : struct.tagged()) {
      known |= 1 << element.id();
      if (element.wire().isConstrained()) {
        emitter.tagged(element);
      }
    }
    if (struct.keepsUnknown()) {
      body.out.addStatement(
          "$1N = $2T.checked($1N, 0b$3L)",
          RecordEmitter.UNKNOWN_ELEMENTS,
          RuntimeTypes.UNKNOWN_ELEMENT,
          Integer.toBinaryString(known));
    }
    return body.out.build();
  }

  /**
   * Returns whether the length on the wire is that of the bare item, so a decoder has checked it.
   */
  static boolean isMeasuredOnReading(Trailer.Tagged element) {
    return element.form() == Trailer.Form.REPEATED
        && element.wire() instanceof Wire.Sized sized
        && (sized.content() instanceof Wire.Declared || sized.content() instanceof Wire.Rest);
  }

  private void tagged(Trailer.Tagged element) {
    Runnable checks =
        () ->
            body.forEachOccurrence(
                element, value -> wire(element.wire(), value, element.field().name()));
    if (isMeasuredOnReading(element)) {
      Java list = body.field(element.field());
      body.when(Java.atom("$T.isUnmeasured($L)", RuntimeTypes.ITEMS, list.code()), checks);
    } else {
      checks.run();
    }
  }

  private void row(Row row) {
    if (!(row instanceof Row.Data data)) {
      return;
    }
    String name = data.field().name();
    row.condition()
        .ifPresent(
            condition ->
                require(
                    body.field(data.field())
                        .call("isPresent")
                        .infix("==", body.expressions.of(condition)),
                    name + " must be present exactly when " + ExprText.of(condition)));
    if (data.wire().isConstrained()) {
      body.ifPresent(data.field(), value -> wire(data.wire(), value, name));
    }
  }

  private void wire(Wire wire, Java value, String name) {
    if (wire instanceof Wire.Sized sized) {
      wire(sized.content(), value, name);
      if (sized.limitsLength()) {
        Java length = body.length(sized.content(), value);
        body.out.addStatement(
            "$T.inRange($L, $L, $L,$W$S)",
            RuntimeTypes.CHECKS,
            length.code(),
            sized.minLength(),
            sized.maxLength(),
            "the length in bits of " + name);
      }
    } else if (wire instanceof Wire.Sequence sequence) {
      if (sequence instanceof Wire.Repeated repeated) {
        Repr repr =
            Repr.of(
                ((Type.Int) repeated.count().type())
                    .values()
                    .union(Ranges.between(0, Integer.MAX_VALUE)));
        require(
            repr.compare(
                Repr.INT.to(repr, value.call("size")),
                Expr.Relation.EQUAL,
                body.expressions.as(repeated.count(), repr)),
            "the size of " + name + " must be " + ExprText.of(repeated.count()));
      }
      if (sequence.item().isConstrained()) {
        body.forEach(value, item -> wire(sequence.item(), item, "an item of " + name));
      }
    }
  }

  private void require(Java condition, String rule) {
    body.out.addStatement("$T.require($Z$L,$W$S)", RuntimeTypes.CHECKS, condition.code(), rule);
  }
}
