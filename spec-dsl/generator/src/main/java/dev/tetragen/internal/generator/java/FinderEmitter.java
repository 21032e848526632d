package dev.tetragen.internal.generator.java;

import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.tetragen.internal.generator.NameScope;
import dev.tetragen.internal.language.model.Carried;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.UnionDef;
import java.util.List;

/**
 * Emits the methods that look inside a message for what a rule names after {@code with}. Each
 * returns the first in wire order, or null.
 */
final class FinderEmitter {
  private final MachineContext machine;
  private final SpecContext context;
  private final Carried carried;
  private final NameScope locals;
  private final CodeBlock.Builder out = CodeBlock.builder();

  private FinderEmitter(MachineContext machine, Carried carried) {
    this.machine = machine;
    this.context = machine.context;
    this.carried = carried;
    this.locals = context.memberScope();
  }

  static Java find(MachineContext machine, Carried carried, NamedType holder, Java value) {
    String method =
        machine.method(
            List.of(carried.type(), holder),
            () -> new FinderEmitter(machine, carried).lookingIn(holder));
    return Java.atom("$N($L)", method, value.code());
  }

  private MethodSpec lookingIn(NamedType holder) {
    JavaNames java = context.names();
    String value = locals.take("value");
    boolean certain = false;
    if (holder instanceof UnionDef union) {
      carried.variantsOf(union).forEach(variant -> inVariant(union, variant, value));
    } else {
      StructDef struct = (StructDef) holder;
      for (Field field : carried.fieldsOf(struct)) {
        inPart(field.type(), Java.name(value).call(java.field(struct, field.name())));
        certain = field.type().equals(carried.type());
        if (certain) {
          break;
        }
      }
    }
    if (!certain) {
      out.addStatement("return null");
    }
    String name =
        "find"
            + java.className(carried.type()).simpleName()
            + "In"
            + java.className(holder).simpleName();
    return MethodSpec.methodBuilder(machine.names.freshMethod(name))
        .addModifiers(PRIVATE, STATIC)
        .returns(java.className(carried.type()))
        .addParameter(java.className(holder), value)
        .addCode(out.build())
        .build();
  }

  private void inVariant(UnionDef union, UnionDef.Variant variant, String value) {
    Java member = Java.name(locals.numbered("member"));
    out.beginControlFlow(
        "if ($N instanceof $T $L)",
        value,
        context.names().variantClass(union, variant),
        member.code());
    Java content = JavaNames.isWrapped(union, variant) ? member.call("value") : member;
    out.addStatement(
        "return $L",
        (variant.type().equals(carried.type())
                ? content
                : find(machine, carried, variant.type(), content))
            .code());
    out.endControlFlow();
  }

  private void inPart(Type type, Java value) {
    if (type instanceof Type.Maybe maybe) {
      out.beginControlFlow("if ($L)", value.call("isPresent").code());
      inPart(maybe.content(), context.types().unwrap(maybe, value));
      out.endControlFlow();
    } else if (type instanceof Type.Container container) {
      Type content = Carried.contentOf(container);
      String item = locals.numbered("item");
      out.beginControlFlow(
          "for ($T $N : $L)",
          context.types().of(content),
          item,
          (container instanceof Type.MapOf ? value.call("values") : value).code());
      inPart(content, Java.name(item));
      out.endControlFlow();
    } else if (type.equals(carried.type())) {
      out.addStatement("return $L", value.code());
    } else {
      String found = locals.numbered("found");
      out.addStatement(
          "$T $N = $L",
          context.types().of(carried.type()),
          found,
          find(machine, carried, (NamedType) type, value).code());
      out.beginControlFlow("if ($N != null)", found)
          .addStatement("return $N", found)
          .endControlFlow();
    }
  }
}
