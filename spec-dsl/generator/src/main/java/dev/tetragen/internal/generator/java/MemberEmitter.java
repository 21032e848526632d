package dev.tetragen.internal.generator.java;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PROTECTED;
import static javax.lang.model.element.Modifier.PUBLIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.tetragen.internal.generator.NameScope;
import dev.tetragen.internal.language.model.Address;
import dev.tetragen.internal.language.model.BlockDef;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.MemberDef;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.source.Notes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Emits a pool or member of a block: its class, its factory, and the block's handlers for it. */
final class MemberEmitter {
  private final MachineContext block;
  private final JavaTypes types;
  private final BlockDef.Wiring wiring;
  private final MemberDef member;
  private final MachineNames its;
  private final ClassName own;

  MemberEmitter(MachineContext block, BlockDef.Wiring wiring) {
    this.block = block;
    this.types = block.context.types();
    this.wiring = wiring;
    this.member = wiring.member();
    this.its = block.context.names().of(member.process().name());
    this.own = block.names.memberClass(member);
  }

  void addTo(TypeSpec.Builder machine) {
    String name = block.names.value(member.name());
    TypeName view = types.of(member.type());
    MethodSpec outputs = outputs();
    MethodSpec after = after();
    machine
        .addField(
            FieldSpec.builder(
                    ParameterizedTypeName.get(RuntimeTypes.POOL, view), name, PRIVATE, FINAL)
                .initializer(
                    "pool($S, $L, $L, $L, this::$N, this::$N)",
                    member.name(),
                    member.limit(),
                    member.queue(),
                    maker(),
                    outputs,
                    after)
                .build())
        .addMethod(
            MethodSpec.methodBuilder(name)
                .addJavadoc(new Javadoc(member.notes()).build())
                .addModifiers(PUBLIC, FINAL)
                .returns(view)
                .addStatement("return $N.view()", name)
                .build())
        .addMethod(factory())
        .addMethod(outputs)
        .addMethod(after)
        .addType(memberClass());
  }

  /** Returns what makes a single member. */
  private CodeBlock maker() {
    if (member.isPool()) {
      return CodeBlock.of("null");
    }
    String method =
        block.method(
            member.asVariable(),
            () ->
                StatementEmitter.method(
                        block,
                        block.names.freshMethod("make" + NameScope.capitalized(member.name())),
                        Notes.NONE,
                        List.of(),
                        body ->
                            body.out()
                                .addStatement(
                                    "return $L",
                                    body.expressions
                                        .invocation(
                                            block.names.factory(member),
                                            member.arguments(),
                                            member.process().parameters())
                                        .code()))
                    .returns(own)
                    .build());
    return CodeBlock.of("this::$N", method);
  }

  private MethodSpec factory() {
    NameScope scope = block.context.memberScope();
    List<ParameterSpec> parameters = parameters(member.process().parameters(), scope);
    return MethodSpec.methodBuilder(block.names.factory(member))
        .addJavadoc(
            "Makes a machine for {@code $L}. Override this to give a subclass.\n", member.name())
        .addModifiers(PROTECTED)
        .returns(own)
        .addParameters(parameters(member.keys(), scope))
        .addParameters(parameters)
        .addStatement("return new $T($L)", own, Java.list(namesOf(parameters)))
        .build();
  }

  private List<ParameterSpec> parameters(List<Field> fields, NameScope scope) {
    return fields.stream()
        .map(
            each ->
                ParameterSpec.builder(
                        types.of(each.type()), scope.take(NameScope.uncapitalized(each.name())))
                    .build())
        .toList();
  }

  private static List<Java> namesOf(List<ParameterSpec> parameters) {
    return parameters.stream().map(each -> Java.name(each.name())).toList();
  }

  private TypeSpec memberClass() {
    List<ParameterSpec> parameters =
        parameters(member.process().parameters(), block.context.memberScope());
    List<Java> arguments =
        new ArrayList<>(List.of(Java.atom("$T.this.memberClock()", block.names.machine())));
    arguments.addAll(namesOf(parameters));
    TypeSpec.Builder type =
        TypeSpec.classBuilder(own)
            .addJavadoc("A machine of {@code $L}, whose hooks the block serves.\n", member.name())
            .addModifiers(PROTECTED)
            .superclass(its.machine())
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addJavadoc("Runs on the block's clock.\n")
                    .addModifiers(PUBLIC)
                    .addParameters(parameters)
                    .addStatement("super($L)", Java.list(arguments))
                    .build());
    for (ProcessDef.Hook hook : member.process().hooks()) {
      Optional.ofNullable(wiring.services().get(hook.name()))
          .ifPresent(service -> type.addMethod(served(hook, service)));
    }
    return type.build();
  }

  private MethodSpec served(ProcessDef.Hook hook, BlockDef.Service service) {
    NameScope scope = block.context.memberScope();
    List<ParameterSpec> parameters = parameters(hook.parameters(), scope);
    String place = scope.take("member");
    return MethodSpec.methodBuilder(its.hook(hook.name()))
        .addAnnotation(Override.class)
        .addModifiers(PROTECTED)
        .returns(hook.result().map(types::of).orElse(TypeName.VOID))
        .addParameters(parameters)
        .addStatement(
            "$T $N = $T.memberOf(this)", RuntimeTypes.MEMBER, place, block.names.machine())
        .addStatement(
            "$L$T.this.$L",
            hook.result().isPresent() ? "return " : "",
            block.names.machine(),
            call(
                handler(service.procedure(), service.answer(), hook.result()),
                place,
                namesOf(parameters)))
        .build();
  }

  private MethodSpec.Builder dispatcher(String suffix) {
    return MethodSpec.methodBuilder(
            block.names.freshMethod(MachineNames.joined(member.name() + " " + suffix)))
        .addModifiers(PRIVATE)
        .addParameter(RuntimeTypes.MEMBER, "member");
  }

  private MethodSpec outputs() {
    MethodSpec.Builder method =
        dispatcher("sent")
            .addParameter(RuntimeTypes.PORT, "port")
            .addParameter(RuntimeTypes.MESSAGE, "message")
            .addParameter(ParameterizedTypeName.get(Set.class, Integer.class), "recipients");
    for (BlockDef.Relay relay : wiring.relays()) {
      if (relay.procedure().body().isEmpty()) {
        continue;
      }
      boolean toGroup = relay.address() == Address.GROUP;
      List<Java> arguments = new ArrayList<>(List.of(Java.name("sent")));
      relay
          .port()
          .peers()
          .ifPresent(any -> arguments.add(Java.atom(toGroup ? "recipients" : "port.peer()")));
      method
          .beginControlFlow(
              "if (message instanceof $T sent && port instanceof $T && recipients $L null)",
              types.of(relay.message()),
              its.portClass(relay.port().name()),
              toGroup ? "!=" : "==")
          .addStatement(
              call(
                  handler(relay.procedure(), Optional.empty(), Optional.empty()),
                  "member",
                  arguments))
          .addStatement("return")
          .endControlFlow();
    }
    return method.build();
  }

  private MethodSpec after() {
    ClassName occasions = RuntimeTypes.POOL.nestedClass("Occasion");
    MethodSpec.Builder method = dispatcher("after").addParameter(occasions, "occasion");
    wiring
        .after()
        .forEach(
            (occasion, procedure) ->
                method
                    .beginControlFlow("if (occasion == $T.$L)", occasions, occasion)
                    .addStatement(
                        call(
                            handler(procedure, Optional.empty(), Optional.empty()),
                            "member",
                            List.of()))
                    .endControlFlow());
    return method.build();
  }

  private CodeBlock call(String handler, String place, List<Java> more) {
    List<Java> arguments = new ArrayList<>();
    for (Field key : member.keys()) {
      arguments.add(
          Java.atom("$N.keys().get($L)", place, arguments.size()).cast(types.boxed(key.type())));
    }
    arguments.add(Java.name(place).call("machine").cast(its.machine()));
    arguments.addAll(more);
    return CodeBlock.of("$N($L)", handler, Java.list(arguments));
  }

  private String handler(
      ProcessDef.Procedure procedure, Optional<Expr> answer, Optional<Type> result) {
    Consumer<StatementEmitter> writer =
        body -> {
          body.emit(procedure.body());
          answer.ifPresent(value -> body.giveBack(value, result.orElseThrow()));
        };
    return block.method(
        new Object(),
        () ->
            StatementEmitter.method(
                    block,
                    block.names.freshMethod(MachineNames.joined(procedure.name())),
                    procedure.notes(),
                    StatementEmitter.locals(procedure.parameters()),
                    writer)
                .returns(result.map(types::of).orElse(TypeName.VOID))
                .build());
  }
}
