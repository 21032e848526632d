package dev.tetragen.internal.checker;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.internal.checker.result.SystemResult;
import dev.tetragen.internal.checker.tlc.NoSockets;
import dev.tetragen.internal.checker.tlc.Scratch;
import dev.tetragen.internal.checker.tlc.TlcMain;
import dev.tetragen.internal.checker.tlc.TlcSettings;
import dev.tetragen.internal.language.model.SystemDef;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import tlc2.TLC;
import tlc2.TLCGlobals;
import tlc2.output.EC;
import tlc2.output.OutputCollector;
import tlc2.tool.liveness.LiveWorker;
import tlc2.util.BufferedRandomAccessFile;
import util.SimpleFilenameToStream;
import util.ToolIO;
import util.UniqueString;

/**
 * Runs TLC in this JVM, one search at a time: a small search costs far less than a JVM's start. TLC
 * keeps static state, which is put back before each run. No time limit holds.
 */
public final class WarmTlc {
  private static final List<String> STANDARD_MODULES =
      List.of("Naturals", "Integers", "Sequences", "FiniteSets", "TLC");

  public static final TlcSettings SETTINGS = settings();

  private WarmTlc() {}

  private static TlcSettings settings() {
    try {
      NoSockets.install();
      // The cache would digest the real jar for each run.
      Path noJar = Files.createTempFile("warm-tlc", ".jar");
      noJar.toFile().deleteOnExit();
      return new TlcSettings(Duration.ofHours(1), 128, Optional.of(noJar), WarmTlc::run);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static synchronized Process run(ProcessBuilder command) throws IOException {
    if (command.command().stream().anyMatch(word -> word.startsWith("-XX:ArchiveClassesAtExit"))) {
      return new EndedProcess(new byte[0], 1);
    }
    Path folder = command.directory().toPath();
    String states = folder.resolve("states").toString();
    List<String> arguments = new ArrayList<>(List.of("-fpmem", "0.001"));
    command.command().stream()
        .skip(command.command().indexOf(TlcMain.class.getName()) + 2)
        .forEach(word -> arguments.add(word.equals("states") ? states : word));
    // TLC would unpack them into the temporary folder that all programs share.
    for (String module : STANDARD_MODULES) {
      try (InputStream text =
          TLC.class.getResourceAsStream("/tla2sany/StandardModules/" + module + ".tla")) {
        Files.copy(text, folder.resolve(module + ".tla"));
      }
    }
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    ToolIO.out = new PrintStream(printed, true, StandardCharsets.UTF_8);
    ToolIO.err = ToolIO.out;
    ToolIO.setUserDir(folder.toString());
    forgetTheLastRun();
    TLC tlc = new TLC();
    assertThat(tlc.handleParameters(arguments.toArray(String[]::new))).as("%s", printed).isTrue();
    tlc.setResolver(new SimpleFilenameToStream(folder.toString()));
    Thread lastWords = new Thread(() -> halt(printed));
    Runtime.getRuntime().addShutdownHook(lastWords);
    try {
      int status = EC.ExitStatus.errorConstantToExitStatus(tlc.process());
      return new EndedProcess(printed.toByteArray(), status);
    } finally {
      Runtime.getRuntime().removeShutdownHook(lastWords);
    }
  }

  /** After some errors TLC ends the JVM, and the clean-up would wait for this run for ever. */
  private static void halt(ByteArrayOutputStream printed) {
    System.err.println("The JVM ends within TLC:\n" + printed.toString(StandardCharsets.UTF_8));
    Runtime.getRuntime().halt(1);
  }

  private static void forgetTheLastRun() {
    TLCGlobals.mainChecker = null;
    TLCGlobals.continuation = false;
    TLCGlobals.lnCheck = "default";
    TLCGlobals.setNumWorkers(1);
    // A name remembers which variable or definition it stood for.
    UniqueString.internTbl.toMap().values().forEach(name -> name.setLoc(-1));
    // A file that was closed twice has left its buffer in the pool twice.
    set(BufferedRandomAccessFile.class, "numAvailBuffs", 0);
    set(LiveWorker.class, "errFoundByThread", -1);
    set(OutputCollector.class, "allMessages", new ArrayList<>());
    set(OutputCollector.class, "trace", new ArrayList<>());
  }

  private static void set(Class<?> owner, String name, Object value) {
    try {
      Field field = owner.getDeclaredField(name);
      field.setAccessible(true);
      field.set(null, value);
    } catch (ReflectiveOperationException otherVersion) {
      throw new LinkageError("this TLC keeps other static state", otherVersion);
    }
  }

  /** Checks a system with one worker, and leaves nothing in {@code folder}. */
  public static SystemResult check(SystemDef system, Path folder)
      throws IOException, InterruptedException {
    try (Scratch out = Scratch.in(folder)) {
      CheckOptions options =
          new CheckOptions(out.path(), folder, OptionalInt.of(1), SETTINGS, new SearchMode.Local());
      return new Checker(options, new CheckListener() {}).check(List.of(system)).get(0);
    }
  }
}
