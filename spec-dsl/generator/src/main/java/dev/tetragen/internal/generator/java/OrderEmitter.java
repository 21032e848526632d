package dev.tetragen.internal.generator.java;

import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.tetragen.internal.generator.NameScope;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.FamilyDef;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.MemberDef;
import dev.tetragen.internal.language.model.Stmt;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.UnionDef;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Emits what a block tells one of its members. */
record OrderEmitter(
    MachineContext machine, JavaExpressions expressions, CodeBlock.Builder out, NameScope scope) {

  /**
   * Declares what a lambda will read, and returns the call that says whether the order was done.
   */
  Java emit(Stmt.Order order) {
    MemberDef member = order.member();
    Java pool = Java.atom("this.$N", machine.names.value(member.name()));
    List<Java> keys = locals(order.keys(), member.keys());
    Java place = Java.atom("$T.of($L)", List.class, Java.list(keys));
    return switch (order.verb()) {
      case START -> {
        List<Java> arguments = new ArrayList<>(keys);
        arguments.addAll(locals(order.arguments(), member.process().parameters()));
        yield pool.call(
            "start",
            place,
            Java.atom("() -> $N($L)", machine.names.factory(member), Java.list(arguments)));
      }
      case STOP -> pool.call("stop", place);
      case TRIGGER -> pool.call("trigger", place, Java.atom("$S", order.target()));
      case SEND -> post(order, pool, "send", place);
      case SEND_TO_GROUP -> post(order, pool, "sendToGroup", place);
      case REPORT_FAILURE -> post(order, pool, "reportFailure", place);
    };
  }

  private Java post(Stmt.Order order, Java pool, String method, Java place) {
    MachineNames its = machine.context.names().of(order.member().process().name());
    List<Java> peer =
        order.peer().map(number -> local("peer", order.port().peerType(), number)).stream()
            .toList();
    Expr message = order.arguments().get(0);
    Java pdu =
        message.type() instanceof FamilyDef family
            ? Java.atom("$N($L)", unwrapper(family), expressions.of(message).code())
            : expressions.of(message);
    return pool.call(
        method,
        place,
        Java.atom("$T.class", its.machine()),
        Java.atom(
            "$1N -> $1N.$2N($3L)",
            scope.numbered("member"),
            its.port(order.target()),
            Java.list(peer)),
        pdu);
  }

  /** Returns the method that finds the PDU in a family's value, which a record may wrap. */
  private String unwrapper(FamilyDef family) {
    return machine.method(
        List.of("pdu of", family.name()),
        () -> {
          JavaNames names = machine.context.names();
          MethodSpec.Builder method =
              MethodSpec.methodBuilder(
                      machine.names.freshMethod("pduOf" + names.className(family).simpleName()))
                  .addModifiers(PRIVATE, STATIC)
                  .returns(Object.class)
                  .addParameter(names.className(family), "value");
          for (UnionDef.Variant variant : family.variants()) {
            boolean wrapped = JavaNames.isWrapped(family, variant);
            Java content = wrapped ? Java.name("found").call("value") : Java.name("found");
            if (variant.type() instanceof FamilyDef inner) {
              content = Java.atom("$N($L)", unwrapper(inner), content.code());
            } else if (!wrapped) {
              continue;
            }
            method
                .beginControlFlow(
                    "if (value instanceof $T found)", names.variantClass(family, variant))
                .addStatement("return $L", content.code())
                .endControlFlow();
          }
          return method.addStatement("return value").build();
        });
  }

  private List<Java> locals(List<Expr> values, List<Field> fields) {
    return IntStream.range(0, values.size())
        .mapToObj(
            index -> local(fields.get(index).name(), fields.get(index).type(), values.get(index)))
        .toList();
  }

  /** A value that does not fit must fault even if the order is refused. */
  private Java local(String name, Type type, Expr value) {
    Java given = expressions.into(value, type);
    if (value instanceof Expr.Literal && !(type instanceof Type.Maybe)) {
      return given;
    }
    String local = scope.numbered(NameScope.uncapitalized(name));
    out.addStatement("$T $N = $L", machine.context.types().of(type), local, given.code());
    return Java.name(local);
  }
}
