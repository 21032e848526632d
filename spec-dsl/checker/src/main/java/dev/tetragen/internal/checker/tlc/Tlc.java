package dev.tetragen.internal.checker.tlc;

import dev.tetragen.internal.generator.tla.TlaModel;
import dev.tetragen.internal.language.source.IoFaults;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Runs TLC. It keeps static state, so each run has a JVM and a folder of its own. */
public final class Tlc {
  /** The exit codes of a TLC that ended in order: no violation, a safety one, a liveness one. */
  private static final Set<Integer> ORDERLY = Set.of(0, 12, 13);

  private static final int OUT_OF_MEMORY = 3;
  private static final int LONGEST_CAUSE = 400;

  private final TlcSettings settings;
  private final Path scratchParent;
  private final Consumer<Progress> listener;
  private final Deadline deadline;
  private Optional<QuickStart> quickStart;

  /** The time limit starts now, and holds for all the runs of this object together. */
  public Tlc(
      TlcSettings settings,
      Optional<QuickStart> quickStart,
      Path scratchParent,
      Consumer<Progress> listener) {
    this(settings, quickStart, scratchParent, listener, Deadline.after(settings.timeLimit()));
  }

  public Tlc(
      TlcSettings settings,
      Optional<QuickStart> quickStart,
      Path scratchParent,
      Consumer<Progress> listener,
      Deadline deadline) {
    this.settings = settings;
    this.quickStart = quickStart;
    this.scratchParent = scratchParent;
    this.listener = listener;
    this.deadline = deadline;
  }

  /** Returns one that may run for {@code grace} beyond the deadline. */
  public Tlc withGrace(Duration grace) {
    return new Tlc(settings, quickStart, scratchParent, listener, deadline.extendedBy(grace));
  }

  /** Returns the output of a run that ended in order, or throws {@link NoVerdict}. */
  public TlcOutput run(TlaModel model, TlaModel.Setup setup, List<String> options) {
    return run(model, setup, options, new StringBuilder());
  }

  /** As {@link #run}, unless {@code cache} has the output of the same run. */
  public TlcOutput runOrRecall(
      TlaModel model, TlaModel.Setup setup, List<String> options, OutputCache cache) {
    try {
      Path entry = cache.entry(model, setup, options, settings);
      Optional<TlcOutput> recalled = cache.load(entry);
      if (recalled.isPresent()) {
        return recalled.get();
      }
      StringBuilder log = new StringBuilder();
      TlcOutput output = run(model, setup, options, log);
      cache.store(entry, log.toString());
      return output;
    } catch (IOException failure) {
      throw couldNotRun(failure);
    }
  }

  private TlcOutput run(
      TlaModel model, TlaModel.Setup setup, List<String> options, StringBuilder log) {
    List<String> arguments =
        Stream.concat(
                Stream.of(TlcMain.ALONE, "-metadir", "states", "-checkpoint", "0", "-fp", "0"),
                options.stream())
            .toList();
    while (true) {
      log.setLength(0);
      Optional<TlcOutput> output =
          launch(
              model,
              setup,
              List.of("-Dtlc2.TLC.progressInterval=1"),
              arguments,
              line -> log.append(line).append('\n'));
      if (output.isPresent()) {
        return output.get();
      }
      quickStart = Optional.empty();
    }
  }

  /** Runs the server of TLC's distributed mode, which waits for workers to do the search. */
  public TlcOutput serve(TlaModel model, TlaModel.Setup setup, NetworkAddress address) {
    List<String> jvmOptions = new ArrayList<>(address.jvmOptions(address.host()));
    jvmOptions.add("-Dtlc2.tool.distributed.TLCServer.report=1000");
    quickStart = Optional.empty();
    return launch(
            model,
            setup,
            jvmOptions,
            List.of(TlcMain.SERVER, "-metadir", "states", "-checkpoint", "0"),
            line -> {})
        .orElseThrow();
  }

  /** Returns nothing if the search has outgrown a quick start. */
  private Optional<TlcOutput> launch(
      TlaModel model,
      TlaModel.Setup setup,
      List<String> jvmOptions,
      List<String> arguments,
      Consumer<String> log) {
    if (deadline.nanosLeft() <= 0) {
      throw new NoVerdict(deadline.reached());
    }
    try (Scratch scratch = Scratch.in(scratchParent)) {
      for (Map.Entry<String, String> module : model.modules().entrySet()) {
        Files.writeString(scratch.path().resolve(module.getKey()), module.getValue());
      }
      Files.writeString(scratch.path().resolve("run.cfg"), setup.config());
      List<String> all =
          Stream.concat(
                  arguments.stream(),
                  Stream.of("-tool", "-deadlock", "-config", "run.cfg", setup.module()))
              .toList();
      List<String> tuned = new ArrayList<>(jvmOptions);
      if (quickStart.isPresent()) {
        tuned.addAll(quickStart.get().options(scratch.path()));
      }
      return watch(scratch.startJava(settings, tuned, all), log);
    } catch (IOException failure) {
      throw couldNotRun(failure);
    }
  }

  private NoVerdict couldNotRun(IOException failure) {
    String cause = IoFaults.describe(failure);
    return new NoVerdict(isDiskFull(cause) ? diskFull() : "TLC could not be run: " + cause);
  }

  private static boolean isDiskFull(String said) {
    return said.contains("No space left on device")
        || said.contains("not enough space on the disk");
  }

  private String diskFull() {
    return "the disk that holds " + scratchParent + " is full";
  }

  private Optional<TlcOutput> watch(Process process, Consumer<String> log) throws IOException {
    AtomicBoolean timedOut = Scratch.killAfter(process, deadline.nanosLeft());
    TlcOutput output = new TlcOutput(listener);
    try (BufferedReader lines = process.inputReader(StandardCharsets.UTF_8)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        log.accept(line);
        output.accept(line);
        if (Thread.interrupted()) {
          throw new InterruptedException();
        }
        if (output.mayHaveLostStates()) {
          throw new NoVerdict(
              "TLC's set of the states that it has seen is corrupt", Optional.of(output));
        }
        if (output.isWidening() && quickStart.filter(it -> it.isOutgrownBy(process)).isPresent()) {
          return Optional.empty();
        }
      }
      int exitCode = process.waitFor();
      Optional<String> failure =
          timedOut.get()
              ? Optional.of(deadline.reached() + ", after " + output.distinctStates() + " states")
              : disorder(output, exitCode);
      if (failure.isPresent()) {
        throw new NoVerdict(failure.get(), Optional.of(output));
      }
      return Optional.of(output);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new NoVerdict("the check was interrupted");
    }
  }

  /** Says why a run did not end in order, if it did not. */
  private Optional<String> disorder(TlcOutput output, int exitCode) {
    // A simulation that has printed a violation ends with the code for any error.
    boolean orderly = ORDERLY.contains(exitCode) || !output.traces().isEmpty();
    return orderly && output.finished() && output.error().isEmpty()
        ? Optional.empty()
        : Optional.of(cause(output, exitCode));
  }

  private String cause(TlcOutput output, int exitCode) {
    String said = output.error().orElse(output.lastWords());
    if (exitCode == OUT_OF_MEMORY
        || said.contains("OutOfMemoryError")
        || said.contains("ran out of memory")) {
      return "TLC ran out of memory with a limit of " + settings.memoryMegabytes() + " MB";
    }
    if (said.contains("Overflow when computing")) {
      return "a number overflowed TLC's 32-bit integers: "
          + said.replaceFirst(".*Overflow when computing (\\S+).*", "$1");
    }
    if (isDiskFull(said)) {
      return diskFull();
    }
    String shown = said.length() > LONGEST_CAUSE ? said.substring(0, LONGEST_CAUSE) + "..." : said;
    if (output.error().isPresent()) {
      return "TLC failed: " + shown;
    }
    return exitCode == 128 + 9 || exitCode == 128 + 15
        ? "TLC was killed by signal " + (exitCode - 128)
        : "TLC ended with exit code " + exitCode + " before it had finished: " + shown;
  }
}
