package dev.tetragen.internal.generator.java;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.tetragen.internal.language.model.EnumDef;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Row;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Trailer;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.Wire;
import java.util.List;
import java.util.Optional;

/** Emits {@code write}. A record is valid from its construction on, so nothing is checked here. */
final class WriteEmitter {
  private static final int LAST_ID = (1 << Trailer.ID_WIDTH) - 1;

  private final Body body;
  private final StructDef struct;
  private final String buffer;
  private final String position;
  private final RowPacker packer = new RowPacker(this::put);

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
    emitter.packer.flush();
    CodeBlock code = emitter.body.out.addStatement("return $N", emitter.position).build();
    return EntryPoints.write(emitter.buffer, emitter.position).addCode(code).build();
  }

  private void rows(List<Row> rows) {
    for (List<Row> group : FixedRun.groups(rows)) {
      Row first = group.get(0);
      if (FixedRun.isFixed(first)) {
        run(FixedRun.of(struct, group));
      } else if (first instanceof Row.Data data) {
        field(data);
      } else {
        when(
            body.expressions.of(first.condition().orElseThrow()),
            () -> run(FixedRun.of(struct, group)));
      }
    }
  }

  private void field(Row.Data row) {
    Java content = body.content(row.field());
    if (!(row.field().type() instanceof Type.Maybe)) {
      write(row.wire(), content);
      return;
    }
    Java present = body.field(row.field()).call("isPresent");
    int width = row.wire().size().min();
    if (row.flagged() && row.wire().isNumber() && width < RowPacker.WORD) {
      packer.flush();
      Java pBit = Java.atom("0x$LL", Long.toHexString(1L << width));
      put(
          "put",
          present.choose(pBit.infix("|", number(row.wire().type(), content)), Java.atom("0")),
          present.choose(Java.atom("$L", width + 1), Java.atom("1")));
      return;
    }
    if (row.flagged()) {
      number(Type.Primitive.BOOL, present, 1);
    }
    when(present, () -> write(row.wire(), content));
  }

  private void when(Java condition, Runnable writing) {
    packer.flush();
    body.when(
        condition,
        () -> {
          writing.run();
          packer.flush();
        });
  }

  private void run(FixedRun run) {
    for (FixedRun.Leaf leaf : run.leaves()) {
      leaf.type()
          .ifPresentOrElse(
              type -> number(type, access(leaf), leaf.width()),
              () -> packer.constant(leaf.written(), leaf.width()));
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

  private void number(Type type, Java value, int width) {
    Repr repr =
        type == Type.Primitive.BOOL
            ? Repr.LONG
            : type instanceof EnumDef ? Repr.ofWidth(width) : Repr.of(type);
    packer.number(number(type, value), repr, width);
  }

  private static Java number(Type type, Java value) {
    return type == Type.Primitive.BOOL
        ? value.choose(Java.atom("1L"), Java.atom("0L"))
        : type instanceof EnumDef ? value.call("code") : value;
  }

  private void put(Java value, int width) {
    put(RowPacker.putMethod(width), value, Java.atom("$L", width));
  }

  private void put(String method, Java value, Java width) {
    body.out.addStatement(
        "$1N = $2T.$3N($4N, $1N,$W$5L,$W$6L)",
        position,
        RuntimeTypes.BIT_WRITER,
        method,
        buffer,
        value.code(),
        width.code());
  }

  private void write(Wire wire, Java value) {
    if (wire.isNumber()) {
      number(wire.type(), value, wire.size().min());
    } else if (wire instanceof Wire.Sized sized) {
      sized(sized, value);
    } else if (wire instanceof Wire.Sequence sequence) {
      if (sequence instanceof Wire.Counted counted) {
        packer.number(value.call("size"), Repr.INT, counted.countWidth());
      }
      packer.flush();
      body.forEach(
          value,
          item -> {
            write(sequence.item(), item);
            packer.flush();
          });
    } else {
      packer.flush();
      String method = wire instanceof Wire.Rest ? "copyTo" : "write";
      Java written =
          ChoiceEmitter.call(
              body.context, wire.type(), value, method, Java.name(buffer), Java.name(position));
      body.out.addStatement("$N = $L", position, written.code());
    }
  }

  /** The length is filled in afterwards, which saves working it out. */
  private void sized(Wire.Sized sized, Java value) {
    packer.constant(0, sized.lengthWidth());
    packer.flush();
    String start = body.locals.numbered("start");
    body.out.addStatement("int $N = $N", start, position);
    write(sized.content(), value);
    packer.flush();
    body.out.addStatement(
        "$T.putLength($N, $N, $N, $L)",
        RuntimeTypes.BIT_WRITER,
        buffer,
        start,
        position,
        sized.lengthWidth());
  }

  private void trailer(Trailer trailer) {
    Optional<Java> any = body.anyOptionalPresent(trailer);
    if (any.isEmpty()) {
      packer.constant(0, 1);
      return;
    }
    String present = body.locals.take("anyOptional");
    body.out.addStatement("boolean $N = $L", present, any.get().code());
    number(Type.Primitive.BOOL, Java.name(present), 1);
    when(
        Java.name(present),
        () -> {
          rows(trailer.rows());
          if (trailer.hasMoreBits()) {
            taggedElements(trailer.tagged());
          }
        });
  }

  private void taggedElements(List<Trailer.Tagged> elements) {
    packer.flush();
    int nextId = 0;
    for (Trailer.Tagged element : elements) {
      unknownElements(nextId, element.id() - 1);
      nextId = element.id() + 1;
      body.forEachOccurrence(
          element,
          value -> {
            packer.constant(1 << Trailer.ID_WIDTH | element.id(), 1 + Trailer.ID_WIDTH);
            write(element.wire(), value);
            packer.flush();
          });
    }
    unknownElements(nextId, LAST_ID);
    packer.constant(0, 1);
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
