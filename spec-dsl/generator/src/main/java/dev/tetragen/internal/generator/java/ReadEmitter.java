package dev.tetragen.internal.generator.java;

import static dev.tetragen.internal.language.interpret.CodecFault.child;
import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.tetragen.internal.generator.NameScope;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.Row;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Trailer;
import dev.tetragen.internal.language.model.Wire;
import dev.tetragen.internal.language.source.Limits;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Emits the method that reads a struct. */
final class ReadEmitter {
  private final Context context;
  private final JavaTypes types;
  private final StructDef struct;
  private final JavaExpressions expressions;
  private final CodeBlock.Builder out = CodeBlock.builder();
  private final NameScope locals;
  private final String in;
  private final RunReader runs;

  ReadEmitter(Context context, StructDef struct) {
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
        && struct.trailer().isEmpty()
        && struct.rows().stream().allMatch(FixedRun::isFixed);
  }

  /** Adds {@code read(BitReader)} to the record, with the constants that it needs. */
  void addTo(TypeSpec.Builder record, Modifier visibility) {
    for (List<Row> group : FixedRun.groups(struct.rows())) {
      if (FixedRun.isFixed(group.get(0))) {
        fixed(group);
      } else {
        declareAndRead(group.get(0));
      }
    }
    struct.trailer().ifPresent(this::trailer);
    List<Java> arguments =
        new ArrayList<>(struct.fields().stream().map(field -> Java.name(name(field))).toList());
    if (struct.keepsUnknown()) {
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

  private void fixed(List<Row> rows) {
    Map<String, Java> leaves = runs.read(FixedRun.of(struct, rows));
    for (Row row : rows) {
      if (row instanceof Row.Data data) {
        declare(data.field(), assemble(data.field(), "", leaves));
      }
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

  private void declareAndRead(Row row) {
    if (row instanceof Row.Data data && row.condition().isEmpty()) {
      declare(data.field(), read(data.wire(), data.field().name()));
      return;
    }
    declareAbsent(row);
    readIfPresent(row);
  }

  private void declareAbsent(Row row) {
    if (row instanceof Row.Data data) {
      declare(data.field(), types.nothing(data.field().type()));
    }
  }

  private void readIfPresent(Row row) {
    if (row instanceof Row.Data data) {
      Field field = data.field();
      Java present =
          row.condition().map(expressions::of).orElseGet(() -> flag(child(field.name(), "$p")));
      out.beginControlFlow("if ($L)", present.code());
      assign(field, types.some(field.type(), read(data.wire(), field.name())));
    } else {
      out.beginControlFlow("if ($L)", expressions.of(row.condition().orElseThrow()).code());
      runs.read(FixedRun.of(struct, List.of(row)));
    }
    out.endControlFlow();
  }

  private void assign(Field field, Java value) {
    out.addStatement("$N = $L", name(field), value.code());
  }

  private Java flag(String path) {
    return Java.atom("$N.readFlag($S)", in, path);
  }

  /** Returns the value, which the caller must use at once: working it out may still read bits. */
  private Java read(Wire wire, String path) {
    if (wire.isNumber()) {
      return requireNonNull(runs.read(FixedRun.of(wire, path)).get(path));
    }
    if (wire instanceof Wire.Declared declared) {
      TypeName type = types.of(declared.type());
      return path.isEmpty()
          ? Java.atom("$T.read($N)", type, in)
          : Java.atom("$T.read($N, $S)", type, in, path);
    }
    if (wire instanceof Wire.Sized sized) {
      return sized(sized, path);
    }
    return wire instanceof Wire.Sequence sequence
        ? sequence(sequence, path)
        : Java.atom("$N.readRest()", in);
  }

  private Java sized(Wire.Sized sized, String path) {
    String outer = locals.numbered("outer");
    out.addStatement(
        "int $N = $N.enter($L, $L, $S)",
        outer,
        in,
        sized.lengthWidth(),
        sized.minLength(),
        child(path, "$length"));
    Java content = read(sized.content(), path);
    String value = locals.numbered("content");
    out.addStatement("$T $N = $L", types.of(sized.type()), value, content.code());
    out.addStatement("$N.leave($N, $S)", in, outer, path);
    return Java.name(value);
  }

  private Java sequence(Wire.Sequence sequence, String path) {
    int itemBits = sequence.item().size().min();
    String count = locals.numbered("count");
    out.addStatement("int $N = $L", count, count(sequence, itemBits, path));
    boolean filling = sequence instanceof Wire.Filling;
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

  private CodeBlock count(Wire.Sequence sequence, int itemBits, String path) {
    if (sequence instanceof Wire.Counted counted) {
      return CodeBlock.of(
          "$N.readCount($L, $L, $L, $L, $S)",
          in,
          counted.countWidth(),
          counted.minItems(),
          counted.maxItems(),
          itemBits,
          child(path, "$count"));
    }
    if (!(sequence instanceof Wire.Repeated repeated)) {
      return CodeBlock.of(
          "$T.min($N.remaining() / $L, $L)", Math.class, in, itemBits, sequence.maxItems());
    }
    // Whatever does not fit a long is no count either: it reads as negative.
    Repr repr = Repr.of(repeated.count().type());
    Java count = expressions.of(repeated.count());
    Java narrowed =
        repr == Repr.BIG ? Java.atom("$T.saturated($L)", RuntimeTypes.CHECKS, count.code()) : count;
    return CodeBlock.of(
        "$N.checkCount($L,$W$L, $L, $S)", in, narrowed.code(), repeated.maxItems(), itemBits, path);
  }

  private String newItems(TypeName item, String capacity) {
    ClassName builder = RuntimeTypes.ITEMS.nestedClass("Builder");
    String items = locals.numbered("items");
    out.addStatement(
        "$T $N = new $T<>($L)", ParameterizedTypeName.get(builder, item), items, builder, capacity);
    return items;
  }

  private void addItem(String items, Wire item) {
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

  private void trailer(Trailer trailer) {
    trailer.rows().forEach(this::declareAbsent);
    trailer
        .tagged()
        .forEach(element -> declare(element.field(), types.nothing(element.field().type())));
    if (trailer.hasMoreBits()) {
      out.addStatement(
          "$T $N = $T.none()",
          RecordEmitter.UNKNOWN_LIST,
          RecordEmitter.UNKNOWN_ELEMENTS,
          RuntimeTypes.ITEMS);
    }
    out.beginControlFlow("if ($L)", flag("$o").code());
    trailer.rows().forEach(this::readIfPresent);
    if (trailer.hasMoreBits()) {
      taggedElements(trailer.tagged());
    }
    out.endControlFlow();
  }

  private void taggedElements(List<Trailer.Tagged> elements) {
    Map<Field, String> repeated = new LinkedHashMap<>();
    int single = 0;
    for (Trailer.Tagged element : elements) {
      if (element.form() == Trailer.Form.REPEATED) {
        repeated.put(element.field(), newItems(types.boxed(element.wire().type()), "0"));
      } else {
        single |= 1 << element.id();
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
      elements.forEach(element -> taggedCase(element, repeated.get(element.field())));
      out.addStatement("default -> $L", keep).endControlFlow();
    }
    out.endControlFlow();
    for (Trailer.Tagged element : elements) {
      String items = repeated.get(element.field());
      if (items != null) {
        boolean measured = ConstructorEmitter.isMeasuredOnReading(element);
        assign(element.field(), Java.name(items).call(measured ? "buildMeasured" : "build"));
      }
    }
    out.addStatement("$N = $N.build()", RecordEmitter.UNKNOWN_ELEMENTS, unknown);
  }

  private void taggedCase(Trailer.Tagged element, @Nullable String items) {
    Field field = element.field();
    out.beginControlFlow("case $L ->", element.id());
    if (items != null) {
      addItems(
          items,
          field.name(),
          () -> {
            out.addStatement("$N.checkRepeats($N.size(), $L)", in, items, Limits.ITEMS);
            addItem(items, element.wire());
          });
    } else {
      Java value = read(element.wire(), field.name());
      assign(
          field, element.form() == Trailer.Form.SINGLE ? types.some(field.type(), value) : value);
    }
    out.endControlFlow();
  }
}
