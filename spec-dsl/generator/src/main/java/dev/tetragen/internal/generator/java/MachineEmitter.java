package dev.tetragen.internal.generator.java;

import static javax.lang.model.element.Modifier.*;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.tetragen.internal.generator.NameScope;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.ProcessDef;
import java.time.Duration;
import javax.lang.model.element.Modifier;

/**
 * Emits the abstract class of a process: its state, its ports, and a hook for the user to fill in.
 */
final class MachineEmitter {
  private final Context context;
  private final JavaTypes types;
  private final ProcessDef process;
  private final MachineNames names;
  private final TypeSpec.Builder machine;

  MachineEmitter(Context context, ProcessDef process) {
    this.context = context;
    this.types = context.types();
    this.process = process;
    this.names = new MachineNames(context.names(), process);
    this.machine = TypeSpec.classBuilder(names.machine());
  }

  TypeSpec.Builder emit() {
    machine
        .addJavadoc(
            context
                .typeJavadoc(process.notes())
                .add("Extend this class to fill in its hooks.")
                .build())
        // Ports and timers keep the machine, but call it only after it is constructed.
        .addAnnotation(
            AnnotationSpec.builder(SuppressWarnings.class)
                .addMember("value", "$S", "this-escape")
                .build())
        .addModifiers(PUBLIC, ABSTRACT)
        .superclass(ParameterizedTypeName.get(RuntimeTypes.MACHINE, names.stateClass()))
        .addType(states())
        .addMethod(constructor());
    process.hooks().forEach(hook -> machine.addMethod(hook(hook)));
    MessageTests tests = new MessageTests(context, names);
    process.ports().forEach(port -> new PortEmitter(context, names, tests, port).addTo(machine));
    process.triggers().forEach(this::addTrigger);
    process.parameters().forEach(parameter -> addValue(parameter, PRIVATE, FINAL));
    process.variables().forEach(variable -> addValue(variable.field(), PRIVATE));
    process.timers().forEach(this::addTimer);
    machine.addMethods(new RuleEmitter(context, names, tests, process).emit());
    return machine.addFields(tests.tables());
  }

  private TypeSpec states() {
    TypeSpec.Builder states =
        TypeSpec.enumBuilder(names.stateClass())
            .addJavadoc("The states of the process.\n")
            .addModifiers(PUBLIC);
    for (ProcessDef.State state : process.states()) {
      states.addEnumConstant(
          names.state(state.name()),
          TypeSpec.anonymousClassBuilder("")
              .addJavadoc(new Javadoc(state.notes()).build())
              .build());
    }
    return states.build();
  }

  private MethodSpec constructor() {
    NameScope locals = context.memberScope();
    process.parameters().forEach(parameter -> locals.take(names.value(parameter.name())));
    String clock = locals.take("clock");
    MethodSpec.Builder constructor =
        MethodSpec.constructorBuilder()
            .addJavadoc(
                "Starts in {@code $L}, with timers that run on {@code $L}.\n",
                process.start(),
                clock)
            .addModifiers(PROTECTED)
            .addParameter(RuntimeTypes.CLOCK, clock);
    CodeBlock.Builder out =
        CodeBlock.builder()
            .addStatement(
                "super($N, $T.$N)", clock, names.stateClass(), names.state(process.start()));
    for (Field parameter : process.parameters()) {
      String name = names.value(parameter.name());
      constructor.addParameter(types.of(parameter.type()), name);
      new TypeChecks(types, out, locals).admit(parameter.type(), name);
      out.addStatement("this.$1N = $1N", name);
    }
    JavaExpressions expressions =
        new JavaExpressions(context, ref -> Java.name(names.value(ref.name())));
    for (ProcessDef.Variable variable : process.variables()) {
      Field field = variable.field();
      out.addStatement(
          "this.$N = $L",
          names.value(field.name()),
          expressions.as(variable.initial(), field.type()).code());
    }
    return constructor.addCode(out.build()).build();
  }

  private MethodSpec hook(ProcessDef.Hook hook) {
    NameScope parameters = context.memberScope();
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(names.hook(hook.name()))
            .addJavadoc(new Javadoc(hook.notes()).build())
            .addModifiers(PROTECTED, ABSTRACT)
            .returns(hook.result().map(types::of).orElse(TypeName.VOID));
    hook.parameters()
        .forEach(
            each ->
                method.addParameter(
                    types.of(each.type()), parameters.take(NameScope.uncapitalized(each.name()))));
    return method.build();
  }

  private void addTrigger(String trigger) {
    String constant = names.triggerConstant(trigger);
    machine
        .addField(
            FieldSpec.builder(RuntimeTypes.TRIGGER, constant, PRIVATE, STATIC, FINAL)
                .initializer("new $T($S)", RuntimeTypes.TRIGGER, trigger)
                .build())
        .addMethod(
            MethodSpec.methodBuilder(names.trigger(trigger))
                .addJavadoc(
                    "Takes the step {@code $L} if the current state has it, and returns whether it did.\n",
                    trigger)
                .addModifiers(PUBLIC, FINAL)
                .returns(boolean.class)
                .addStatement("return trigger($N)", constant)
                .build());
  }

  private void addValue(Field field, Modifier... modifiers) {
    String name = names.value(field.name());
    TypeName type = types.of(field.type());
    machine
        .addField(type, name, modifiers)
        .addMethod(
            MethodSpec.methodBuilder(name)
                .addJavadoc(new Javadoc(field.notes()).build())
                .addModifiers(PUBLIC, FINAL)
                .returns(type)
                .addStatement("return $N", name)
                .build());
  }

  private void addTimer(ProcessDef.TimerDef timer) {
    long millis = timer.duration().toMillis();
    machine.addField(
        FieldSpec.builder(RuntimeTypes.TIMER, names.timer(timer.name()), PRIVATE, FINAL)
            .addJavadoc(new Javadoc(timer.notes()).build())
            .initializer("timer($S, $T.ofMillis($LL))", timer.name(), Duration.class, millis)
            .build());
  }
}
