package dev.tetragen.internal.generator.java;

import static javax.lang.model.element.Modifier.*;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeSpec;
import dev.tetragen.internal.language.model.ChoiceDef;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.Type;
import java.util.List;
import java.util.stream.Stream;

/** Emits a choice: a sealed interface with a record for each alternative. */
record ChoiceEmitter(SpecContext context, ChoiceDef choice) {
  /** The JIT compiler inlines a virtual call for two classes at most. */
  private static final int MAX_INLINED = 2;

  /** A longer chain of tests is slower than a virtual call. */
  private static final int MAX_TESTED = 6;

  /** Calls a method of {@code value}: through the choice's chain of tests, if it has one. */
  static Java call(SpecContext context, Type type, Java value, String method, Java... arguments) {
    if (!(type instanceof ChoiceDef choice) || !testsItsAlternatives(choice)) {
      return value.call(method, arguments);
    }
    List<Java> all = Stream.concat(Stream.of(value), Stream.of(arguments)).toList();
    return Java.atom("$T.$N($L)", context.names().className(choice), method, Java.list(all));
  }

  private static boolean testsItsAlternatives(ChoiceDef choice) {
    int count = choice.alternatives().size();
    return count > MAX_INLINED && count <= MAX_TESTED;
  }

  TypeSpec.Builder emit() {
    ClassName type = context.names().className(choice);
    return TypeSpec.interfaceBuilder(type)
        .addJavadoc(context.typeJavadoc(choice.notes()).build())
        .addModifiers(PUBLIC, SEALED)
        .addSuperinterface(RuntimeTypes.ENCODABLE)
        .addMethods(EntryPoints.decoders(type))
        .addMethod(read(type))
        .addMethod(EntryPoints.readAsField(type, PUBLIC))
        .addMethods(
            testsItsAlternatives(choice)
                ? List.of(
                    byTests(type, "bitLength"),
                    byTests(
                        type,
                        "write",
                        ParameterSpec.builder(byte[].class, "buffer").build(),
                        ParameterSpec.builder(int.class, "position").build()))
                : List.of())
        .addTypes(
            choice.alternatives().stream()
                .map(each -> new RecordEmitter(context, each.struct()).alternative(choice, each))
                .toList());
  }

  private MethodSpec byTests(ClassName type, String name, ParameterSpec... parameters) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(name)
            .addJavadoc("For generated code: {@code value.$N}, without a virtual call.\n", name)
            .addModifiers(PUBLIC, STATIC)
            .returns(int.class)
            .addParameter(type, "value")
            .addParameters(List.of(parameters));
    Java[] arguments =
        Stream.of(parameters).map(each -> Java.name(each.name())).toArray(Java[]::new);
    List<ClassName> classes =
        choice.alternatives().stream()
            .map(each -> context.names().className(each.struct()))
            .toList();
    for (ClassName each : classes.subList(0, classes.size() - 1)) {
      method
          .beginControlFlow("if (value instanceof $T known)", each)
          .addStatement("return $L", Java.name("known").call(name, arguments).code())
          .endControlFlow();
    }
    Java last = Java.name("value").cast(classes.get(classes.size() - 1));
    return method.addStatement("return $L", last.call(name, arguments).code()).build();
  }

  private CodeBlock read(ChoiceDef.Alternative alternative) {
    ClassName type = context.names().className(alternative.struct());
    return ReadEmitter.namesItself(alternative.struct())
        ? CodeBlock.of("$T.read(in)", type)
        : CodeBlock.of("$T.read(in, $S)", type, alternative.name());
  }

  private MethodSpec read(ClassName type) {
    int width = choice.tagWidth();
    List<Switch.Case> cases =
        choice.alternatives().stream()
            .map(each -> Switch.Case.returning(Ranges.only(each.tag()), read(each)))
            .toList();
    return EntryPoints.read(type, "in", PUBLIC)
        .addCode(Switch.declare("tag", width, Java.atom("in.read($L, $S)", width, "$tag")))
        .addCode(Switch.on("tag", width, cases))
        .addStatement(
            "throw $T.notAllowed($S, in.position() - $L, tag, $S)",
            RuntimeTypes.DECODE_EXCEPTION,
            "$tag",
            width,
            choice.tags())
        .build();
  }
}
