package dev.tetragen.conformance.fuzz;

import java.io.IOException;

/** What Jazzer calls, in a process of its own. */
public final class Entry {
  private static Target target;

  private Entry() {}

  static Target target(String name) {
    return switch (name) {
      case "spec" -> new SpecTarget();
      case "import" -> new ImportTarget();
      case "capture" -> new CaptureTarget();
      case "decoder" -> new DecoderTarget();
      default -> throw new IllegalArgumentException("no target is named " + name);
    };
  }

  public static void fuzzerInitialize(String[] arguments) {
    target = target(arguments[0]);
  }

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    target.run(input);
  }
}
