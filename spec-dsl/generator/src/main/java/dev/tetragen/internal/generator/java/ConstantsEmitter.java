package dev.tetragen.internal.generator.java;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.tetragen.internal.generator.NameScope;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.Formula;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Emits the class that has a field for each {@code const} of a spec. */
final class ConstantsEmitter {
  private ConstantsEmitter() {}

  /** Returns nothing for a spec without constants. */
  static Optional<TypeSpec.Builder> of(SpecContext context) {
    List<Formula> constants =
        context.spec().formulas().stream().filter(each -> each.parameters().isEmpty()).toList();
    if (constants.isEmpty()) {
      return Optional.empty();
    }
    Map<String, String> names =
        context
            .names()
            .publicConstantScope(context.spec().name())
            .takeAll(
                constants.stream().map(each -> each.name().simple()).toList(), NameScope::constant);
    TypeSpec.Builder type =
        TypeSpec.classBuilder(context.names().constantsOf(context.spec()))
            .addJavadoc("The constants of the spec.\n")
            .addModifiers(PUBLIC, FINAL)
            .addMethod(MethodSpec.constructorBuilder().addModifiers(PRIVATE).build());
    for (Formula constant : constants) {
      Field field =
          new Field(
              constant.name().simple(),
              constant.type().orElse(constant.body().type()),
              constant.notes(),
              constant.position(),
              Optional.of(constant.body()));
      type.addField(
          FieldSpec.builder(
                  context.types().of(field.type()), names.get(field.name()), PUBLIC, STATIC, FINAL)
              .addJavadoc(new Javadoc(field.notes()).build())
              .initializer(ShorterConstructors.defaultOf(context, field).code())
              .build());
    }
    return Optional.of(type);
  }
}
