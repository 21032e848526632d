package dev.tetragen.checker.tlc;

import dev.tetragen.generator.tla.TlaModel;
import dev.tetragen.language.source.IoFaults;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** Runs TLC. It keeps static state, so each run has a JVM and a folder of its own. */
public final class Tlc {
  /** The exit codes of a TLC that ended in order: no violation, a safety one, a liveness one. */
  private static final Set<Integer> ORDERLY = Set.of(0, 12, 13);

  private static final int OUT_OF_MEMORY = 3;
  private static final int LONGEST_CAUSE = 400;

  private final TlcSettings settings;
  private final Path scratchParent;
  private final Consumer<Progress> listener;
  private final long deadline;

  /** The time limit starts now, and holds for all the runs of this object together. */
  public Tlc(TlcSettings settings, Path scratchParent, Consumer<Progress> listener) {
    this.settings = settings;
    this.scratchParent = scratchParent;
    this.listener = listener;
    this.deadline = System.nanoTime() + settings.timeLimit().toNanos();
  }

  /** Returns the output of a run that ended in order, or throws {@link NoVerdict}. */
  public TlcOutput run(TlaModel model, TlaModel.Setup setup, List<String> options) {
    if (!Files.isRegularFile(settings.tlcJar())) {
      throw new NoVerdict(settings.tlcJar() + ": no such jar");
    }
    try (Scratch scratch = Scratch.in(scratchParent)) {
      for (Map.Entry<String, String> module : model.modules().entrySet()) {
        Files.writeString(scratch.path().resolve(module.getKey()), module.getValue());
      }
      Files.writeString(scratch.path().resolve("run.cfg"), setup.config());
      Files.createDirectory(scratch.path().resolve("tmp"));
      return watch(
          new ProcessBuilder(command(setup, options))
              .directory(scratch.path().toFile())
              .redirectErrorStream(true)
              .start());
    } catch (IOException failure) {
      throw new NoVerdict("TLC could not be run: " + IoFaults.describe(failure));
    }
  }

  /** Paths are relative to the scratch folder, so TLC never sees a space or an accent in one. */
  private List<String> command(TlaModel.Setup setup, List<String> options) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of(
            "-Xmx" + settings.memoryMegabytes() + "m",
            "-Xss64m",
            "-XX:+UseParallelGC",
            "-XX:+ExitOnOutOfMemoryError",
            "-XX:-UsePerfData"));
    command.addAll(
        List.of(
            "-Djava.io.tmpdir=tmp",
            "-Duser.language=en",
            "-Duser.country=US",
            "-Dtlc2.TLC.progressInterval=1"));
    command.addAll(
        List.of(
            "-cp",
            settings.tlcJar() + File.pathSeparator + TlcSettings.locationOf(TlcMain.class),
            TlcMain.class.getName()));
    command.addAll(
        List.of(
            "-tool", "-metadir", "states", "-checkpoint", "0", "-fp", "0", "-config", "run.cfg"));
    command.addAll(options);
    command.add(setup.module());
    return command;
  }

  private TlcOutput watch(Process process) throws IOException {
    AtomicBoolean timedOut = new AtomicBoolean();
    CompletableFuture<?> limit =
        process
            .onExit()
            .orTimeout(deadline - System.nanoTime(), TimeUnit.NANOSECONDS)
            .whenComplete(
                (ended, tooLate) -> {
                  timedOut.set(tooLate != null);
                  process.toHandle().destroyForcibly();
                });
    TlcOutput output = new TlcOutput(listener);
    try (BufferedReader lines = process.inputReader(StandardCharsets.UTF_8)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        output.accept(line);
      }
      int exitCode = process.waitFor();
      if (timedOut.get()) {
        throw new NoVerdict(
            "the time limit of "
                + settings.timeLimit().toSeconds()
                + " s was reached, after "
                + output.distinctStates()
                + " states");
      }
      requireOrderlyEnd(output, exitCode);
      return output;
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new NoVerdict("the check was interrupted");
    } finally {
      limit.cancel(false);
      process.destroyForcibly().onExit().join();
    }
  }

  private void requireOrderlyEnd(TlcOutput output, int exitCode) {
    String said = output.error().orElse(output.lastWords());
    if (exitCode == OUT_OF_MEMORY
        || said.contains("OutOfMemoryError")
        || said.contains("ran out of memory")) {
      throw new NoVerdict(
          "TLC ran out of memory with a limit of " + settings.memoryMegabytes() + " MB");
    }
    if (said.contains("Overflow when computing")) {
      throw new NoVerdict(
          "a number overflowed TLC's 32-bit integers: "
              + said.replaceFirst(".*Overflow when computing (\\S+).*", "$1"));
    }
    if (said.contains("No space left on device")) {
      throw new NoVerdict("the disk that holds " + scratchParent + " is full");
    }
    String shown = said.length() > LONGEST_CAUSE ? said.substring(0, LONGEST_CAUSE) + "..." : said;
    if (output.error().isPresent()) {
      throw new NoVerdict("TLC failed: " + shown);
    }
    if (!ORDERLY.contains(exitCode) || !output.finished()) {
      String how =
          exitCode > 128
              ? "was killed by signal " + (exitCode - 128)
              : "ended with exit code " + exitCode + " before it had finished: " + shown;
      throw new NoVerdict("TLC " + how);
    }
  }
}
