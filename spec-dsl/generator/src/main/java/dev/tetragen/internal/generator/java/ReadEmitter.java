package dev.tetragen.internal.generator.java;

import static dev.tetragen.internal.language.interpret.CodecFault.child;
import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.tetragen.internal.generator.NameScope;
import dev.tetragen.internal.generator.layout.Coding;
import dev.tetragen.internal.generator.layout.Lowering;
import dev.tetragen.internal.generator.layout.Segment;
import dev.tetragen.internal.generator.layout.StructLayout;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.FieldRule;
import dev.tetragen.internal.language.model.Holdings;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.source.Limits;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Emits the method that reads a struct. */
final class ReadEmitter {
  private final SpecContext context;
  private final JavaTypes types;
  private final StructDef struct;
  private final JavaExpressions expressions;
  private final MethodBody body;
  private final CodeBlock.Builder out;
  private final NameScope locals;
  private final String in;
  private final RunReader runs;

  /** The local that holds the first bit of the struct, if anything needs that. */
  private String start = "";

  ReadEmitter(SpecContext context, StructDef struct) {
    this.context = context;
    this.types = context.types();
    this.struct = struct;
    this.body = new MethodBody(context, struct);
    this.out = body.out;
    this.expressions = body.expressions;
    this.locals = body.locals;
    this.in = locals.take("in");
    String prefix = namesItself(struct) ? struct.name().simple() + "." : "";
    this.runs = new RunReader(context, out, locals, in, prefix);
  }

  /**
   * Returns whether the struct's name is in its paths already. That saves a handler, which keeps a
   * choice small enough for the JIT compiler to inline.
   */
  static boolean namesItself(StructDef struct) {
    return struct.kind() == StructDef.Kind.ALTERNATIVE && FixedRun.isFixed(struct);
  }

  /** Adds {@code read(BitReader)} to the record, with the constants that it needs. */
  void addTo(TypeSpec.Builder record, Modifier visibility) {
    StructLayout layout = Lowering.of(struct);
    if (!struct.requirements().isEmpty()
        || layout.all(Segment.Padding.class).stream().anyMatch(padding -> !padding.fills())) {
      start = position("start");
    }
    FixedRun.split(layout.segments(), this::fixed, this::declareAndRead);
    for (FieldRule rule : struct.requirements()) {
      body.when(
          expressions.of(rule.condition().negated()),
          () ->
              out.addStatement(
                  "$N.brokenRule($L, $N)", in, Java.string(rule.message()).code(), start));
    }
    List<Java> arguments =
        new ArrayList<>(struct.fields().stream().map(field -> Java.name(name(field))).toList());
    if (layout.tagged().isPresent()) {
      arguments.add(Java.name(RecordEmitter.UNKNOWN_ELEMENTS));
    }
    ClassName type = context.names().className(struct);
    out.addStatement("return $L", Java.create(type, arguments).code());
    record
        .addFields(runs.descriptions())
        .addMethod(
            EntryPoints.read(type, in, visibility)
                .addParameters(
                    struct.parameters().stream()
                        .map(
                            each ->
                                ParameterSpec.builder(types.of(each.type()), name(each)).build())
                        .toList())
                .addCode(out.build())
                .build());
  }

  private String position(String name) {
    String local = locals.numbered(name);
    out.addStatement("int $N = $N.position()", local, in);
    return local;
  }

  private String name(Field field) {
    return context.names().field(struct, field.name());
  }

  private void declare(Field field, Java value) {
    out.addStatement("$T $N = $L", types.of(field.type()), name(field), value.code());
  }

  private void fixed(List<Segment> rows) {
    Map<String, Java> leaves = runs.read(FixedRun.of(rows));
    for (Segment.Read read : new StructLayout(rows).reads()) {
      declare(read.field(), assemble(read.field(), "", leaves));
    }
  }

  private Java assemble(Field field, String prefix, Map<String, Java> leaves) {
    String path = child(prefix, field.name());
    return field.type() instanceof StructDef element
        ? Java.create(
            types.of(element),
            element.fields().stream().map(part -> assemble(part, path, leaves)).toList())
        : requireNonNull(leaves.get(path));
  }

  private void declareAndRead(Segment segment) {
    if (segment instanceof Segment.Read read) {
      declare(read.field(), read(read.coding(), read.name()));
      return;
    }
    for (Segment.Read read : segment.all(Segment.Read.class)) {
      declare(read.field(), types.nothing(read.field().type()));
    }
    if (!segment.all(Segment.Tagged.class).isEmpty()) {
      out.addStatement(
          "$T $N = $T.none()",
          RecordEmitter.UNKNOWN_LIST,
          RecordEmitter.UNKNOWN_ELEMENTS,
          RuntimeTypes.ITEMS);
    }
    readDeclared(segment);
  }

  /** Reads into variables that hold nothing so far. */
  private void readDeclared(Segment segment) {
    segment.visit(
        read -> assign(read.field(), read(read.coding(), read.name())),
        constant -> runs.read(FixedRun.of(List.of(constant))),
        condition -> readIf(expressions.of(condition.test()), List.of(condition.body())),
        bit ->
            readIf(
                bit.written() ? flag(bit.path()) : Java.atom("$N.remaining() > 0", in), bit.body()),
        tagged -> taggedElements(tagged.byId(), tagged.ordered()),
        padding ->
            out.addStatement(
                padding.fills()
                    ? CodeBlock.of("$N.readFill()", in)
                    : CodeBlock.of("$N.align($N, $L)", in, start, padding.unit())));
  }

  private void readIf(Java test, List<Segment> segments) {
    out.beginControlFlow("if ($L)", test.code());
    segments.forEach(this::readDeclared);
    out.endControlFlow();
  }

  private void assign(Field field, Java content) {
    Java value = field.type() instanceof Type.Maybe ? types.some(field.type(), content) : content;
    out.addStatement("$N = $L", name(field), value.code());
  }

  private Java flag(String path) {
    return Java.atom("$N.readFlag($S)", in, path);
  }

  /** Returns the value, which the caller must use at once: working it out may still read bits. */
  private Java read(Coding coding, String path) {
    return coding.match(
        number ->
            number.isSigned()
                ? signed(number, path)
                : requireNonNull(runs.read(FixedRun.of(number, path)).get(path)),
        raw ->
            JavaTypes.textCoding(raw.type())
                .map(text -> Java.name(in).call("readText", text, Java.string(path)))
                .orElseGet(() -> Java.name(in).call("readRest")),
        nested -> nested(nested, path),
        length -> sized(length, path),
        bounded -> bounded(bounded, path),
        repeat -> sequence(repeat, path));
  }

  private Java signed(Coding.Numeral number, String path) {
    String value = locals.numbered("signed");
    out.addStatement("long $N = $N.readSigned($L, $S)", value, in, number.width(), path);
    if (number.isLimited()) {
      body.when(
          Repr.LONG
              .outside(
                  Java.name(value),
                  number.allowed(),
                  Ranges.between(Long.MIN_VALUE, Long.MAX_VALUE))
              .orElseThrow(),
          () ->
              out.addStatement(
                  "throw $N.notAllowed($S, $L, $N, $S)",
                  in,
                  path,
                  number.width(),
                  value,
                  number.allowed()));
    }
    return Repr.LONG.to(Repr.of(number.type()), Java.name(value));
  }

  private Java nested(Coding.Nested nested, String path) {
    List<Java> arguments = new ArrayList<>(List.of(Java.name(in)));
    if (!path.isEmpty()) {
      arguments.add(Java.string(path));
    }
    for (int index = 0; index < nested.arguments().size(); index++) {
      arguments.add(
          expressions.as(
              nested.arguments().get(index), nested.declared().parameters().get(index).type()));
    }
    return Java.atom("$T.read($L)", types.of(nested.type()), Java.list(arguments));
  }

  private Java bounded(Coding.Bounded bounded, String path) {
    boolean isMeasured = bounded.required().isPresent() && Holdings.isElastic(bounded.type());
    String first = isMeasured ? position("first") : "";
    String outer = locals.numbered("outer");
    CodeBlock enter =
        bounded
            .extent()
            .match(
                given ->
                    CodeBlock.of(
                        "enterGiven($L,$W$L, $S)", narrowed(given.bits()), given.max(), path),
                leaving ->
                    CodeBlock.of(
                        "enterLeaving($L,$W$L)",
                        expressions.as(leaving.bits(), Repr.INT).code(),
                        expressions.of(leaving.filled()).code()));
    out.addStatement("int $N = $N.$L", outer, in, enter);
    Java value = inside(bounded.content(), outer, path);
    if (isMeasured) {
      Java bits = LengthEmitter.of(body, bounded.content(), value);
      out.addStatement("$N.expectLength($N, $L, $S)", in, first, bits.code(), path);
    }
    return value;
  }

  private Java sized(Coding.Length sized, String path) {
    String outer = locals.numbered("outer");
    out.addStatement(
        "int $N = $N.enter($L, $L, $S)",
        outer,
        in,
        sized.width(),
        sized.min(),
        child(path, "$length"));
    return inside(sized.content(), outer, path);
  }

  /** Reads what must fill the length that was just entered, and leaves that. */
  private Java inside(Coding coding, String outer, String path) {
    Java content = read(coding, path);
    String value = locals.numbered("content");
    out.addStatement("$T $N = $L", types.of(coding.type()), value, content.code());
    out.addStatement("$N.leave($N, $S)", in, outer, path);
    return Java.name(value);
  }

  private Java sequence(Coding.Repeat sequence, String path) {
    int itemBits = sequence.item().size().min();
    String count = locals.numbered("count");
    out.addStatement("int $N = $L", count, count(sequence, itemBits, path));
    boolean filling = sequence.fills();
    boolean countIsExact = !filling || sequence.item().size().isFixed();
    String items = newItems(types.boxed(sequence.item().type()), countIsExact ? count : "0");
    CodeBlock more =
        filling
            ? CodeBlock.of("$N.remaining() > 0 && $N.size() < $L", in, items, sequence.maxItems())
            : CodeBlock.of("$N.size() < $N", items, count);
    addItems(
        items,
        path,
        () -> {
          out.beginControlFlow("while ($L)", more);
          addItem(items, sequence.item());
          out.endControlFlow();
        });
    if (filling) {
      out.addStatement("$N.expectEnd($S)", in, path);
    }
    return Java.name(items).call("build");
  }

  private CodeBlock count(Coding.Repeat list, int itemBits, String path) {
    int most = list.maxItems();
    return list.count()
        .match(
            prefixed ->
                CodeBlock.of(
                    "$N.readCount($L, $L, $L, $L, $S)",
                    in,
                    prefixed.width(),
                    list.minItems(),
                    most,
                    itemBits,
                    child(path, "$count")),
            computed ->
                CodeBlock.of(
                    "$N.checkCount($L,$W$L, $L, $S)",
                    in,
                    narrowed(computed.value()),
                    most,
                    itemBits,
                    path),
            toTheEnd ->
                CodeBlock.of("$T.min($N.remaining() / $L, $L)", Math.class, in, itemBits, most));
  }

  /** Whatever does not fit a long is no count either: it reads as negative. */
  private CodeBlock narrowed(Expr count) {
    CodeBlock code = expressions.of(count).code();
    return Repr.of(count.type()) == Repr.BIG
        ? CodeBlock.of("$T.saturated($L)", RuntimeTypes.CHECKS, code)
        : code;
  }

  private String newItems(TypeName item, String capacity) {
    ClassName builder = RuntimeTypes.ITEMS.nestedClass("Builder");
    String items = locals.numbered("items");
    out.addStatement(
        "$T $N = new $T<>($L)", ParameterizedTypeName.get(builder, item), items, builder, capacity);
    return items;
  }

  private void addItem(String items, Coding item) {
    Java value = read(item, "");
    out.addStatement("$N.add($L)", items, value.code());
  }

  /** The index joins the path only on failure, so success pays nothing for it. */
  private void addItems(String items, String path, Runnable body) {
    String refused = locals.inner().take("refused");
    out.beginControlFlow("try");
    body.run();
    out.nextControlFlow("catch ($T $N)", RuntimeTypes.DECODE_EXCEPTION, refused);
    out.addStatement("throw $N.within($S, $N.size())", refused, path, items);
    out.endControlFlow();
  }

  private void taggedElements(Map<Integer, Segment.Read> elements, boolean ordered) {
    Map<Segment.Read, String> repeated = new LinkedHashMap<>();
    int single = 0;
    for (Map.Entry<Integer, Segment.Read> element : elements.entrySet()) {
      Segment.Read read = element.getValue();
      if (read.occurs() == Segment.Occurs.PER_ITEM) {
        repeated.put(read, newItems(types.boxed(read.coding().type()), "0"));
      } else {
        single |= 1 << element.getKey();
      }
    }
    String unknown = newItems(RuntimeTypes.UNKNOWN_ELEMENT, "0");
    String id = locals.take("id");
    CodeBlock keep =
        CodeBlock.of(
            "$N.add($T.read($N, $N, $N.size()))",
            unknown,
            RuntimeTypes.UNKNOWN_ELEMENT,
            in,
            id,
            unknown);
    String once = Integer.toBinaryString(single);
    if (ordered) {
      out.addStatement("int $N = -1", id).beginControlFlow("while ($L)", flag("$m").code());
      out.addStatement("$N = $N.readIdentifier($N, 0b$L)", id, in, id, once);
    } else {
      String seen = locals.take("seen");
      out.addStatement("int $N = 0", seen).beginControlFlow("while ($L)", flag("$m").code());
      out.addStatement("int $N = $N.readAnyIdentifier($N & 0b$L)", id, in, seen, once);
      out.addStatement("$N |= 1 << $N", seen, id);
    }
    if (elements.isEmpty()) {
      out.addStatement(keep);
    } else {
      out.beginControlFlow("switch ($N)", id);
      elements.forEach((known, read) -> taggedCase(known, read, repeated.get(read)));
      out.addStatement("default -> $L", keep).endControlFlow();
    }
    out.endControlFlow();
    repeated.forEach(
        (read, items) -> {
          boolean measured = ConstructorEmitter.isMeasuredOnReading(read);
          assign(read.field(), Java.name(items).call(measured ? "buildMeasured" : "build"));
        });
    CodeBlock kept = CodeBlock.of("$N.build()", unknown);
    out.addStatement(
        "$N = $L",
        RecordEmitter.UNKNOWN_ELEMENTS,
        ordered ? kept : CodeBlock.of("$T.sorted($L)", RuntimeTypes.UNKNOWN_ELEMENT, kept));
  }

  private void taggedCase(int id, Segment.Read element, @Nullable String items) {
    out.beginControlFlow("case $L ->", id);
    if (items != null) {
      addItems(
          items,
          element.name(),
          () -> {
            out.addStatement("$N.checkRepeats($N.size(), $L)", in, items, Limits.ITEMS);
            addItem(items, element.coding());
          });
    } else {
      readDeclared(element);
    }
    out.endControlFlow();
  }
}
