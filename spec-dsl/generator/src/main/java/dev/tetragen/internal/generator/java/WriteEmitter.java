package dev.tetragen.internal.generator.java;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.tetragen.internal.generator.layout.Coding;
import dev.tetragen.internal.generator.layout.Segment;
import dev.tetragen.internal.generator.layout.StructLayout;
import dev.tetragen.internal.language.model.EnumDef;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Type;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Emits {@code write}. A record is valid from its construction on, so nothing is checked here. */
final class WriteEmitter {

  private final MethodBody body;

  private final String buffer;
  private final String position;

  /** The local that holds the first bit of the struct, if anything needs that. */
  private String first = "";

  private final RowPacker packer = new RowPacker(this::put);

  private WriteEmitter(MethodBody body) {
    this.body = body;
    this.buffer = body.locals.take("buffer");
    this.position = body.locals.take("position");
  }

  static MethodSpec emit(SpecContext context, StructDef struct, StructLayout layout) {
    WriteEmitter emitter = new WriteEmitter(new MethodBody(context, struct));
    if (!layout.all(Segment.Padding.class).isEmpty()) {
      emitter.first = emitter.body.locals.take("first");
      emitter.body.out.addStatement("int $N = $N", emitter.first, emitter.position);
    }
    emitter.segments(layout.segments());
    emitter.packer.flush();
    CodeBlock code = emitter.body.out.addStatement("return $N", emitter.position).build();
    return EntryPoints.write(emitter.buffer, emitter.position).addCode(code).build();
  }

  private void segments(List<Segment> segments) {
    FixedRun.split(segments, fixed -> run(FixedRun.of(fixed)), this::segment);
  }

  private void segment(Segment segment) {
    segment.visit(
        read -> write(read.coding(), body.content(read.field())),
        constant -> packer.constant(constant.value(), constant.width()),
        condition -> when(holds(condition), () -> segment(condition.body())),
        bit ->
            bit.owner()
                .ifPresentOrElse(
                    bit.written()
                        ? this::flagged
                        : read -> when(body.isSent(read), () -> segment(read)),
                    () -> group(bit)),
        this::taggedElements,
        this::pad);
  }

  private void pad(Segment.Padding padding) {
    if (padding.fills()) {
      packer.constant(1, 1);
    }
    packer.flush();
    body.out.addStatement(
        "$1N = $2T.pad($3N, $1N, $4N, $5L)",
        position,
        RuntimeTypes.BIT_WRITER,
        buffer,
        first,
        padding.unit());
  }

  /** A field is present exactly when its condition holds, and presence is cheaper to test. */
  private Java holds(Segment.Condition condition) {
    return condition.body() instanceof Segment.Read read
        ? body.isSent(read)
        : body.expressions.of(condition.test());
  }

  /** A number shares a store with its presence bit, and takes no branch. */
  private void flagged(Segment.Read read) {
    Java present = body.isSent(read);
    if (read.coding() instanceof Coding.Numeral number
        && !number.isSigned()
        && number.width() < RowPacker.WORD) {
      packer.flush();
      Java bit = Java.atom("0x$LL", Long.toHexString(1L << number.width()));
      Java both = bit.infix("|", number(number.type(), body.content(read.field())));
      put(
          "put",
          present.choose(both, Java.atom("0")),
          present.choose(Java.atom("$L", number.width() + 1), Java.atom("1")));
    } else {
      number(Type.Primitive.BOOL, present, 1);
      when(present, () -> segment(read));
    }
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
    List<Field> path = leaf.access();
    Java value = body.field(path.get(0));
    for (int step = 1; step < path.size(); step++) {
      StructDef owner = (StructDef) path.get(step - 1).type();
      value = value.call(body.context.names().field(owner, path.get(step).name()));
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

  private void write(Coding coding, Java value) {
    coding.visit(
        number -> {
          if (number.isSigned()) {
            signed(value, number.width());
          } else {
            number(number.type(), value, number.width());
          }
        },
        raw ->
            JavaTypes.textCoding(raw.type())
                .ifPresentOrElse(
                    text -> text(text, value), () -> delegate(raw.type(), value, "copyTo")),
        nested -> delegate(nested.type(), value, "write"),
        length -> sized(length, value),
        bounded -> write(bounded.content(), value),
        repeat -> items(repeat, value));
  }

  private void signed(Java value, int width) {
    packer.number(
        value.infix("&", Repr.UNSIGNED.literal(Ranges.ofWidth(width).max())), Repr.LONG, width);
  }

  private void text(Java coding, Java value) {
    packer.flush();
    body.out.addStatement(
        "$N = $L",
        position,
        coding.call("write", value, Java.name(buffer), Java.name(position)).code());
  }

  private void delegate(Type type, Java value, String method) {
    packer.flush();
    Java written =
        ChoiceEmitter.call(
            body.context, type, value, method, Java.name(buffer), Java.name(position));
    body.out.addStatement("$N = $L", position, written.code());
  }

  private void items(Coding.Repeat list, Java value) {
    if (list.header() > 0) {
      packer.number(value.call("size"), Repr.INT, list.header());
    }
    packer.flush();
    body.forEach(
        value,
        item -> {
          write(list.item(), item);
          packer.flush();
        });
  }

  /** The length is filled in afterwards, which saves working it out. */
  private void sized(Coding.Length sized, Java value) {
    packer.constant(0, sized.width());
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
        sized.width());
  }

  private void group(Segment.PresenceBit bit) {
    Optional<Java> any = body.anySent(bit.setBy(), bit.isSetByUnknown());
    if (any.isEmpty()) {
      packer.constant(0, 1);
      return;
    }
    String present = body.locals.take("anyOptional");
    body.out.addStatement("boolean $N = $L", present, any.get().code());
    number(Type.Primitive.BOOL, Java.name(present), 1);
    when(Java.name(present), () -> segments(bit.body()));
  }

  private void taggedElements(Segment.Tagged tagged) {
    packer.flush();
    int nextId = 0;
    for (Map.Entry<Integer, Segment.Read> element : tagged.byId().entrySet()) {
      int id = element.getKey();
      unknownElements(nextId, id - 1);
      nextId = id + 1;
      body.forEachOccurrence(
          element.getValue(),
          value -> {
            packer.constant(1 << tagged.idWidth() | id, tagged.header());
            write(element.getValue().coding(), value);
            packer.flush();
          });
    }
    unknownElements(nextId, (1 << tagged.idWidth()) - 1);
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
