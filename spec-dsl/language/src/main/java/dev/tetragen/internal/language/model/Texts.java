package dev.tetragen.internal.language.model;

import java.math.BigInteger;
import java.util.Locale;
import java.util.Optional;

/** Turns text into its bits, and back. */
public final class Texts {
  /** The default alphabet of GSM 03.38, by code. The escape stands for itself. */
  private static final String GSM =
      "@£$¥èéùìòÇ\nØø\rÅåΔ_ΦΓΛΩΠΨΣΘΞ\033ÆæßÉ !\"#¤%&'()*+,-./0123456789:;<=>?"
          + "¡ABCDEFGHIJKLMNOPQRSTUVWXYZÄÖÑÜ§¿abcdefghijklmnopqrstuvwxyzäöñüà";

  private Texts() {}

  /** Returns the type, if it is text. */
  public static Optional<Type.Primitive> asText(Type type) {
    return type.present() instanceof Type.Primitive plain && plain.isText()
        ? Optional.of(plain)
        : Optional.empty();
  }

  /** Returns the number of bits of which a value of raw bits or text has a multiple. */
  public static int unit(Type.Primitive type) {
    return type == Type.Primitive.UTF16 ? 16 : type.isText() ? 8 : 1;
  }

  /** Returns nothing if no bits would read as {@code text}. */
  public static Optional<String> encode(Type.Primitive type, String text) {
    StringBuilder bits = new StringBuilder();
    for (int at = 0; at < text.length(); at++) {
      char each = text.charAt(at);
      if (type == Type.Primitive.GSM7) {
        bits.append(reversed(Value.Raw.binary(BigInteger.valueOf(GSM.indexOf(each)), 7)));
      } else {
        bits.append(Value.Raw.binary(BigInteger.valueOf(each), unit(type)));
      }
    }
    bits.append("0".repeat(-bits.length() & 7));
    String packed = type == Type.Primitive.GSM7 ? octetsReversed(bits.toString()) : bits.toString();
    return decode(type, packed).filter(text::equals).map(same -> packed);
  }

  /** Returns nothing if the bits are no whole characters. */
  public static Optional<String> decode(Type.Primitive type, String bits) {
    int unit = unit(type);
    if (bits.length() % unit != 0) {
      return Optional.empty();
    }
    if (type == Type.Primitive.GSM7) {
      return Optional.of(septets(octetsReversed(bits)));
    }
    StringBuilder text = new StringBuilder();
    for (int at = 0; at < bits.length(); at += unit) {
      text.append((char) Integer.parseInt(bits, at, at + unit, 2));
    }
    return text.codePoints().anyMatch(code -> Character.getType(code) == Character.SURROGATE)
        ? Optional.empty()
        : Optional.of(text.toString());
  }

  /** Seven zeros that just fill the last octet are padding. */
  private static String septets(String lowestFirst) {
    boolean padded = lowestFirst.length() % 7 == 0 && lowestFirst.endsWith("0000000");
    StringBuilder text = new StringBuilder();
    for (int at = 0; at + 7 <= lowestFirst.length() - (padded ? 7 : 0); at += 7) {
      text.append(GSM.charAt(Integer.parseInt(reversed(lowestFirst.substring(at, at + 7)), 2)));
    }
    return text.toString();
  }

  private static String octetsReversed(String bits) {
    StringBuilder turned = new StringBuilder();
    for (int at = 0; at < bits.length(); at += 8) {
      turned.append(reversed(bits.substring(at, at + 8)));
    }
    return turned.toString();
  }

  private static String reversed(String bits) {
    return new StringBuilder(bits).reverse().toString();
  }

  /** Returns the text on one line, in quotes, with nothing in it that a terminal would obey. */
  public static String quoted(String text) {
    StringBuilder shown = new StringBuilder("\"");
    for (int at = 0; at < text.length(); at++) {
      char each = text.charAt(at);
      if (Character.isISOControl(each) || each >= 0xFFFE) {
        shown.append(String.format(Locale.ROOT, "\\u%04x", (int) each));
      } else {
        shown.append(each == '"' || each == '\\' ? "\\" : "").append(each);
      }
    }
    return shown.append('"').toString();
  }
}
