package dev.tetragen.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Times whole processes. The working directory is the project's root. */
final class Command {
  /** Wall time, and the peak resident memory of the process itself, which only Linux tells. */
  record Cost(double seconds, double megabytes) {
    Figure time(Cost base, String work, String against, double limit) {
      String measured = Figure.format("%.1f / %.1f s", seconds, base.seconds);
      return Figure.atMost(work, against, measured, seconds / base.seconds, limit);
    }

    Figure memory(Cost base, String work, String against, double limit) {
      String measured = Figure.format("%.0f / %.0f MB", megabytes, base.megabytes);
      return Figure.atMost(work, against, measured, megabytes / base.megabytes, limit);
    }
  }

  private static final int POLL_MILLIS = 50;

  private Command() {}

  static ProcessBuilder tetragen(Object... arguments) {
    return of("./tetragen", arguments);
  }

  static ProcessBuilder java(Object... arguments) {
    return of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), arguments);
  }

  private static ProcessBuilder of(String program, Object... arguments) {
    return new ProcessBuilder(
        Stream.concat(Stream.of(program), Arrays.stream(arguments).map(String::valueOf)).toList());
  }

  /** Runs a command that must succeed. Its results go to {@code output}. */
  static Cost run(ProcessBuilder command, Path output) throws IOException, InterruptedException {
    return run(command, output, 0);
  }

  static Cost run(ProcessBuilder command, Path output, int exitCode)
      throws IOException, InterruptedException {
    Path errors = output.resolveSibling(output.getFileName() + ".err");
    command.redirectOutput(output.toFile()).redirectError(errors.toFile());
    long start = System.nanoTime();
    Process process = command.start();
    double megabytes = 0;
    while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
      megabytes = Math.max(megabytes, peakMegabytes(process));
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    if (process.exitValue() != exitCode) {
      throw new IOException(command.command() + " failed: " + Files.readString(errors));
    }
    return new Cost(seconds, megabytes);
  }

  private static double peakMegabytes(Process process) {
    try {
      List<String> status = Files.readAllLines(Path.of("/proc/" + process.pid() + "/status"));
      return status.stream()
          .filter(line -> line.startsWith("VmHWM:"))
          .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024.0)
          .sum();
    } catch (IOException endedOrNotLinux) {
      return 0;
    }
  }
}
