package dev.tetragen.internal.generator.java;

import static java.util.Objects.requireNonNull;
import static javax.lang.model.element.Modifier.*;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.tetragen.internal.generator.NameScope;
import dev.tetragen.internal.language.model.Address;
import dev.tetragen.internal.language.model.Carried;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Input;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.Rule;
import dev.tetragen.internal.language.model.StructDef;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Emits the transitions: a method for each state that picks the rule, and one for each handler. */
final class RuleEmitter {
  private static final Java NULL = Java.atom("null");

  private final MachineContext machine;
  private final SpecContext context;
  private final MachineNames names;
  private final ProcessDef process;
  private final Map<HandlerNames.Key, String> handlerNames;

  private final Map<HandlerNames.Key, MethodSpec> handlers = new LinkedHashMap<>();

  RuleEmitter(MachineContext machine, ProcessDef process) {
    this.machine = machine;
    this.context = machine.context;
    this.names = machine.names;
    this.process = process;
    this.handlerNames = HandlerNames.of(machine, process.rules());
  }

  List<MethodSpec> emit() {
    Map<String, List<Rule>> rulesByState = new HashMap<>();
    for (Rule rule : process.rules()) {
      rule.states()
          .forEach(
              state -> rulesByState.computeIfAbsent(state, key -> new ArrayList<>()).add(rule));
    }
    List<MethodSpec> methods = new ArrayList<>();
    CodeBlock.Builder cases = CodeBlock.builder();
    for (ProcessDef.State state : process.states()) {
      MethodSpec method =
          stateMethod(state.name(), rulesByState.getOrDefault(state.name(), List.of()));
      cases.addStatement("case $N -> $N(port, input)", names.state(state.name()), method);
      methods.add(method);
    }
    methods.add(
        0,
        dispatcher("dispatch", "port", "input")
            .addAnnotation(Override.class)
            .addModifiers(PROTECTED, FINAL)
            .addCode("return switch (state()) {\n$>$L$<};\n", cases.build())
            .build());
    methods.addAll(handlers.values());
    process.procedures().forEach(procedure -> methods.add(procedure(procedure)));
    return methods;
  }

  private static MethodSpec.Builder dispatcher(String name, String port, String input) {
    return MethodSpec.methodBuilder(name)
        .returns(RuntimeTypes.HANDLING)
        .addParameter(RuntimeTypes.PORT, port)
        .addParameter(Object.class, input);
  }

  private MethodSpec stateMethod(String state, List<Rule> rules) {
    NameScope scope = context.memberScope();
    String port = scope.take("port");
    String input = scope.take("input");
    MethodSpec.Builder method =
        dispatcher(names.freshMethod("in" + NameScope.capitalized(state)), port, input)
            .addModifiers(PRIVATE);
    Set<Input> settled = new HashSet<>();
    List<StructDef> ignored = new ArrayList<>();
    for (Rule rule : rules) {
      if (settled.contains(rule.input())) {
        continue;
      }
      boolean settles =
          rule.takesAll()
              && rule.port().isEmpty()
              && rule.address().isEmpty()
              && rule.questions().isEmpty();
      if (settles) {
        settled.add(rule.input());
      }
      if (settles && rule.kind() == Rule.Kind.IGNORE && rule.input() instanceof Input.Received) {
        // No later rule is tried on this input, so its test can wait for the others of its kind.
        ignored.add(messageOf(rule));
      } else {
        method.addCode(
            StatementEmitter.code(machine, scope, body -> attempt(rule, body, port, input)));
      }
    }
    if (!ignored.isEmpty()) {
      // A port lets in only what it lists, so if all of that is settled, the rest is ignored.
      boolean allTheRest =
          process.ports().stream()
              .flatMap(each -> each.inputs().stream())
              .map(Input.Received::new)
              .allMatch(settled::contains);
      Java any =
          allTheRest
              ? Java.name(port).infix("!=", NULL)
              : machine.isOneOf(input, ignored, "ignoredIn" + NameScope.capitalized(state));
      method
          .beginControlFlow("if ($L)", any.code())
          .addStatement("return $T.IGNORED", RuntimeTypes.HANDLING)
          .endControlFlow();
    }
    return method.addStatement("return $T.UNEXPECTED", RuntimeTypes.HANDLING).build();
  }

  private void attempt(Rule rule, StatementEmitter body, String port, String input) {
    // Without a name for the message, one is made up to look inside it.
    Optional<Expr.Ref> message =
        rule.binder()
            .or(
                () ->
                    rule.carried()
                        .map(any -> new Expr.Ref(Expr.Scope.LOCAL, "carrier$", messageOf(rule))));
    String subject = input;
    if (rule.input() instanceof Input.Failure) {
      String report = body.declare(new Expr.Ref(Expr.Scope.LOCAL, "report$", messageOf(rule)));
      body.onlyIf(named(Java.name(input).instanceOf(RuntimeTypes.TRANSFER_FAILURE), report));
      subject = report;
    }
    body.onlyIf(inputTest(rule, message.map(body::declare), subject));
    rule.address()
        .ifPresent(
            address -> {
              Java fromGroup = Java.name(port).call("isTakingFromGroup");
              body.onlyIf(address == Address.GROUP ? fromGroup : fromGroup.not());
            });
    rule.port().ifPresent(name -> body.onlyIf(portTest(rule, name, port)));
    if (rule.peer().isPresent() && rule.input() instanceof Input.Expiry expiry) {
      body.out().addStatement("int $N = $L", body.declare(rule.peer().get()), expiry.index());
    } else if (rule.peer().isPresent()) {
      String peer = body.declare(rule.peer().get());
      body.out().addStatement("int $N = $N.peer()", peer, port);
    }
    if (rule.carried().isPresent()) {
      Carried carried = rule.carried().get();
      Java found =
          FinderEmitter.find(machine, carried, messageOf(rule), body.java(message.orElseThrow()));
      if (carried.binder().isPresent()) {
        String name = body.declare(carried.binder().get());
        body.out()
            .addStatement("$T $N = $L", context.types().of(carried.type()), name, found.code());
        found = Java.name(name);
      }
      body.onlyIf(found.infix("!=", NULL));
    }
    body.emit(rule.questions());
    if (!rule.isUnguarded()) {
      body.unwrapOnce(rule.guard());
      body.onlyIf(body.java(rule.guard()));
    }
    if (!rule.body().isEmpty()) {
      MethodSpec handler =
          handlers.computeIfAbsent(HandlerNames.Key.of(rule), key -> handler(rule));
      body.out()
          .addStatement(
              "$N($L)", handler, Java.list(bindings(rule).stream().map(body::java).toList()));
    }
    String handling =
        switch (rule.kind()) {
          case ON -> "TAKEN";
          case IGNORE -> "IGNORED";
          case SAVE -> "SAVED";
        };
    body.out().addStatement("return $T.$L", RuntimeTypes.HANDLING, handling);
  }

  private static StructDef messageOf(Rule rule) {
    return ((Input.AtPort) rule.input()).message();
  }

  private Java portTest(Rule rule, String name, String port) {
    return rule.onlyPeer().isPresent()
        ? Java.name(port)
            .infix("==", Java.atom("this.$N.get($L)", names.port(name), rule.onlyPeer().getAsInt()))
        : Java.name(port).instanceOf(names.portClass(name));
  }

  private Java inputTest(Rule rule, Optional<String> binder, String input) {
    String name = rule.input().name();
    if (!(rule.input() instanceof Input.AtPort received)) {
      Java source =
          rule.input() instanceof Input.Expiry
              ? Java.atom("this.$N", names.timer(name))
              : Java.name(names.triggerConstant(name));
      return rule.input() instanceof Input.Expiry
          ? Java.name(input).infix("==", source)
          : source.call("equals", Java.name(input));
    }
    Java message =
        received instanceof Input.Failure ? Java.name(input).call("message") : Java.name(input);
    Java test = message.instanceOf(context.names().className(received.message()));
    return binder.map(local -> named(test, local)).orElse(test);
  }

  private static Java named(Java typeTest, String local) {
    return new Java(CodeBlock.of("$L $N", typeTest.code(), local), typeTest.level());
  }

  private static List<Expr.Ref> bindings(Rule rule) {
    return Stream.of(rule.binder(), rule.carried().flatMap(Carried::binder), rule.peer())
        .flatMap(Optional::stream)
        .toList();
  }

  private MethodSpec handler(Rule rule) {
    Consumer<StatementEmitter> writer =
        body -> {
          body.assume(rule.guard());
          body.emit(rule.body());
        };
    String name = requireNonNull(handlerNames.get(HandlerNames.Key.of(rule)));
    return StatementEmitter.method(machine, name, rule.notes(), bindings(rule), writer).build();
  }

  private MethodSpec procedure(ProcessDef.Procedure procedure) {
    String name = names.procedure(procedure.name());
    List<Expr.Ref> parameters = StatementEmitter.locals(procedure.parameters());
    return StatementEmitter.method(
            machine, name, procedure.notes(), parameters, body -> body.emit(procedure.body()))
        .build();
  }
}
