package dev.tetragen.internal.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One run of the command line, in this JVM. */
record Call(int exitCode, String out, String err) {
  static final Path ROOT = Path.of(System.getProperty("project.root"));
  static final String SAMPLES = ROOT.resolve("examples/samples").toString();

  static Call of(Object... arguments) {
    return withInput(new byte[0], arguments);
  }

  static Call withInput(byte[] input, Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Streams streams =
        new Streams(
            new ByteArrayInputStream(input), new PrintWriter(out), new PrintWriter(err), false);
    int exitCode =
        Tetragen.run(
            streams, Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
    return new Call(exitCode, out.toString(), err.toString());
  }

  /** Starts the command line as a process of its own, with both its outputs in {@code log}. */
  static Process start(Path log, Object... arguments) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    command.addAll(
        List.of(
            "-XX:TieredStopAtLevel=1",
            "-Dtetragen.terminal=true",
            "-Djava.io.tmpdir=" + log.getParent()));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Tetragen.class.getName()));
    Arrays.stream(arguments).map(Object::toString).forEach(command::add);
    return new ProcessBuilder(command)
        .redirectErrorStream(true)
        .redirectOutput(log.toFile())
        .start();
  }
}
