package dev.tetragen.internal.cli;

import dev.tetragen.internal.checker.StoppedRun;
import dev.tetragen.internal.language.source.IoFaults;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** The {@code --out} of a check, whose reports must never be those of an earlier run. */
record ReportFolder(Path out) {
  /** A command's work, which gives its exit code. */
  interface Work {
    int run() throws IOException, InterruptedException;
  }

  int fill(Work work) throws IOException, InterruptedException {
    StoppedRun.clearReports(out);
    try {
      return work.run();
    } catch (IOException | RuntimeException failure) {
      try {
        stopAt(failure).report(out, Path.of(""));
      } catch (IOException unwritable) {
        failure.addSuppressed(unwritable);
      }
      throw failure;
    }
  }

  /** The parser stops at the first fault, which may come before {@code --out}. */
  static void afterWrongCall(String reason, String[] arguments, Streams streams) {
    if (arguments.length == 0 || !List.of("check", "build").contains(arguments[0])) {
      return;
    }
    for (int index = 1; index < arguments.length; index++) {
      boolean joined = arguments[index].startsWith("--out=");
      if (joined || arguments[index - 1].equals("--out")) {
        try {
          Path out = Path.of(arguments[index].substring(joined ? "--out=".length() : 0));
          if (StoppedRun.hasReports(out)) {
            new StoppedRun(reason, List.of()).report(out, Path.of(""));
          }
        } catch (IOException | InvalidPathException unwritable) {
          streams.note("tetragen: cannot replace the last reports: " + unwritable.getMessage());
        }
      }
    }
  }

  private static StoppedRun stopAt(Exception failure) {
    if (failure instanceof Exit exit) {
      return new StoppedRun(exit.reason().orElse("the specs have errors"), exit.diagnostics());
    }
    return new StoppedRun(
        failure instanceof IOException fault
            ? IoFaults.describe(fault)
            : Objects.toString(failure.getMessage(), failure.toString()),
        List.of());
  }
}
