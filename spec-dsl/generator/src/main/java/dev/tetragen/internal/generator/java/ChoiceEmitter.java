package dev.tetragen.internal.generator.java;

import static javax.lang.model.element.Modifier.*;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeSpec;
import dev.tetragen.internal.language.model.ChoiceDef;
import dev.tetragen.internal.language.model.EnumDef;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.Type;
import java.util.ArrayList;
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
        .addMethods(EntryPoints.decoders(type, choice))
        .addMethod(read(type))
        .addMethod(EntryPoints.readAsField(type, EntryPoints.parameters(context, choice), PUBLIC))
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

  private CodeBlock read(ChoiceDef.Alternative alternative, List<ParameterSpec> parameters) {
    List<Java> arguments = new ArrayList<>();
    arguments.add(
        alternative.keepsTag() ? Java.atom("in.unread($L)", choice.tagWidth()) : Java.name("in"));
    if (!ReadEmitter.namesItself(alternative.struct())) {
      arguments.add(Java.string(alternative.name()));
    }
    for (Field kept : alternative.struct().parameters()) {
      arguments.add(Java.name(parameters.get(choice.parameters().indexOf(kept)).name()));
    }
    return CodeBlock.of(
        "$T.read($L)", context.names().className(alternative.struct()), Java.list(arguments));
  }

  private MethodSpec read(ClassName type) {
    List<ParameterSpec> parameters = EntryPoints.parameters(context, choice);
    MethodSpec.Builder method = EntryPoints.read(type, "in", PUBLIC).addParameters(parameters);
    int width = choice.tagWidth();
    Java tag = Java.atom("in.read($L, $S)", width, "$tag");
    if (width == 0) {
      Type selecting = choice.parameters().get(0).type();
      Java given = Java.name(parameters.get(0).name());
      width =
          selecting instanceof EnumDef named
              ? named.width()
              : Math.max(1, selecting.numbers().orElseThrow().max().bitLength());
      tag = selecting instanceof EnumDef ? given.call("code") : given;
    }
    List<Switch.Case> cases =
        choice.alternatives().stream()
            .map(each -> Switch.Case.returning(each.tags(), read(each, parameters)))
            .toList();
    if (choice.tagWidth() == 0) {
      method.addStatement("$T tag = $L", Repr.ofWidth(width).typeName(), tag.code());
    } else {
      method.addCode(Switch.declare("tag", width, tag));
    }
    if (cases.size() == 1 && choice.tags().equals(Ranges.ofWidth(width))) {
      return method.addCode(cases.get(0).code()).build();
    }
    return method
        .addCode(Switch.on("tag", width, cases))
        .addStatement(
            "throw $T.notAllowed($S, in.position() - $L, tag, $S)",
            RuntimeTypes.DECODE_EXCEPTION,
            "$tag",
            choice.tagWidth(),
            choice.tags())
        .build();
  }
}
