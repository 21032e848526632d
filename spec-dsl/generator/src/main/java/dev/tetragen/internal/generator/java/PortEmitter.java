package dev.tetragen.internal.generator.java;

import static java.util.stream.Collectors.joining;
import static javax.lang.model.element.Modifier.*;
import static javax.lang.model.element.Modifier.PRIVATE;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.tetragen.internal.generator.NameScope;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.StructDef;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javax.lang.model.element.Modifier;

/** Emits a port: an inner class with a typed method for each message, and its accessor. */
record PortEmitter(MachineContext owner, ProcessDef.PortDef port) {
  void addTo(TypeSpec.Builder machine) {
    ClassName type = owner.names.portClass(port.name());
    String name = owner.names.port(port.name());
    MethodSpec.Builder accessor =
        MethodSpec.methodBuilder(name)
            .addJavadoc(new Javadoc(port.notes()).build())
            .addModifiers(PUBLIC, FINAL)
            .returns(type);
    if (port.peers().isPresent()) {
      machine.addField(
          FieldSpec.builder(
                  ParameterizedTypeName.get(ClassName.get(List.class), type), name, PRIVATE, FINAL)
              .initializer(
                  "new $T<>($L, $T::new)", RuntimeTypes.PEERS, port.peers().getAsInt(), type)
              .build());
      accessor.addParameter(int.class, "peer").addStatement("return this.$N.get(peer)", name);
    } else {
      machine.addField(
          FieldSpec.builder(type, name, PRIVATE, FINAL).initializer("new $T()", type).build());
      accessor.addStatement("return $N", name);
    }
    machine.addMethod(accessor.build()).addType(portClass(type));
    owner.names.broadcastListener(port.name()).ifPresent(method -> addBroadcasts(machine, method));
  }

  private void addBroadcasts(TypeSpec.Builder machine, String method) {
    String field = owner.names.broadcasts(port.name());
    CodeBlock own = CodeBlock.of("this.$N", owner.names.port(port.name()));
    TypeName listener =
        ParameterizedTypeName.get(
            ClassName.get(BiConsumer.class),
            WildcardTypeName.supertypeOf(RuntimeTypes.MESSAGE),
            WildcardTypeName.supertypeOf(ParameterizedTypeName.get(Set.class, Integer.class)));
    machine
        .addField(
            FieldSpec.builder(RuntimeTypes.BROADCASTS, field, PRIVATE, FINAL)
                .initializer(
                    "new $T($L)",
                    RuntimeTypes.BROADCASTS,
                    port.peers().isPresent() ? own : CodeBlock.of("$T.of($L)", List.class, own))
                .build())
        .addMethod(
            MethodSpec.methodBuilder(method)
                .addJavadoc(
                    "Passes each broadcast via {@code $L} to {@code listener} once, with the"
                        + " numbers of its recipients.\n"
                        + "The listeners and connections of those peers then do not get it.\n",
                    port.name())
                .addModifiers(PUBLIC, FINAL)
                .addParameter(listener, "listener")
                .addStatement("this.$N.listen(listener)", field)
                .build());
  }

  private TypeSpec portClass(ClassName type) {
    MethodSpec.Builder constructor =
        MethodSpec.constructorBuilder()
            .addModifiers(PRIVATE)
            .addStatement(
                "super($T.this$L)",
                owner.names.machine(),
                port.peers().isPresent() ? ", peer" : "");
    TypeSpec.Builder java =
        TypeSpec.classBuilder(type)
            .addJavadoc("The port {@code $L}.\n", port.name())
            .addModifiers(PUBLIC, FINAL)
            .superclass(RuntimeTypes.PORT);
    if (port.peers().isPresent()) {
      constructor.addParameter(int.class, "peer");
    }
    java.addMethod(constructor.build());
    port.inputs().forEach(message -> java.addMethod(receiver(message)));
    NameScope methods = NameScope.avoiding("onOutput"::equals);
    port.outputs().forEach(message -> java.addMethod(listener(message, methods)));
    java.addMethod(test("takes", PUBLIC, port.inputs(), "takenVia"));
    if (!port.optionalOutputs().isEmpty()) {
      java.addMethod(test("isOptional", Modifier.PROTECTED, port.optionalOutputs(), "optionalVia"));
    }
    if (!port.outputs().isEmpty()) {
      java.addMethod(
          MethodSpec.methodBuilder("send")
              .addModifiers(PRIVATE)
              .addParameter(RuntimeTypes.MESSAGE, "message")
              .addStatement("emit(message)")
              .build());
    }
    return java.build();
  }

  private MethodSpec receiver(StructDef message) {
    return MethodSpec.methodBuilder("receive")
        .addJavadoc("Hands the machine a {@code $L}.\n", message)
        .addModifiers(PUBLIC)
        .addParameter(owner.context.names().className(message), "message")
        .addStatement("accept(message)")
        .build();
  }

  /** Returns as much of the end of its spec's name as tells an output from its namesakes. */
  private String qualifier(StructDef message) {
    List<StructDef> namesakes =
        port.outputs().stream()
            .filter(
                other ->
                    !other.equals(message) && other.name().simple().equals(message.name().simple()))
            .toList();
    for (int parts = 0; ; parts++) {
      int count = parts;
      String own = specEnd(message, count);
      if (namesakes.stream().noneMatch(other -> specEnd(other, count).equals(own))
          || own.equals(specEnd(message, count + 1))) {
        return own;
      }
    }
  }

  private static String specEnd(StructDef message, int count) {
    List<String> parts = List.of(message.name().namespace().split("\\.", -1));
    return parts.stream()
        .skip(Math.max(0, parts.size() - count))
        .map(NameScope::capitalized)
        .collect(joining());
  }

  private MethodSpec listener(StructDef message, NameScope methods) {
    ClassName type = owner.context.names().className(message);
    return MethodSpec.methodBuilder(methods.take("on" + qualifier(message) + type.simpleName()))
        .addJavadoc("Passes each {@code $L} that this port sends to {@code listener}.\n", message)
        .addModifiers(PUBLIC)
        .addParameter(
            ParameterizedTypeName.get(
                ClassName.get(Consumer.class), WildcardTypeName.supertypeOf(type)),
            "listener")
        .addCode("onOutput(message -> {\n$>")
        .beginControlFlow("if (message instanceof $T sent)", type)
        .addStatement("listener.accept(sent)")
        .endControlFlow()
        .addCode("$<});\n")
        .build();
  }

  private MethodSpec test(String name, Modifier access, List<StructDef> messages, String purpose) {
    Java any = owner.isOneOf("message", messages, purpose + NameScope.capitalized(port.name()));
    return MethodSpec.methodBuilder(name)
        .addAnnotation(Override.class)
        .addModifiers(access)
        .returns(boolean.class)
        .addParameter(RuntimeTypes.MESSAGE, "message")
        .addStatement("return $L", any.code())
        .build();
  }
}
