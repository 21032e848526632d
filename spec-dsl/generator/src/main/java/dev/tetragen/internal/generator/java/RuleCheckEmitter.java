package dev.tetragen.internal.generator.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.tetragen.internal.language.model.FieldRule;
import dev.tetragen.internal.language.model.Holdings;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Type;
import java.util.List;
import java.util.function.Consumer;
import javax.lang.model.element.Modifier;

/** Emits {@code checkRules}, for a type that has rules across fields or holds one that has. */
final class RuleCheckEmitter {
  static final TypeName LISTENER =
      ParameterizedTypeName.get(
          ClassName.get(Consumer.class), WildcardTypeName.supertypeOf(RuntimeTypes.BROKEN_RULE));

  private RuleCheckEmitter() {}

  static List<MethodSpec> of(SpecContext context, StructDef struct) {
    if (!Holdings.hasRules(struct)) {
      return List.of();
    }
    MethodBody body = new MethodBody(context, struct);
    String listener = body.locals.take("listener");
    struct.fields().stream()
        .filter(field -> Holdings.hasRules(field.type()))
        .forEach(field -> handOn(body, field.type(), body.field(field), listener));
    for (FieldRule rule : struct.rules()) {
      List<Java> facts =
          List.of(
              Java.string(struct.name().toString()),
              Java.string(rule.message()),
              Java.atom("$L", rule.required()));
      body.when(
          body.expressions.of(rule.condition().negated()),
          () ->
              body.out.addStatement(
                  "$N.accept($L)", listener, Java.create(RuntimeTypes.BROKEN_RULE, facts).code()));
    }
    return List.of(method(listener).addCode(body.out.build()).build());
  }

  /** For a record that only holds a {@code value}. */
  static List<MethodSpec> ofHolder(NamedType content) {
    return Holdings.hasRules(content)
        ? List.of(method("listener").addStatement("value.checkRules(listener)").build())
        : List.of();
  }

  private static MethodSpec.Builder method(String listener) {
    return MethodSpec.methodBuilder("checkRules")
        .addAnnotation(Override.class)
        .addModifiers(Modifier.PUBLIC)
        .addParameter(LISTENER, listener);
  }

  private static void handOn(MethodBody body, Type type, Java value, String listener) {
    if (type instanceof Type.Maybe maybe) {
      body.when(
          value.call("isPresent"),
          () -> handOn(body, maybe.content(), value.call("orElseThrow"), listener));
    } else if (type instanceof Type.ListOf list) {
      body.forEach(value, item -> handOn(body, list.item(), item, listener));
    } else {
      body.out.addStatement(value.call("checkRules", Java.name(listener)).code());
    }
  }
}
