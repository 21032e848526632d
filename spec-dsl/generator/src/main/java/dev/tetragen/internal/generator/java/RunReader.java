package dev.tetragen.internal.generator.java;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import dev.tetragen.internal.generator.NameScope;
import dev.tetragen.internal.language.model.EnumDef;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Modifier;

/** Emits the reading of fixed runs: one bounds check and one test for all the rows of each. */
final class RunReader {
  private static final int MAX_INLINE_RANGES = 3;

  private final SpecContext context;
  private final CodeBlock.Builder out;
  private final NameScope locals;
  private final NameScope constants;
  private final String in;
  private final String prefix;
  private final List<FieldSpec> descriptions = new ArrayList<>();

  /** {@code prefix} goes before the path of a row that is refused. */
  RunReader(
      SpecContext context, CodeBlock.Builder out, NameScope locals, String in, String prefix) {
    this.context = context;
    this.out = out;
    this.locals = locals;
    this.constants = context.names().constantScope();
    this.in = in;
    this.prefix = prefix;
  }

  /** Returns the constants that describe the runs read so far. */
  List<FieldSpec> descriptions() {
    return descriptions;
  }

  /** Returns the value of each leaf that has one, by its path. */
  Map<String, Java> read(FixedRun run) {
    FixedRun.Leaf first = run.leaves().get(0);
    if (run.leaves().size() == 1 && !first.isLimited()) {
      return readAlone(first);
    }
    String description = describe(run);
    String at = locals.numbered("at");
    out.addStatement("int $N = $N.claim($L, $N)", at, in, run.width(), description);
    Map<String, Java> values = new HashMap<>();
    List<Java> faults = new ArrayList<>();
    for (FixedRun.Word word : run.words()) {
      String name = locals.numbered("word");
      out.addStatement(
          "long $N = $N.wordAt($N$L, $L)",
          name,
          in,
          at,
          word.offset() == 0 ? "" : " + " + word.offset(),
          word.width());
      int below = word.width();
      for (FixedRun.Leaf leaf : word.leaves()) {
        Java bits =
            extract(Java.name(name), below == word.width(), below - leaf.width(), leaf.width());
        below -= leaf.width();
        leaf.type().ifPresent(type -> values.put(leaf.path(), value(type, bits)));
        fault(leaf, bits).ifPresent(faults::add);
      }
    }
    Java.anyOf(faults)
        .ifPresent(
            any ->
                out.beginControlFlow("if ($L)", any.code())
                    .addStatement("throw $N.refuse($N, $N)", description, in, at)
                    .endControlFlow());
    return values;
  }

  private Map<String, Java> readAlone(FixedRun.Leaf leaf) {
    Java bits = Java.atom("$N.read($L, $S)", in, leaf.width(), prefix + leaf.path());
    if (leaf.type().isEmpty()) {
      out.addStatement(bits.code());
      return Map.of();
    }
    Type type = leaf.type().get();
    return Map.of(
        leaf.path(),
        type == Type.Primitive.BOOL
            ? Java.atom("$N.readFlag($S)", in, prefix + leaf.path())
            : value(type, bits));
  }

  private static Java extract(Java word, boolean topmost, int shift, int width) {
    Java shifted = shift == 0 ? word : word.infix(">>>", Java.atom("$L", shift));
    String mask = Ranges.ofWidth(width).max().toString(16).toUpperCase(Locale.ROOT);
    return topmost ? shifted : shifted.infix("&", Java.atom("0x$L$L", mask, width > 31 ? "L" : ""));
  }

  private Java value(Type type, Java bits) {
    if (type instanceof EnumDef enumeration) {
      return Java.atom("$T.of($L)", context.types().of(type), code(enumeration, bits).code());
    }
    return type == Type.Primitive.BOOL
        ? bits.infix("!=", Java.atom("0"))
        : Repr.LONG.to(Repr.of(type), bits);
  }

  private static Java code(EnumDef enumeration, Java bits) {
    return Repr.LONG.to(Repr.ofWidth(enumeration.width()), bits);
  }

  private Optional<Java> fault(FixedRun.Leaf leaf, Java bits) {
    if (leaf.type().orElse(null) instanceof EnumDef enumeration
        && leaf.allowed().parts().size() > MAX_INLINE_RANGES
        && leaf.allowed().equals(enumeration.codes())) {
      return Optional.of(
          Java.atom(
                  "$T.isDefined($L)",
                  context.types().of(enumeration),
                  code(enumeration, bits).code())
              .not());
    }
    return Repr.ofWidth(leaf.width()).outside(bits, leaf.allowed(), Ranges.ofWidth(leaf.width()));
  }

  private String describe(FixedRun run) {
    CodeBlock.Builder rows = CodeBlock.builder().add("$T.empty()", RuntimeTypes.RUN);
    for (FixedRun.Leaf leaf : run.leaves()) {
      rows.add("\n.row($S, $L", prefix + leaf.path(), leaf.width());
      rows.add(leaf.isLimited() ? CodeBlock.of(", $S)", leaf.allowed()) : CodeBlock.of(")"));
    }
    String name = constants.numbered("ROWS");
    descriptions.add(
        FieldSpec.builder(RuntimeTypes.RUN, name, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
            .initializer("$>$>$L$<$<", rows.build())
            .build());
    return name;
  }
}
