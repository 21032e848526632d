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
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.FunctionCall;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.Stmt;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.lang.model.element.Modifier;

/**
 * Emits the abstract class of a process: its state, its ports, and a hook for the user to fill in.
 */
final class MachineEmitter {
  private final SpecContext context;
  private final JavaTypes types;
  private final ProcessDef process;
  private final MachineNames names;
  private final MachineContext shared;
  private final TypeSpec.Builder machine;

  MachineEmitter(SpecContext context, ProcessDef process, Map<Expr, FunctionCall> calls) {
    this.context = context;
    this.types = context.types();
    this.process = process;
    this.names = new MachineNames(context.names(), process);
    this.shared = new MachineContext(context, names, calls);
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
        .superclass(
            ParameterizedTypeName.get(
                process.block().isPresent() ? RuntimeTypes.BLOCK : RuntimeTypes.MACHINE,
                names.stateClass()))
        .addType(states());
    MethodSpec constructor = constructor();
    machine
        .addMethod(constructor)
        .addMethods(
            ShorterConstructors.of(
                context, constructor.parameters(), process.parameters(), PROTECTED));
    process
        .hooks()
        .forEach(hook -> machine.addMethod(hook.hasDefault() ? hookWithDefault(hook) : hook(hook)));
    process.ports().forEach(port -> new PortEmitter(shared, port).addTo(machine));
    process.triggers().forEach(this::addTrigger);
    process.parameters().forEach(parameter -> addValue(parameter, PRIVATE, FINAL));
    process.variables().forEach(variable -> addValue(variable.field(), PRIVATE));
    process.timers().forEach(this::addTimer);
    machine.addMethods(new RuleEmitter(shared, process).emit());
    process
        .block()
        .ifPresent(
            block -> {
              block.wirings().forEach(wiring -> new MemberEmitter(shared, wiring).addTo(machine));
              new DurabilityEmitter(shared, process, block).addTo(machine);
            });
    return machine.addMethods(shared.methods.values()).addFields(shared.tables.values());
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
    List<Stmt.Assign> first =
        process.variables().stream()
            .map(each -> new Stmt.Assign(process.position(), each.field(), each.initial()))
            .toList();
    out.add(StatementEmitter.code(shared, locals, body -> body.emit(first)));
    return constructor.addCode(out.build()).build();
  }

  private MethodSpec hookWithDefault(ProcessDef.Hook hook) {
    Consumer<StatementEmitter> writer =
        body ->
            hook.defaultAnswer()
                .ifPresent(answer -> body.giveBack(answer, hook.result().orElseThrow()));
    MethodSpec.Builder method =
        StatementEmitter.method(
            shared,
            names.hook(hook.name()),
            hook.notes(),
            StatementEmitter.locals(hook.parameters()),
            PROTECTED,
            writer);
    return method.returns(hook.result().map(types::of).orElse(TypeName.VOID)).build();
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
                    "Takes the step {@code $L} if the current state has it, and returns whether it"
                        + " did.\n",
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
