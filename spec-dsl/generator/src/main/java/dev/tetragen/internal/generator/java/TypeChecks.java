package dev.tetragen.internal.generator.java;

import com.palantir.javapoet.CodeBlock;
import dev.tetragen.internal.generator.NameScope;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.Texts;
import dev.tetragen.internal.language.model.Type;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * Emits what makes a value from outside safe to keep: no null, no mutable part, nothing out of
 * range.
 */
record TypeChecks(JavaTypes types, CodeBlock.Builder out, NameScope locals) {
  /** Checks the variable {@code name}, and replaces it with an immutable copy if it needs one. */
  void admit(Type type, String name) {
    if (!types.of(type).isPrimitive()) {
      out.addStatement("$T.requireNonNull($N, $S)", Objects.class, name, name);
    }
    frozen(type, Java.name(name)).ifPresent(copy -> out.addStatement("$N = $L", name, copy.code()));
    check(type, Java.name(name), name);
  }

  private Optional<Java> frozen(Type type, Java value) {
    if (type instanceof Type.Maybe maybe && maybe.content() instanceof Type.Container container) {
      return Optional.of(
          container instanceof Type.ListOf && !(container.item() instanceof Type.Container)
              ? Java.atom("$T.copyIfPresent($L)", RuntimeTypes.ITEMS, value.code())
              : value.call("map", copier(container)));
    }
    if (type instanceof Type.MapOf map) {
      List<Java> arguments =
          map.value() instanceof Type.Container
              ? List.of(value, copier(map.value()))
              : List.of(value);
      return Optional.of(Java.atom("$T.mapOf($L)", RuntimeTypes.VALUES, Java.list(arguments)));
    }
    if (type instanceof Type.ListOf list) {
      return Optional.of(
          list.item() instanceof Type.Container
              ? value.call("stream").call("map", copier(list.item())).call("toList")
              : Java.atom("$T.copyOf($L)", RuntimeTypes.ITEMS, value.code()));
    }
    return type instanceof Type.SetOf
        ? Optional.of(Java.atom("$T.setOf($L)", RuntimeTypes.VALUES, value.code()))
        : Optional.empty();
  }

  private Java copier(Type container) {
    String part = locals.numbered("part");
    return Java.atom("$N -> $L", part, frozen(container, Java.name(part)).orElseThrow().code());
  }

  private static boolean hasLimits(Type type) {
    return type.present() instanceof Type.Container
        || Texts.asText(type).isPresent()
        || (type.present() instanceof Type.Int number
            && !number.values().equals(Repr.holdable(number.values())));
  }

  private void check(Type type, Java value, String what) {
    if (!hasLimits(type)) {
      return;
    }
    if (type instanceof Type.Maybe maybe) {
      out.beginControlFlow("if ($L)", value.call("isPresent").code());
      check(maybe.content(), types.unwrap(maybe, value), what);
      out.endControlFlow();
    } else if (type instanceof Type.Container container) {
      out.addStatement(
          "$T.inRange($L, 0, $L, $S)",
          RuntimeTypes.CHECKS,
          value.call("size").code(),
          container.capacity(),
          "the size of " + what);
      boolean isMap = container instanceof Type.MapOf;
      checkEach(container.item(), isMap ? value.call("keySet") : value, what);
      if (container instanceof Type.MapOf map) {
        checkEach(map.value(), value.call("values"), what);
      }
    } else if (type instanceof Type.Int number) {
      checkNumber(number.values(), value, what);
    } else {
      out.addStatement(
          JavaTypes.textCoding(type).orElseThrow().call("check", value, Java.string(what)).code());
    }
  }

  private void checkEach(Type item, Java items, String what) {
    if (hasLimits(item)) {
      String each = locals.numbered("item");
      out.beginControlFlow("for ($T $N : $L)", types.of(item), each, items.code());
      check(item, Java.name(each), "an item of " + what);
      out.endControlFlow();
    }
  }

  private void checkNumber(Ranges allowed, Java value, String what) {
    Repr repr = Repr.of(allowed);
    if (allowed.parts().size() == 1 && repr != Repr.UNSIGNED) {
      out.addStatement(
          "$T.inRange($L, $S)",
          RuntimeTypes.CHECKS,
          Java.list(List.of(value, repr.literal(allowed.min()), repr.literal(allowed.max()))),
          what);
      return;
    }
    Java shown = repr == Repr.UNSIGNED ? repr.to(Repr.BIG, value) : value;
    out.beginControlFlow(
            "if ($L)", repr.outside(value, allowed, Repr.holdable(allowed)).orElseThrow().code())
        .addStatement(
            "throw $T.notAllowed($S, $L, $S)", RuntimeTypes.CHECKS, what, shown.code(), allowed)
        .endControlFlow();
  }
}
