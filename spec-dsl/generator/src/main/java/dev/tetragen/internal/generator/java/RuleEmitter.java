package dev.tetragen.internal.generator.java;

import static javax.lang.model.element.Modifier.*;
import static javax.lang.model.element.Modifier.PRIVATE;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.tetragen.internal.generator.NameScope;
import dev.tetragen.internal.language.model.Carried;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Input;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.Rule;
import dev.tetragen.internal.language.model.Stmt;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.source.Notes;
import dev.tetragen.internal.language.source.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Emits the transitions: a method for each state that picks the rule, and one for each handler. */
final class RuleEmitter {
  private static final Java NULL = Java.atom("null");

  private final Context context;
  private final MachineNames names;
  private final MessageTests tests;
  private final ProcessDef process;
  private final FinderEmitter finders;

  // A rule for several inputs is several rules at one position, with one handler.
  private final Map<Position, MethodSpec> handlers = new LinkedHashMap<>();

  RuleEmitter(Context context, MachineNames names, MessageTests tests, ProcessDef process) {
    this.context = context;
    this.names = names;
    this.tests = tests;
    this.process = process;
    this.finders = new FinderEmitter(context, names);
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
    methods.addAll(finders.methods());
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
      boolean settles = rule.takesAll() && rule.port().isEmpty() && rule.questions().isEmpty();
      if (settles) {
        settled.add(rule.input());
      }
      if (settles && rule.kind() == Rule.Kind.IGNORE && rule.input() instanceof Input.Received) {
        // No later rule is tried on this input, so its test can wait for the others of its kind.
        ignored.add(messageOf(rule));
      } else {
        method.addCode(
            attempt(rule, new StatementEmitter(context, names, scope.inner()), port, input));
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
              : tests.isOneOf(input, ignored, "ignoredIn" + NameScope.capitalized(state));
      method
          .beginControlFlow("if ($L)", any.code())
          .addStatement("return $T.IGNORED", RuntimeTypes.HANDLING)
          .endControlFlow();
    }
    return method.addStatement("return $T.UNEXPECTED", RuntimeTypes.HANDLING).build();
  }

  private CodeBlock attempt(Rule rule, StatementEmitter body, String port, String input) {
    CodeBlock.Builder out = body.out();
    // Without a name for the message, one is made up to look inside it.
    Optional<Expr.Ref> message =
        rule.binder()
            .or(
                () ->
                    rule.carried()
                        .map(any -> new Expr.Ref(Expr.Scope.LOCAL, "carrier$", messageOf(rule))));
    Java matches = inputTest(rule, message.map(body::declare), input);
    if (rule.port().isPresent()) {
      matches = matches.infix("&&", portTest(rule, port));
    }
    Optional<String> peer = rule.peer().map(body::declare);
    Optional<Java> search =
        rule.carried()
            .map(
                carried ->
                    finders.find(carried, messageOf(rule), body.java(message.orElseThrow())));
    Optional<Expr.Ref> found = rule.carried().flatMap(Carried::binder);
    if (search.isPresent() && found.isEmpty()) {
      matches = matches.infix("&&", search.get().infix("!=", NULL));
    }
    boolean simpleGuard = peer.isEmpty() && found.isEmpty() && rule.questions().isEmpty();
    if (simpleGuard && !rule.isUnguarded()) {
      matches = matches.infix("&&", body.java(rule.guard()));
    }
    out.beginControlFlow("if ($L)", matches.code());
    int blocks = 1;
    peer.ifPresent(
        name ->
            out.addStatement(
                "int $N = (($T) $N).peer", name, names.portClass(peerPort(rule)), port));
    if (found.isPresent()) {
      String name = body.declare(found.get());
      out.addStatement(
          "$T $N = $L", context.types().of(found.get().type()), name, search.orElseThrow().code());
      out.beginControlFlow("if ($N != null)", name);
      blocks++;
    }
    body.emit(rule.questions());
    if (!simpleGuard && !rule.isUnguarded()) {
      out.beginControlFlow("if ($L)", body.java(rule.guard()).code());
      blocks++;
    }
    if (!rule.body().isEmpty()) {
      MethodSpec handler = handlers.computeIfAbsent(rule.position(), position -> handler(rule));
      out.addStatement(
          "$N($L)", handler, Java.list(bindings(rule).stream().map(body::java).toList()));
    }
    out.addStatement(
        "return $T.$L",
        RuntimeTypes.HANDLING,
        switch (rule.kind()) {
          case ON -> "TAKEN";
          case IGNORE -> "IGNORED";
          case SAVE -> "SAVED";
        });
    for (; blocks > 0; blocks--) {
      out.endControlFlow();
    }
    return out.build();
  }

  private static StructDef messageOf(Rule rule) {
    return ((Input.Received) rule.input()).message();
  }

  private Java portTest(Rule rule, String port) {
    String name = rule.port().orElseThrow();
    return rule.onlyPeer().isPresent()
        ? Java.name(port)
            .infix("==", Java.atom("this.$N.get($L)", names.port(name), rule.onlyPeer().getAsInt()))
        : Java.name(port).instanceOf(names.portClass(name));
  }

  private Java inputTest(Rule rule, Optional<String> binder, String input) {
    String name = rule.input().name();
    if (!(rule.input() instanceof Input.Received received)) {
      Java source =
          rule.input() instanceof Input.Expiry
              ? Java.atom("this.$N", names.timer(name))
              : Java.name(names.triggerConstant(name));
      return Java.name(input).infix("==", source);
    }
    Java test = Java.name(input).instanceOf(context.names().className(received.message()));
    return binder
        .map(local -> new Java(CodeBlock.of("$L $N", test.code(), local), test.level()))
        .orElse(test);
  }

  private String peerPort(Rule rule) {
    StructDef message = messageOf(rule);
    return rule.port()
        .orElseGet(
            () ->
                process.ports().stream()
                    .filter(port -> port.inputs().contains(message))
                    .findFirst()
                    .orElseThrow()
                    .name());
  }

  private static List<Expr.Ref> bindings(Rule rule) {
    return Stream.of(rule.binder(), rule.carried().flatMap(Carried::binder), rule.peer())
        .flatMap(Optional::stream)
        .toList();
  }

  private MethodSpec handler(Rule rule) {
    String where =
        rule.states().size() == 1 ? "In" + NameScope.capitalized(rule.states().get(0)) : "";
    String with =
        rule.carried()
            .map(carried -> "With" + NameScope.capitalized(carried.type().name().simple()))
            .orElse("");
    String name =
        names.freshMethod("on" + NameScope.capitalized(rule.input().name()) + with + where);
    return method(name, rule.notes(), bindings(rule), rule.body());
  }

  private MethodSpec procedure(ProcessDef.Procedure procedure) {
    List<Expr.Ref> parameters =
        procedure.parameters().stream()
            .map(each -> new Expr.Ref(Expr.Scope.LOCAL, each.name(), each.type()))
            .toList();
    return method(
        names.procedure(procedure.name()), procedure.notes(), parameters, procedure.body());
  }

  private MethodSpec method(
      String name, Notes notes, List<Expr.Ref> parameters, List<Stmt> statements) {
    StatementEmitter body = new StatementEmitter(context, names, context.memberScope());
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(name).addJavadoc(new Javadoc(notes).build()).addModifiers(PRIVATE);
    parameters.forEach(
        parameter ->
            method.addParameter(context.types().of(parameter.type()), body.declare(parameter)));
    body.emit(statements);
    return method.addCode(body.out().build()).build();
  }
}
