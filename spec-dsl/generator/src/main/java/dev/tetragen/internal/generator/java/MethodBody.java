package dev.tetragen.internal.generator.java;

import com.palantir.javapoet.CodeBlock;
import dev.tetragen.internal.generator.NameScope;
import dev.tetragen.internal.generator.layout.RowDemand;
import dev.tetragen.internal.generator.layout.Segment;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** The statements of one method over the fields of a struct, and the loops that they share. */
final class MethodBody {
  final SpecContext context;
  final JavaExpressions expressions;
  final CodeBlock.Builder out = CodeBlock.builder();
  final NameScope locals;
  private final StructDef struct;

  MethodBody(SpecContext context, StructDef struct) {
    this.context = context;
    this.struct = struct;
    this.expressions = JavaExpressions.overFields(context, struct);
    this.locals = RecordEmitter.scopeBesideFields(context, struct);
  }

  Java field(Field field) {
    return Java.name(context.names().field(struct, field.name()));
  }

  /** Returns a {@link RowDemand} on {@code value}. */
  Java demand(Expr demand, Java value) {
    JavaExpressions.Symbols beside =
        name -> name.name().equals(RowDemand.VALUE) ? value : expressions.of(name);
    return new JavaExpressions(context, new KnownConditions(Map.of()), beside).of(demand);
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

  /** Goes by index, which allocates no iterator. */
  void forEach(Java list, Consumer<Java> body) {
    String index = locals.numbered("index");
    out.beginControlFlow("for (int $1N = 0; $1N < $2L; $1N++)", index, list.call("size").code());
    body.accept(list.call("get", Java.name(index)));
    out.endControlFlow();
  }

  /** Runs {@code body} once for each time that a field is on the wire. */
  void forEachOccurrence(Segment.Read read, Consumer<Java> body) {
    Java content = content(read.field());
    if (read.occurs() == Segment.Occurs.PER_ITEM) {
      forEach(content, body);
    } else if (read.isListed() || read.field().type() instanceof Type.Maybe) {
      when(isSent(read), () -> body.accept(content));
    } else {
      body.accept(content);
    }
  }

  /** Returns whether a field that may be left out is on the wire. */
  Java isSent(Segment.Read read) {
    Java field = field(read.field());
    return read.isListed() ? field.call("isEmpty").not() : field.call("isPresent");
  }

  /** Returns nothing if there is nothing to send. */
  Optional<Java> anySent(List<Segment.Read> fields, boolean orUnknown) {
    List<Java> tests = new ArrayList<>(fields.stream().map(this::isSent).toList());
    if (orUnknown) {
      tests.add(Java.name(RecordEmitter.UNKNOWN_ELEMENTS).call("isEmpty").not());
    }
    return Java.anyOf(tests);
  }
}
