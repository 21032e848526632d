package dev.tetragen.runtime.internal;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How text lies in bits. */
public enum TextCoding {
  LATIN1(8),
  UTF16(16),
  /** The default alphabet of GSM 03.38, packed into octets from their lowest bit. */
  GSM7(8);

  /** By code. The escape stands for itself. */
  private static final String GSM =
      "@£$¥èéùìòÇ\nØø\rÅåΔ_ΦΓΛΩΠΨΣΘΞ\033ÆæßÉ !\"#¤%&'()*+,-./0123456789:;<=>?"
          + "¡ABCDEFGHIJKLMNOPQRSTUVWXYZÄÖÑÜ§¿abcdefghijklmnopqrstuvwxyzäöñüà";

  private final int unit;

  TextCoding(int unit) {
    this.unit = unit;
  }

  /** Refuses text that would not be read as it was written. */
  public void check(String text, String what) {
    if (!carries(text)) {
      throw new IllegalArgumentException(what + " is text that " + this + " cannot carry");
    }
  }

  private boolean carries(String text) {
    return switch (this) {
      case LATIN1 -> text.chars().allMatch(code -> code <= 0xFF);
      case UTF16 ->
          text.codePoints().noneMatch(code -> Character.getType(code) == Character.SURROGATE);
      case GSM7 -> text.chars().allMatch(code -> GSM.indexOf(code) >= 0) && !endsLikePadding(text);
    };
  }

  /** Seven zeros that just fill the last octet are padding. */
  private static boolean endsLikePadding(String text) {
    return text.length() % 8 == 0 && text.endsWith("@");
  }

  /** Returns the number of bits that the text takes. */
  public int bitLength(String text) {
    return this == GSM7 ? (7 * text.length() + 7) & -8 : unit * text.length();
  }

  /** Writes text that has passed {@link #check}, and returns the position after it. */
  public int write(String text, byte[] buffer, int position) {
    int pending = 0;
    int bits = 0;
    for (int index = 0; index < text.length(); index++) {
      pending |= (this == GSM7 ? GSM.indexOf(text.charAt(index)) : text.charAt(index)) << bits;
      bits += this == GSM7 ? 7 : unit;
      if (bits >= unit) {
        position = BitWriter.put(buffer, position, pending & ((1 << unit) - 1), unit);
        pending >>>= unit;
        bits -= unit;
      }
    }
    return bits == 0 ? position : BitWriter.put(buffer, position, pending, unit);
  }

  /** Returns null if the bits are no whole characters. */
  public @Nullable String read(byte[] buffer, int position, int bitLength) {
    if (bitLength % unit != 0) {
      return null;
    }
    int width = this == GSM7 ? 7 : unit;
    StringBuilder read = new StringBuilder(bitLength / width);
    int pending = 0;
    int bits = 0;
    for (int at = 0; at < bitLength; at += unit) {
      pending |= (int) Words.get(buffer, position + at, unit) << bits;
      for (bits += unit; bits >= width; bits -= width, pending >>>= width) {
        read.append(this == GSM7 ? GSM.charAt(pending & 0x7F) : (char) pending);
      }
    }
    String text = read.toString();
    if (this == GSM7) {
      return endsLikePadding(text) ? text.substring(0, text.length() - 1) : text;
    }
    return carries(text) ? text : null;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
