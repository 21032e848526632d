package dev.tetragen.internal.checker.replay;

import dev.tetragen.internal.generator.java.JavaNames;
import dev.tetragen.internal.language.model.EnumDef;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Texts;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.UnionDef;
import dev.tetragen.internal.language.model.Value;
import dev.tetragen.runtime.Bits;
import dev.tetragen.runtime.UnknownElement;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;

/** Converts between the interpreter's values and objects of generated classes, by reflection. */
public final class JavaValues {
  private final JavaNames names;
  private final ClassLoader loader;

  /** {@code loader} has the classes that were generated from {@code model}. */
  public JavaValues(Model model, ClassLoader loader) {
    this.names = new JavaNames(model);
    this.loader = loader;
  }

  public JavaNames names() {
    return names;
  }

  public Class<?> classOf(NamedType type) {
    return load(names.binaryName(type));
  }

  public Class<?> load(String binaryName) {
    return reflect(() -> Class.forName(binaryName, true, loader));
  }

  /** Builds the Java object. A value that its constructor refuses throws what that throws. */
  public Object toJava(Type type, Value value) {
    if (type instanceof Type.Maybe maybe) {
      return optional(maybe.content(), value);
    }
    if (type instanceof Type.Int number) {
      return number(bitsOf(number), value.number());
    }
    if (type instanceof Type.Primitive text && text.isText()) {
      return Texts.decode(text, ((Value.Raw) value).bits())
          .orElseThrow(() -> new IllegalArgumentException("the bits are no text"));
    }
    if (type instanceof Type.Primitive) {
      return value instanceof Value.Raw raw ? Bits.parse(raw.bits()) : value.isTrue();
    }
    if (type instanceof EnumDef enumeration) {
      Object code = number(enumeration.width(), value.number());
      return reflect(
          () ->
              classOf(enumeration)
                  .getMethod("of", code instanceof Long ? long.class : int.class)
                  .invoke(null, code));
    }
    if (type instanceof Type.Container container) {
      return container(container, value);
    }
    return type instanceof UnionDef union
        ? variant(union, (Value.Variant) value)
        : struct((StructDef) type, (Value.Struct) value);
  }

  private static int bitsOf(Type.Int number) {
    return Math.max(number.values().min().bitLength(), number.values().max().bitLength());
  }

  private static Object number(int bits, BigInteger value) {
    return bits > 31 ? (Object) value.longValue() : (Object) value.intValueExact();
  }

  private Object optional(Type content, Value value) {
    Optional<Object> java =
        value.isPresent() ? Optional.of(toJava(content, value)) : Optional.empty();
    if (!(content instanceof Type.Int number)) {
      return java;
    }
    return bitsOf(number) > 31
        ? java.stream().mapToLong(Long.class::cast).findFirst()
        : java.stream().mapToInt(Integer.class::cast).findFirst();
  }

  private Object container(Type.Container type, Value value) {
    if (type instanceof Type.MapOf map) {
      Map<Object, Object> entries = new TreeMap<>();
      ((Value.Table) value)
          .entries()
          .forEach(
              (key, entry) ->
                  entries.put(toJava(map.item(), new Value.Num(key)), toJava(map.value(), entry)));
      return entries;
    }
    List<Object> items = value.elements().stream().map(item -> toJava(type.item(), item)).toList();
    return type instanceof Type.SetOf ? new TreeSet<>(items) : items;
  }

  private Object variant(UnionDef union, Value.Variant value) {
    Type content =
        union.variant(value.name()).<Type>map(UnionDef.Variant::type).orElse(Type.Primitive.BITS);
    Object java = toJava(content, value.content());
    return names
        .wrapperName(union, value.name())
        .map(wrapper -> create(load(wrapper), List.of(java)))
        .orElse(java);
  }

  private Object struct(StructDef struct, Value.Struct value) {
    List<Object> components = new ArrayList<>();
    struct.fields().forEach(field -> components.add(toJava(field.type(), value.get(field.name()))));
    if (struct.keepsUnknown()) {
      components.add(
          value.unknown().stream()
              .map(each -> new UnknownElement(each.id(), Bits.parse(each.bits())))
              .toList());
    }
    return create(classOf(struct), components);
  }

  private static Object create(Class<?> record, List<Object> components) {
    Class<?>[] types =
        Arrays.stream(record.getRecordComponents())
            .map(RecordComponent::getType)
            .toArray(Class<?>[]::new);
    return reflect(() -> record.getConstructor(types).newInstance(components.toArray()));
  }

  /** Reads a Java object as a value of {@code type}. */
  public Value fromJava(Type type, Object java) {
    if (type instanceof Type.Maybe maybe) {
      Optional<?> content =
          java instanceof OptionalInt small
              ? small.stream().boxed().findFirst()
              : java instanceof OptionalLong large
                  ? large.stream().boxed().findFirst()
                  : (Optional<?>) java;
      return content.map(present -> fromJava(maybe.content(), present)).orElse(Value.absent());
    }
    if (type instanceof Type.Int || type instanceof EnumDef) {
      Object code =
          type instanceof EnumDef
              ? reflect(() -> java.getClass().getMethod("code").invoke(java))
              : java;
      long bits = ((Number) code).longValue();
      return type.numbers().orElseThrow().min().signum() < 0
          ? Value.of(bits)
          : new Value.Num(new BigInteger(Long.toUnsignedString(bits)));
    }
    if (type instanceof Type.Primitive text && text.isText()) {
      return new Value.Raw(Texts.encode(text, (String) java).orElseThrow());
    }
    if (type instanceof Type.Primitive) {
      return java instanceof Boolean truth ? Value.of(truth) : new Value.Raw(java.toString());
    }
    if (type instanceof Type.MapOf map) {
      SortedMap<BigInteger, Value> entries = new TreeMap<>();
      ((Map<?, ?>) java)
          .forEach(
              (key, entry) ->
                  entries.put(fromJava(map.item(), key).number(), fromJava(map.value(), entry)));
      return new Value.Table(entries);
    }
    if (type instanceof Type.Container container) {
      return new Value.Sequence(
          ((Collection<?>) java).stream().map(item -> fromJava(container.item(), item)).toList());
    }
    return type instanceof UnionDef union
        ? variantOf(union, java)
        : fieldsOf((StructDef) type, java);
  }

  private Value variantOf(UnionDef union, Object java) {
    for (UnionDef.Variant variant : union.variants()) {
      Optional<String> wrapper = names.wrapperName(union, variant.name());
      if (load(wrapper.orElse(names.binaryName(variant.type()))).isInstance(java)) {
        return new Value.Variant(
            variant.name(),
            fromJava(variant.type(), wrapper.isPresent() ? components(java).get(0) : java));
      }
    }
    return new Value.Variant(Value.UNKNOWN, fromJava(Type.Primitive.BITS, components(java).get(0)));
  }

  private Value fieldsOf(StructDef struct, Object java) {
    List<Object> components = components(java);
    Map<String, Value> fields = new HashMap<>();
    for (int index = 0; index < struct.fields().size(); index++) {
      Field field = struct.fields().get(index);
      fields.put(field.name(), fromJava(field.type(), components.get(index)));
    }
    List<?> unknown = struct.keepsUnknown() ? (List<?>) components.get(fields.size()) : List.of();
    return new Value.Struct(
        fields,
        unknown.stream()
            .map(UnknownElement.class::cast)
            .map(each -> new Value.Unknown(each.id(), each.bits().toString()))
            .toList());
  }

  private static List<Object> components(Object record) {
    return Arrays.stream(record.getClass().getRecordComponents())
        .map(each -> reflect(() -> each.getAccessor().invoke(record)))
        .toList();
  }

  /** A reflective call. */
  public interface Reflective<T> {
    T call() throws ReflectiveOperationException;
  }

  /** Makes the call, and throws what the called code throws. */
  public static <T> T reflect(Reflective<T> call) {
    try {
      return call.call();
    } catch (InvocationTargetException thrown) {
      throw thrown.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(thrown.getCause());
    } catch (ReflectiveOperationException mismatch) {
      throw new IllegalStateException(
          "the classes were not generated from these specs: " + mismatch, mismatch);
    }
  }
}
