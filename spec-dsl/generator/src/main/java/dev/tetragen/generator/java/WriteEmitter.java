package dev.tetragen.generator.java;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.tetragen.language.model.EnumDef;
import dev.tetragen.language.model.Expr;
import dev.tetragen.language.model.Row;
import dev.tetragen.language.model.StructDef;
import dev.tetragen.language.model.Trailer;
import dev.tetragen.language.model.Type;
import dev.tetragen.language.model.Wire;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Emits {@code write}. A record is valid from its construction on, so nothing is checked here. */
final class WriteEmitter {
  private static final int LAST_ID = (1 << Trailer.ID_WIDTH) - 1;

  private final Body body;
  private final StructDef struct;
  private final String buffer;
  private final String position;

  private WriteEmitter(Body body, StructDef struct) {
    this.body = body;
    this.struct = struct;
    this.buffer = body.locals.take("buffer");
    this.position = body.locals.take("position");
  }

  static MethodSpec emit(Context context, StructDef struct, List<Row> rows) {
    WriteEmitter emitter = new WriteEmitter(new Body(context, struct), struct);
    emitter.rows(rows);
    struct.trailer().ifPresent(emitter::trailer);
    CodeBlock code = emitter.body.out.addStatement("return $N", emitter.position).build();
    return EntryPoints.write(emitter.buffer, emitter.position).addCode(code).build();
  }

  private void rows(List<Row> rows) {
    for (List<Row> group : FixedRun.groups(rows)) {
      Row first = group.get(0);
      if (FixedRun.isFixed(first)) {
        run(FixedRun.of(struct, group));
      } else if (first instanceof Row.Data data) {
        if (data.flagged()) {
          put(bit(body.field(data.field()).call("isPresent")), 1);
        }
        body.ifPresent(data.field(), value -> write(data.wire(), value));
      } else {
        body.when(
            body.expressions.of(first.condition().orElseThrow()),
            () -> run(FixedRun.of(struct, group)));
      }
    }
  }

  private void run(FixedRun run) {
    for (FixedRun.Word word : run.words()) {
      List<Java> parts = new ArrayList<>();
      BigInteger constant = BigInteger.ZERO;
      int shift = word.width();
      for (FixedRun.Leaf leaf : word.leaves()) {
        shift -= leaf.width();
        constant = constant.or(leaf.written().shiftLeft(shift));
        if (leaf.type().isPresent()) {
          parts.add(shifted(leaf.type().get(), access(leaf), shift));
        }
      }
      if (constant.signum() != 0 || parts.isEmpty()) {
        parts.add(0, Java.atom("0x$LL", constant.toString(16).toUpperCase(Locale.ROOT)));
      }
      put(
          parts.stream().reduce((left, right) -> left.infix("|", right)).orElseThrow(),
          word.width());
    }
  }

  private Java access(FixedRun.Leaf leaf) {
    Java value = body.field(leaf.access().get(0).field());
    for (Expr.Member step : leaf.access().subList(1, leaf.access().size())) {
      value =
          value.call(
              body.context.names().field((StructDef) step.target().type(), step.field().name()));
    }
    return value;
  }

  private static Java shifted(Type type, Java value, int shift) {
    Java number = number(type, value);
    if (shift == 0) {
      return number;
    }
    Repr repr =
        type == Type.Primitive.BOOL
            ? Repr.LONG
            : type instanceof EnumDef named ? Repr.ofWidth(named.width()) : Repr.of(type);
    return repr.to(Repr.LONG, number).infix("<<", Java.atom("$L", shift));
  }

  private static Java number(Type type, Java value) {
    return type == Type.Primitive.BOOL
        ? bit(value)
        : type instanceof EnumDef ? value.call("code") : value;
  }

  private static Java bit(Java flag) {
    return flag.choose(Java.atom("1L"), Java.atom("0L"));
  }

  private void put(Java value, int width) {
    body.out.addStatement(
        "$1N = $2T.put($3N, $1N,$W$4L,$W$5L)",
        position,
        RuntimeTypes.BIT_WRITER,
        buffer,
        value.code(),
        width);
  }

  private void write(Wire wire, Java value) {
    if (wire.isNumber()) {
      put(number(wire.type(), value), wire.size().min());
    } else if (wire instanceof Wire.Sized sized) {
      // The length is filled in afterwards, which saves working it out.
      String start = body.locals.numbered("start");
      body.out
          .addStatement("$N += $L", position, sized.lengthWidth())
          .addStatement("int $N = $N", start, position);
      write(sized.content(), value);
      body.out.addStatement(
          "$1T.put($2N, $3N - $4L, $5N - $3N, $4L)",
          RuntimeTypes.BIT_WRITER,
          buffer,
          start,
          sized.lengthWidth(),
          position);
    } else if (wire instanceof Wire.Sequence sequence) {
      if (sequence instanceof Wire.Counted counted) {
        put(value.call("size"), counted.countWidth());
      }
      body.forEach(value, item -> write(sequence.item(), item));
    } else {
      Java written =
          value.call(
              wire instanceof Wire.Rest ? "copyTo" : "write",
              Java.name(buffer),
              Java.name(position));
      body.out.addStatement("$N = $L", position, written.code());
    }
  }

  private void trailer(Trailer trailer) {
    Optional<Java> any = body.anyOptionalPresent(trailer);
    if (any.isEmpty()) {
      put(Java.atom("0"), 1);
      return;
    }
    String present = body.locals.take("anyOptional");
    body.out.addStatement("boolean $N = $L", present, any.get().code());
    put(bit(Java.name(present)), 1);
    body.when(
        Java.name(present),
        () -> {
          rows(trailer.rows());
          if (trailer.hasMoreBits()) {
            taggedElements(trailer.tagged());
          }
        });
  }

  private void taggedElements(List<Trailer.Tagged> elements) {
    int nextId = 0;
    for (Trailer.Tagged element : elements) {
      unknownElements(nextId, element.id() - 1);
      nextId = element.id() + 1;
      String header = Integer.toBinaryString(1 << Trailer.ID_WIDTH | element.id());
      body.forEachOccurrence(
          element,
          value -> {
            put(Java.atom("0b1_$L", header.substring(1)), 1 + Trailer.ID_WIDTH);
            write(element.wire(), value);
          });
    }
    unknownElements(nextId, LAST_ID);
    put(Java.atom("0"), 1);
  }

  private void unknownElements(int firstId, int lastId) {
    if (firstId <= lastId) {
      body.out.addStatement(
          "$1N = $2T.write($3N, $4L, $5L, $6N, $1N)",
          position,
          RuntimeTypes.UNKNOWN_ELEMENT,
          RecordEmitter.UNKNOWN_ELEMENTS,
          firstId,
          lastId,
          buffer);
    }
  }
}
