package dev.tetragen.benchmarks.codec;

import dev.tetragen.runtime.Bits;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Takes the values of any contender apart, by reflection. */
final class Parts {
  /** Kaitai Struct keeps these as fields; the others keep them in the types, or not at all. */
  private static final Pattern FRAMING =
      Pattern.compile(
          "_.*|has[A-Z].*|more|present|id|length|known|tag|header|pduType|spare|defined");

  private Parts() {}

  /** Returns the numbers that a value holds, in wire order. */
  static List<Long> numbers(Object value) {
    List<Long> numbers = new ArrayList<>();
    collect(value, numbers);
    return numbers;
  }

  private static void collect(@Nullable Object value, List<Long> numbers) {
    if (value instanceof Number number) {
      numbers.add(number.longValue());
    } else if (value instanceof Boolean flag) {
      numbers.add(flag ? 1L : 0L);
    } else if (value instanceof OptionalInt number) {
      number.ifPresent(present -> numbers.add((long) present));
    } else if (value instanceof Optional<?> optional) {
      collect(optional.orElse(null), numbers);
    } else if (value instanceof List<?> list) {
      list.forEach(item -> collect(item, numbers));
    } else if (value instanceof Bits bits) {
      bits.toString().chars().forEach(digit -> numbers.add((long) (digit - '0')));
    } else if (value != null) {
      for (Field field : fields(value.getClass())) {
        if (value instanceof Enum || !FRAMING.matcher(field.getName()).matches()) {
          collect(get(field, value), numbers);
        }
      }
    }
  }

  /**
   * Returns the bytes of the objects in {@code value} that it does not share with {@code twin}, an
   * equal value. The sizes are HotSpot's with compressed pointers.
   */
  @SuppressWarnings("ReferenceEquality") // What both hold is a constant.
  static long ownBytes(@Nullable Object value, @Nullable Object twin) {
    if (value == null || twin == null || value == twin) {
      return 0;
    }
    if (value instanceof byte[] octets) {
      return aligned(16 + octets.length);
    }
    if (value instanceof Object[] items) {
      long bytes = aligned(16 + 4 * items.length);
      for (int index = 0; index < items.length; index++) {
        bytes += ownBytes(items[index], ((Object[]) twin)[index]);
      }
      return bytes;
    }
    if (value instanceof Optional<?> optional) {
      return 16 + ownBytes(optional.orElseThrow(), ((Optional<?>) twin).orElseThrow());
    }
    int shallow = 12;
    long parts = 0;
    for (Class<?> type = value.getClass(); type != null; type = type.getSuperclass()) {
      for (Field field : fields(type)) {
        shallow += field.getType() == boolean.class ? 1 : field.getType() == long.class ? 8 : 4;
        if (!field.getType().isPrimitive()) {
          parts += ownBytes(get(field, value), get(field, twin));
        }
      }
    }
    return aligned(shallow) + parts;
  }

  private static int aligned(int bytes) {
    return (bytes + 7) & -8;
  }

  private static List<Field> fields(Class<?> type) {
    return Arrays.stream(type.getDeclaredFields())
        .filter(field -> !Modifier.isStatic(field.getModifiers()))
        .toList();
  }

  private static @Nullable Object get(Field field, Object owner) {
    try {
      field.setAccessible(true);
      return field.get(owner);
    } catch (IllegalAccessException closed) {
      throw new IllegalStateException(closed);
    }
  }
}
