package dev.tetragen.internal.generator.java;

import static javax.lang.model.element.Modifier.ABSTRACT;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PROTECTED;
import static javax.lang.model.element.Modifier.PUBLIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.tetragen.internal.generator.NameScope;
import dev.tetragen.internal.language.model.BlockDef;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.Stmt;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.source.Notes;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * Emits what a block needs to undo a step, to have its durable variables stored, and to restart.
 */
record DurabilityEmitter(MachineContext owner, ProcessDef process, BlockDef block) {
  void addTo(TypeSpec.Builder machine) {
    block.results().forEach(result -> machine.addField(typeOf(result), nameOf(result), PRIVATE));
    block.durable().forEach(variable -> machine.addMethod(changeHook(variable)));
    machine.addMethod(restart()).addMethod(remember()).addMethod(watchDurable());
  }

  private TypeName typeOf(Field variable) {
    return owner.context.types().of(variable.type());
  }

  private String nameOf(Field variable) {
    return owner.names.value(variable.name());
  }

  private MethodSpec changeHook(Field variable) {
    JavaTypes types = owner.context.types();
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(owner.names.changeHook(variable))
            .addJavadoc(
                "Stores a change of {@code $L}. If it throws, the step is undone.\n",
                variable.name())
            .addModifiers(PROTECTED, ABSTRACT);
    if (variable.type() instanceof Type.MapOf map) {
      method
          .addParameter(types.of(map.item()), "key")
          .addParameter(
              ParameterizedTypeName.get(ClassName.get(Optional.class), types.boxed(map.value())),
              "value");
    } else if (variable.type() instanceof Type.SetOf set) {
      method.addParameter(types.of(set.item()), "item").addParameter(boolean.class, "present");
    } else {
      method.addParameter(typeOf(variable), "value");
    }
    return method.build();
  }

  private MethodSpec restart() {
    NameScope scope = owner.context.memberScope();
    block.durable().forEach(variable -> scope.take(nameOf(variable)));
    MethodSpec.Builder method =
        MethodSpec.methodBuilder("restart")
            .addJavadoc(
                "Starts anew with the stored values of the durable variables, and runs {@code after restart}.\n")
            .addModifiers(PUBLIC, FINAL);
    CodeBlock.Builder checks = CodeBlock.builder();
    CodeBlock.Builder load = CodeBlock.builder();
    for (Field variable : block.durable()) {
      method.addParameter(typeOf(variable), nameOf(variable));
      new TypeChecks(owner.context.types(), checks, scope).admit(variable.type(), nameOf(variable));
      String stored = scope.numbered("stored");
      checks.addStatement("$T $N = $N", typeOf(variable), stored, nameOf(variable));
      load.addStatement("this.$N = $N", nameOf(variable), stored);
    }
    List<Stmt.Assign> others =
        process.variables().stream()
            .filter(each -> !block.durable().contains(each.field()))
            .map(each -> new Stmt.Assign(process.position(), each.field(), each.initial()))
            .toList();
    load.add(StatementEmitter.code(owner, scope, body -> body.emit(others)));
    List<Stmt> after = block.afterRestart().map(ProcessDef.Procedure::body).orElse(List.of());
    String handler =
        owner.method(
            new Object(),
            () ->
                StatementEmitter.method(
                        owner,
                        owner.names.freshMethod("afterRestart"),
                        Notes.NONE,
                        List.of(),
                        body -> body.emit(after))
                    .build());
    return method
        .addCode(checks.build())
        .addCode("restartWith(() -> {\n$>$L$<}, this::$N);\n", load.build(), handler)
        .build();
  }

  /** Begins a method that keeps each variable in a local of its name. */
  private MethodSpec.Builder keeping(String name, Class<?> result, List<Field> variables) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(name)
            .addAnnotation(Override.class)
            .addModifiers(PROTECTED, FINAL)
            .returns(result);
    variables.forEach(
        each -> method.addStatement("$1T $2N = this.$2N", typeOf(each), nameOf(each)));
    return method.addCode("return () -> {\n$>");
  }

  private MethodSpec remember() {
    List<Field> variables = process.variables().stream().map(ProcessDef.Variable::field).toList();
    MethodSpec.Builder method = keeping("remember", Runnable.class, variables);
    variables.forEach(each -> method.addStatement("this.$1N = $1N", nameOf(each)));
    return method.addCode("$<};\n").build();
  }

  /** A set or map that a step has not touched is still the same object. */
  private MethodSpec watchDurable() {
    MethodSpec.Builder method = keeping("watchDurable", BooleanSupplier.class, block.durable());
    NameScope scope = owner.context.memberScope();
    block.durable().forEach(variable -> scope.take(nameOf(variable)));
    String changed = scope.take("changed");
    method.addStatement("boolean $N = false", changed);
    for (Field variable : block.durable()) {
      String name = nameOf(variable);
      String hook = owner.names.changeHook(variable);
      if (variable.type() instanceof Type.MapOf || variable.type() instanceof Type.SetOf) {
        method.addStatement(
            "$1N |= $2N != this.$2N && $3T.changes($2N, this.$2N, this::$4N)",
            changed,
            name,
            RuntimeTypes.VALUES,
            hook);
      } else {
        method
            .beginControlFlow(
                typeOf(variable).isPrimitive()
                    ? "if ($1N != this.$1N)"
                    : "if (!$1N.equals(this.$1N))",
                name)
            .addStatement("$N(this.$N)", hook, name)
            .addStatement("$N = true", changed)
            .endControlFlow();
      }
    }
    return method.addStatement("return $N", changed).addCode("$<};\n").build();
  }
}
