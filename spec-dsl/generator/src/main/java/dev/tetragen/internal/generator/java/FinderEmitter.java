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
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Emits the methods that look inside a message for what a rule names after {@code with}. Each
 * returns the first in wire order, or null.
 */
final class FinderEmitter {
  private final Context context;
  private final MachineNames names;
  private final Map<List<NamedType>, MethodSpec> methods = new LinkedHashMap<>();

  FinderEmitter(Context context, MachineNames names) {
    this.context = context;
    this.names = names;
  }

  Collection<MethodSpec> methods() {
    return methods.values();
  }

  Java find(Carried carried, NamedType holder, Java value) {
    List<NamedType> key = List.of(carried.type(), holder);
    MethodSpec method = methods.get(key);
    if (method == null) {
      method = new Method(carried).lookingIn(holder);
      methods.put(key, method);
    }
    return Java.atom("$N($L)", method, value.code());
  }

  private final class Method {
    private final Carried carried;
    private final NameScope locals = context.memberScope();
    private final CodeBlock.Builder out = CodeBlock.builder();

    Method(Carried carried) {
      this.carried = carried;
    }

    MethodSpec lookingIn(NamedType holder) {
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
      return MethodSpec.methodBuilder(names.freshMethod(name))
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
          (variant.type().equals(carried.type()) ? content : find(carried, variant.type(), content))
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
            find(carried, (NamedType) type, value).code());
        out.beginControlFlow("if ($N != null)", found)
            .addStatement("return $N", found)
            .endControlFlow();
      }
    }
  }
}
