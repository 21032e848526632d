package dev.tetragen.internal.cli;

import dev.tetragen.internal.language.interpret.CodecFault;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Bits and hex as people write and paste them. */
final class BitText {
  private static final Pattern SEPARATORS = Pattern.compile("[\\s\\h\\p{Cf}:_,\"-]+");
  private static final Pattern HEX_PREFIX = Pattern.compile("(?i)(?<![0-9a-z])0x");
  private static final Pattern BINARY_PREFIX = Pattern.compile("(?i)(?<![0-9a-z])0b");
  private static final Pattern LENGTH = Pattern.compile("/\\h*([0-9]{1,9})[\\s\\h\"]*$");

  private BitText() {}

  /** Returns a string of 0 and 1, or throws a {@link CodecFault}. */
  static String parse(String input, boolean alwaysHex, Optional<Integer> defaultLength) {
    Matcher suffix = LENGTH.matcher(input);
    boolean hasLength = suffix.find();
    String text = hasLength ? input.substring(0, suffix.start()) : input;
    Optional<Integer> length =
        hasLength ? Optional.of(Integer.valueOf(suffix.group(1))) : defaultLength;
    boolean hex = alwaysHex || HEX_PREFIX.matcher(text).find();
    String digits =
        SEPARATORS
            .matcher((hex ? HEX_PREFIX : BINARY_PREFIX).matcher(text).replaceAll(""))
            .replaceAll("");
    String bits = toBits(digits, hex);
    int wanted = length.orElse(bits.length());
    if (wanted < 0 || wanted > bits.length()) {
      throw new CodecFault(
          "the length is " + wanted + ", but " + bits.length() + " bits are given",
          "",
          bits.length());
    }
    return bits.substring(0, wanted);
  }

  private static String toBits(String digits, boolean hex) {
    int width = hex ? 4 : 1;
    StringBuilder bits = new StringBuilder(digits.length() * width);
    for (int index = 0; index < digits.length(); index++) {
      char digit = digits.charAt(index);
      int value = HexFormat.isHexDigit(digit) ? HexFormat.fromHexDigit(digit) : 16;
      if (value >= 1 << width) {
        String complaint =
            digit == '^'
                ? "is not a bit; to drop it, give --cursor"
                : hex
                    ? "is not a hex digit"
                    : "is not a bit; for hex, write 0x first or give --hex";
        throw new CodecFault(
            "'" + Character.toString(digits.codePointAt(index)) + "' " + complaint,
            "",
            bits.length());
      }
      for (int bit = width - 1; bit >= 0; bit--) {
        bits.append(value >>> bit & 1);
      }
    }
    return bits.toString();
  }

  /** Pads with zeros to whole octets, and adds the length. */
  static String toHex(String bits) {
    String padded = bits + "0".repeat(-bits.length() & 7);
    StringBuilder hex = new StringBuilder("0x");
    for (int index = 0; index < padded.length(); index += 4) {
      hex.append("0123456789ABCDEF".charAt(Integer.parseInt(padded, index, index + 4, 2)));
    }
    return hex.append('/').append(bits.length()).toString();
  }
}
