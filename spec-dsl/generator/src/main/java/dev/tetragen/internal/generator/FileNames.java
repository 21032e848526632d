package dev.tetragen.internal.generator;

import java.util.HexFormat;
import java.util.regex.Pattern;

/** Makes a spec's names fit for every file system, so that the output is the same on all. */
public final class FileNames {
  /** A file's name has at most 255 characters, and that of a nested class holds several names. */
  private static final int LONGEST = 100;

  /** Windows takes these for devices, whatever follows a dot. */
  private static final Pattern DEVICE =
      Pattern.compile("(?i)^(con|prn|aux|nul|com[0-9]|lpt[0-9])(?=\\.|$)");

  private FileNames() {}

  /** Returns a name for a file or folder. */
  public static String portable(String name) {
    return shortened(DEVICE.matcher(name).replaceFirst("$1_"));
  }

  public static boolean isDevice(String name) {
    return DEVICE.matcher(name).find();
  }

  /** Returns a name for a part of a file's name. A long one ends in a hash of the whole. */
  public static String shortened(String name) {
    String hash = "_" + HexFormat.of().toHexDigits(name.hashCode());
    return name.length() <= LONGEST ? name : name.substring(0, LONGEST - hash.length()) + hash;
  }
}
