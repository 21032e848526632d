package dev.tetragen.internal.generator.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.Texts;
import dev.tetragen.internal.language.model.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;

/** The Java type of each model type. Absence shows as an Optional. */
record JavaTypes(JavaNames names) {
  TypeName of(Type type) {
    if (type instanceof Type.Int) {
      return Repr.of(type).typeName();
    }
    if (type instanceof Type.Primitive) {
      return type == Type.Primitive.BOOL
          ? TypeName.BOOLEAN
          : type == Type.Primitive.BITS ? RuntimeTypes.BITS : ClassName.get(String.class);
    }
    if (type instanceof Type.Maybe maybe) {
      ClassName optional = optionalClass(maybe);
      return isGeneric(optional) ? generic(Optional.class, maybe.content()) : optional;
    }
    if (type instanceof Type.MapOf map) {
      return generic(Map.class, map.item(), map.value());
    }
    if (type instanceof Type.Container container) {
      return generic(container instanceof Type.SetOf ? Set.class : List.class, container.item());
    }
    return names.className((NamedType) type);
  }

  /** Returns the runtime's coding of a type, if that is text. */
  static Optional<Java> textCoding(Type type) {
    return Texts.asText(type)
        .map(text -> Java.atom("$T.$N", RuntimeTypes.TEXT_CODING, text.name()));
  }

  TypeName boxed(Type type) {
    return of(type).box();
  }

  private TypeName generic(Class<?> raw, Type... arguments) {
    return ParameterizedTypeName.get(
        ClassName.get(raw), Arrays.stream(arguments).map(this::boxed).toArray(TypeName[]::new));
  }

  ClassName optionalClass(Type.Maybe type) {
    TypeName content = of(type.content());
    return ClassName.get(
        content.equals(TypeName.INT)
            ? OptionalInt.class
            : content.equals(TypeName.LONG) ? OptionalLong.class : Optional.class);
  }

  static boolean isGeneric(ClassName optional) {
    return optional.equals(ClassName.get(Optional.class));
  }

  /** For places where Java can infer the type. */
  Java some(Type maybe, Java content) {
    return Java.atom("$T.of($L)", optionalClass((Type.Maybe) maybe), content.code());
  }

  /** Returns the absent value, or the empty list, of a field that may be left out. */
  Java nothing(Type type) {
    return type instanceof Type.Maybe maybe
        ? Java.atom("$T.empty()", optionalClass(maybe))
        : Java.atom("$T.none()", RuntimeTypes.ITEMS);
  }

  Java unwrap(Type maybe, Java optional) {
    Java content = optional.call("orElseThrow");
    return maybe.present() == Type.Primitive.BOOL ? content.call("booleanValue") : content;
  }

  /** Unboxes an item, so that {@code ==} compares values. */
  Java unboxed(Type type, Java item) {
    TypeName java = of(type);
    return java.isPrimitive() ? item.call(java + "Value") : item;
  }
}
