package dev.tetragen.internal.generator.java;

import com.palantir.javapoet.MethodSpec;
import dev.tetragen.internal.language.model.Row;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Trailer;
import java.util.List;

/** Emits {@code bitLength()}. */
final class LengthEmitter {
  private static final int HEADER = 1 + Trailer.ID_WIDTH;

  private final Body body;
  private final String length;

  private LengthEmitter(Body body) {
    this.body = body;
    this.length = body.locals.take("length");
  }

  static MethodSpec emit(Context context, StructDef struct, List<Row> rows) {
    Body body = new Body(context, struct);
    int fixed = fixedBits(rows) + (struct.trailer().isPresent() ? 1 : 0);
    if (struct.size().isFixed()) {
      return EntryPoints.bitLength().addStatement("return $L", fixed).build();
    }
    LengthEmitter emitter = new LengthEmitter(body);
    body.out.addStatement("int $N = $L", emitter.length, fixed);
    rows.forEach(emitter::addVariablePart);
    struct.trailer().ifPresent(emitter::trailer);
    return EntryPoints.bitLength()
        .addCode(body.out.addStatement("return $N", emitter.length).build())
        .build();
  }

  /** Counts the rows of fixed size, and the P-bits. */
  private static int fixedBits(List<Row> rows) {
    return rows.stream()
        .mapToInt(
            row ->
                row.size().isFixed()
                    ? row.size().min()
                    : row instanceof Row.Data data && data.flagged() ? 1 : 0)
        .sum();
  }

  private void addVariablePart(Row row) {
    if (row.size().isFixed()) {
      return;
    }
    if (row instanceof Row.Data data) {
      body.ifPresent(data.field(), value -> body.add(length, body.length(data.wire(), value)));
    } else {
      body.when(
          body.expressions.of(row.condition().orElseThrow()),
          () -> body.add(length, number(row.sizeIfPresent().min())));
    }
  }

  private void trailer(Trailer trailer) {
    body.anyOptionalPresent(trailer).ifPresent(any -> body.when(any, () -> behindTheOBit(trailer)));
  }

  private void behindTheOBit(Trailer trailer) {
    body.add(length, number(fixedBits(trailer.rows()) + (trailer.hasMoreBits() ? 1 : 0)));
    trailer.rows().forEach(this::addVariablePart);
    for (Trailer.Tagged element : trailer.tagged()) {
      body.forEachOccurrence(
          element,
          value -> body.add(length, number(HEADER).infix("+", body.length(element.wire(), value))));
    }
    if (trailer.hasMoreBits()) {
      body.add(
          length,
          Java.atom(
              "$T.bitLength($N)", RuntimeTypes.UNKNOWN_ELEMENT, RecordEmitter.UNKNOWN_ELEMENTS));
    }
  }

  private static Java number(int value) {
    return Java.atom("$L", value);
  }
}
