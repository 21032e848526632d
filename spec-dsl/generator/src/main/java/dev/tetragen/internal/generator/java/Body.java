package dev.tetragen.internal.generator.java;

import com.palantir.javapoet.CodeBlock;
import dev.tetragen.internal.generator.NameScope;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.Row;
import dev.tetragen.internal.language.model.Size;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Trailer;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.Wire;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The statements of one method over the fields of a struct, and the loops that they share. */
final class Body {
  final Context context;
  final JavaExpressions expressions;
  final CodeBlock.Builder out = CodeBlock.builder();
  final NameScope locals;
  private final StructDef struct;

  Body(Context context, StructDef struct) {
    this.context = context;
    this.struct = struct;
    this.expressions = JavaExpressions.overFields(context, struct);
    this.locals = RecordEmitter.scopeBesideFields(context, struct);
  }

  Java field(Field field) {
    return Java.name(context.names().field(struct, field.name()));
  }

  /** Returns the value of a field that is known to be there. */
  Java content(Field field) {
    return field.type() instanceof Type.Maybe
        ? context.types().unwrap(field.type(), field(field))
        : field(field);
  }

  void when(Java condition, Runnable body) {
    out.beginControlFlow("if ($L)", condition.code());
    body.run();
    out.endControlFlow();
  }

  /** Runs {@code body} on the value of a field, if it is there. */
  void ifPresent(Field field, Consumer<Java> body) {
    if (field.type() instanceof Type.Maybe) {
      when(field(field).call("isPresent"), () -> body.accept(content(field)));
    } else {
      body.accept(field(field));
    }
  }

  /** Goes by index, which allocates no iterator. */
  void forEach(Java list, Consumer<Java> body) {
    String index = locals.numbered("index");
    out.beginControlFlow("for (int $1N = 0; $1N < $2L; $1N++)", index, list.call("size").code());
    body.accept(list.call("get", Java.name(index)));
    out.endControlFlow();
  }

  /** Runs {@code body} once for each time that a type 3/4 element is on the wire. */
  void forEachOccurrence(Trailer.Tagged element, Consumer<Java> body) {
    Java field = field(element.field());
    switch (element.form()) {
      case SINGLE -> ifPresent(element.field(), body);
      case REPEATED -> forEach(field, body);
      case LIST -> when(field.call("isEmpty").not(), () -> body.accept(field));
    }
  }

  /** Returns the O-bit, unless nothing can stand behind it. */
  Optional<Java> anyOptionalPresent(Trailer trailer) {
    List<Java> tests = new ArrayList<>();
    for (Row row : trailer.rows()) {
      if (row instanceof Row.Data data && data.flagged()) {
        tests.add(field(data.field()).call("isPresent"));
      }
    }
    for (Trailer.Tagged element : trailer.tagged()) {
      Java field = field(element.field());
      tests.add(
          element.form() == Trailer.Form.SINGLE
              ? field.call("isPresent")
              : field.call("isEmpty").not());
    }
    if (trailer.hasMoreBits()) {
      tests.add(Java.name(RecordEmitter.UNKNOWN_ELEMENTS).call("isEmpty").not());
    }
    return Java.anyOf(tests);
  }

  /** Returns the number of bits of a value, after any loop that it takes to add them up. */
  Java length(Wire wire, Java value) {
    if (wire.size().isFixed() && !(wire instanceof Wire.Sized)) {
      return Java.atom("$L", wire.size().min());
    }
    if (wire instanceof Wire.Sized sized) {
      return Java.atom("$L", sized.lengthWidth()).infix("+", length(sized.content(), value));
    }
    if (!(wire instanceof Wire.Sequence sequence)) {
      return wire instanceof Wire.Rest
          ? value.call("length")
          : ChoiceEmitter.call(context, wire.type(), value, "bitLength");
    }
    Size item = sequence.item().size();
    Java items;
    if (item.isFixed()) {
      items = Java.atom("$L", item.min()).infix("*", value.call("size"));
    } else {
      String sum = locals.numbered("itemBits");
      out.addStatement("int $N = 0", sum);
      forEach(value, each -> add(sum, length(sequence.item(), each)));
      items = Java.name(sum);
    }
    return sequence instanceof Wire.Counted counted
        ? Java.atom("$L", counted.countWidth()).infix("+", items)
        : items;
  }

  void add(String sum, Java amount) {
    out.addStatement("$N += $L", sum, amount.code());
  }
}
