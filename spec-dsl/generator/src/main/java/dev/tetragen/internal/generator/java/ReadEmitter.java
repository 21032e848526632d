package dev.tetragen.internal.generator.java;

import static dev.tetragen.internal.language.interpret.CodecFault.child;
import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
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
  private final CodeBlock.Builder out = CodeBlock.builder();
  private final NameScope locals;
  private final String in;
  private final RunReader runs;

  ReadEmitter(SpecContext context, StructDef struct) {
    this.context = context;
    this.types = context.types();
    this.struct = struct;
    this.expressions = JavaExpressions.overFields(context, struct);
    this.locals = RecordEmitter.scopeBesideFields(context, struct);
    this.in = locals.take("in");
    String prefix = namesItself(struct) ? struct.name().simple() + "." : "";
    this.runs = new RunReader(context, out, locals, in, prefix);
  }

  /**
   * Returns whether the struct's name is in its paths already. That saves a handler, which keeps a
   * choice small enough for the JIT compiler to inline.
   */
  static boolean namesItself(StructDef struct) {
    return struct.kind() == StructDef.Kind.ALTERNATIVE
        && Lowering.of(struct).segments().stream().allMatch(FixedRun::isFixed);
  }

  /** Adds {@code read(BitReader)} to the record, with the constants that it needs. */
  void addTo(TypeSpec.Builder record, Modifier visibility) {
    StructLayout layout = Lowering.of(struct);
    FixedRun.split(layout.segments(), this::fixed, this::declareAndRead);
    List<Java> arguments =
        new ArrayList<>(struct.fields().stream().map(field -> Java.name(name(field))).toList());
    if (layout.tagged().isPresent()) {
      arguments.add(Java.name(RecordEmitter.UNKNOWN_ELEMENTS));
    }
    ClassName type = context.names().className(struct);
    out.addStatement("return $L", Java.create(type, arguments).code());
    record
        .addFields(runs.descriptions())
        .addMethod(EntryPoints.read(type, in, visibility).addCode(out.build()).build());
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
        bit -> readIf(flag(bit.path()), bit.body()),
        tagged -> taggedElements(tagged.byId()));
  }

  private void readIf(Java test, List<Segment> body) {
    out.beginControlFlow("if ($L)", test.code());
    body.forEach(this::readDeclared);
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
        number -> requireNonNull(runs.read(FixedRun.of(number, path)).get(path)),
        raw -> Java.atom("$N.readRest()", in),
        nested ->
            path.isEmpty()
                ? Java.atom("$T.read($N)", types.of(nested.type()), in)
                : Java.atom("$T.read($N, $S)", types.of(nested.type()), in, path),
        length -> sized(length, path),
        repeat -> sequence(repeat, path));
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
    Java content = read(sized.content(), path);
    String value = locals.numbered("content");
    out.addStatement("$T $N = $L", types.of(sized.type()), value, content.code());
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

  private void taggedElements(Map<Integer, Segment.Read> elements) {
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
    out.addStatement("int $N = -1", id).beginControlFlow("while ($L)", flag("$m").code());
    out.addStatement(
        "$N = $N.readIdentifier($N, 0b$L)", id, in, id, Integer.toBinaryString(single));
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
    out.addStatement("$N = $N.build()", RecordEmitter.UNKNOWN_ELEMENTS, unknown);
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
