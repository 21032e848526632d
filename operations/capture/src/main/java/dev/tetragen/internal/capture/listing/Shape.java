package dev.tetragen.internal.capture.listing;

import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What a generated class looks like, with the spec's spelling. It is worked out once for each. */
final class Shape {
  private static final ClassValue<Shape> ALL =
      new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
          return new Shape(type);
        }
      };

  final String name;
  final List<Field> fields = new ArrayList<>();

  /** A closed enum is a Java enum, and an open one a record of its code. */
  final boolean isEnum;

  /** A family holds a member of another spec in a record. */
  final boolean isWrapper;

  private final Map<Object, String> valueNames = new ConcurrentHashMap<>();

  private Shape(Class<?> type) {
    name = type.getSimpleName();
    isEnum = Comparable.class.isAssignableFrom(type);
    if (!isEnum) {
      for (RecordComponent component : type.getRecordComponents()) {
        fields.add(fieldOf(component));
      }
    }
    isWrapper =
        type.isMemberClass()
            && fields.size() == 1
            && fields.get(0).getType().getSimpleName().equals(name);
  }

  static Shape of(Object generated) {
    return ALL.get(generated.getClass());
  }

  /** A field is read at once, where a method is slow until the JVM has made a class to call it. */
  private static Field fieldOf(RecordComponent component) {
    try {
      Field field = component.getDeclaringRecord().getDeclaredField(component.getName());
      field.setAccessible(true);
      return field;
    } catch (NoSuchFieldException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  /** Returns the field's value, or null if it is absent. */
  static @Nullable Object read(Field field, Object record) {
    try {
      Object value = field.get(record);
      if (value instanceof Optional<?> optional) {
        return optional.orElse(null);
      } else if (value instanceof OptionalInt number) {
        return number.isPresent() ? number.getAsInt() : null;
      } else if (value instanceof OptionalLong number) {
        return number.isPresent() ? number.getAsLong() : null;
      }
      return value instanceof List<?> items && items.isEmpty() ? null : value;
    } catch (IllegalAccessException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  /** Returns {@code CallOnHold} for {@code CALL_ON_HOLD}, and a nameless value's number. */
  String nameOf(Object enumValue) {
    String constant = enumValue.toString();
    return Character.isDigit(constant.charAt(0))
        ? constant
        : valueNames.computeIfAbsent(constant, unused -> camelCase(constant));
  }

  private static String camelCase(String constant) {
    StringBuilder name = new StringBuilder();
    for (int index = 0; index < constant.length(); index++) {
      char letter = constant.charAt(index);
      if (letter != '_') {
        name.append(
            index == 0 || constant.charAt(index - 1) == '_'
                ? letter
                : Character.toLowerCase(letter));
      }
    }
    return name.toString();
  }
}
