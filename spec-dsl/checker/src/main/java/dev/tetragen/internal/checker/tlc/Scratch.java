package dev.tetragen.internal.checker.tlc;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A private folder, and the processes that run in it. Closing it, or the end of this JVM, ends them
 * and deletes it: TLC keeps its states on disk, and they can be many.
 */
public final class Scratch implements AutoCloseable {
  /** An option that chooses a garbage collector, or names a file of options that might. */
  private static final Pattern COLLECTOR =
      Pattern.compile("Use\\w+GC|AggressiveHeap|-XX:Flags=|-XX:VMOptionsFile=|@");

  private final Path path;
  private final List<Process> processes = new ArrayList<>();
  private final Thread atShutdown = new Thread(this::release, "tetragen clean-up");

  private Scratch(Path path) {
    this.path = path;
  }

  public static Scratch in(Path parent) throws IOException {
    if (!Files.isDirectory(parent)) {
      Files.createDirectories(parent);
    }
    Scratch scratch = new Scratch(Files.createTempDirectory(parent, "tetragen-").toAbsolutePath());
    Runtime.getRuntime().addShutdownHook(scratch.atShutdown);
    return scratch;
  }

  public Path path() {
    return path;
  }

  /**
   * Starts a JVM here, with both its outputs on one stream. It sees only relative paths, besides
   * its class path, so a space or an accent in the folder's name does no harm.
   */
  synchronized Process startJava(
      TlcSettings settings, List<String> jvmOptions, List<String> arguments) throws IOException {
    if (!Files.isRegularFile(settings.tlcJar())) {
      throw new NoSuchFileException(settings.tlcJar().toString());
    }
    Files.createDirectories(path.resolve("tmp"));
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    command.addAll(
        List.of(
            "-Xmx" + settings.memoryMegabytes() + "m",
            "-Xss64m",
            "-XX:+ExitOnOutOfMemoryError",
            "-XX:-UsePerfData"));
    command.addAll(List.of("-Djava.io.tmpdir=tmp", "-Duser.language=en", "-Duser.country=US"));
    if (jvmOptions.stream().noneMatch(COLLECTOR.asPredicate())) {
      command.add("-XX:+UseParallelGC");
    }
    command.addAll(jvmOptions);
    if (environmentMayNameACollector()) {
      command.removeIf(option -> option.matches("-XX:\\+Use\\w+GC"));
    }
    command.addAll(
        List.of(
            "-cp",
            settings.tlcJar() + File.pathSeparator + TlcSettings.locationOf(TlcMain.class),
            TlcMain.class.getName()));
    command.addAll(arguments);
    Process process =
        settings
            .starter()
            .start(new ProcessBuilder(command).directory(path.toFile()).redirectErrorStream(true));
    processes.add(process);
    return process;
  }

  /** A JVM that is given two collectors does not start. */
  private static boolean environmentMayNameACollector() {
    return Stream.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
        .map(name -> System.getenv().getOrDefault(name, ""))
        .anyMatch(COLLECTOR.asPredicate());
  }

  /**
   * Kills a process that is still running after some time, and returns a flag that says if it was.
   */
  static AtomicBoolean killAfter(Process process, long nanos) {
    AtomicBoolean killed = new AtomicBoolean();
    CompletableFuture<?> unused =
        process
            .onExit()
            .orTimeout(nanos, TimeUnit.NANOSECONDS)
            .exceptionally(
                tooLate -> {
                  killed.set(true);
                  // Through its handle, which leaves the output to be read to its end.
                  process.toHandle().destroyForcibly();
                  return process;
                });
    return killed;
  }

  @Override
  public void close() {
    release();
    try {
      Runtime.getRuntime().removeShutdownHook(atShutdown);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running already, and finds nothing left to do.
    }
  }

  private synchronized void release() {
    processes.forEach(process -> process.destroyForcibly().onExit().join());
    delete(path.toFile());
  }

  /** What cannot be deleted is litter, and no reason to withhold a verdict. */
  private static boolean delete(File file) {
    File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
    for (File child : children == null ? new File[0] : children) {
      delete(child);
    }
    return file.delete();
  }
}
