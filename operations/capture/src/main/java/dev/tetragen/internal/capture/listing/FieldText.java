package dev.tetragen.internal.capture.listing;

import static java.util.Objects.requireNonNull;

import dev.tetragen.runtime.Bits;
import java.lang.reflect.Field;
import java.util.HexFormat;
import java.util.List;

/**
 * A generated value for people, laid out as {@code decode} does: a field a line, and what is too
 * long for its line indented below it. The interpreter is too slow for a capture.
 */
final class FieldText {
  private static final int LINE = 72;
  private static final String NEW_LINE = System.lineSeparator();

  private FieldText() {}

  /** Appends the value's name, and then a line for each field. */
  static void expand(Object value, int depth, StringBuilder out) {
    if (value instanceof List<?> items) {
      out.setLength(out.length() - 1);
      for (Object item : items) {
        add(item, depth + 1, newLine(depth + 1, out).append("- "));
      }
      return;
    }
    Shape shape = Shape.of(value);
    if (shape.isWrapper) {
      expand(unwrapped(shape, value), depth, out);
      return;
    }
    out.append(shape.name);
    for (Field field : shape.fields) {
      Object part = Shape.read(field, value);
      if (part != null) {
        add(part, depth + 1, newLine(depth + 1, out).append(field.getName()).append(": "));
      }
    }
    Contents.of(value)
        .ifPresent(content -> add(content, depth + 1, newLine(depth + 1, out).append("holds: ")));
  }

  private static StringBuilder newLine(int depth, StringBuilder out) {
    out.append(NEW_LINE);
    for (int level = 0; level < depth; level++) {
      out.append("  ");
    }
    return out;
  }

  private static void add(Object value, int depth, StringBuilder out) {
    int start = out.length();
    if (inline(value, out) && out.length() - start > LINE) {
      out.setLength(start);
      expand(value, depth, out);
    }
  }

  /** Returns whether the value has parts. */
  private static boolean inline(Object value, StringBuilder out) {
    if (value instanceof Integer number) {
      out.append(number.intValue());
    } else if (value instanceof Boolean truth) {
      out.append(truth.booleanValue());
    } else if (value instanceof Long number) {
      out.append(Long.toUnsignedString(number));
    } else if (value instanceof Bits bits) {
      out.append('"').append(bits).append('"');
    } else if (value instanceof String text) {
      quote(text, out);
    } else if (value instanceof List<?> items) {
      out.append('[');
      for (int index = 0; index < items.size(); index++) {
        inline(items.get(index), out.append(index == 0 ? "" : ", "));
      }
      out.append(']');
      return true;
    } else {
      return inline(Shape.of(value), value, out);
    }
    return false;
  }

  private static boolean inline(Shape shape, Object value, StringBuilder out) {
    if (shape.isEnum) {
      out.append(shape.nameOf(value));
      return false;
    }
    if (shape.isWrapper) {
      return inline(unwrapped(shape, value), out);
    }
    int bare = out.append(shape.name).length();
    for (Field field : shape.fields) {
      Object part = Shape.read(field, value);
      if (part != null) {
        inline(
            part,
            out.append(out.length() == bare ? "(" : ", ").append(field.getName()).append(": "));
      }
    }
    Contents.of(value).ifPresent(content -> inline(content, out.append(", holds: ")));
    out.append(out.length() == bare ? "" : ")");
    return true;
  }

  private static Object unwrapped(Shape shape, Object wrapper) {
    return requireNonNull(Shape.read(shape.fields.get(0), wrapper));
  }

  /** A stranger's message must not start a line of its own, or steer a terminal. */
  private static void quote(String text, StringBuilder out) {
    out.append('"');
    for (int index = 0; index < text.length(); index++) {
      char letter = text.charAt(index);
      if (Character.isISOControl(letter) || Character.getType(letter) == Character.FORMAT) {
        out.append("\\u").append(HexFormat.of().toHexDigits(letter));
      } else {
        out.append(letter == '"' || letter == '\\' ? "\\" : "").append(letter);
      }
    }
    out.append('"');
  }
}
