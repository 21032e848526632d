package dev.tetragen.internal.checker.tlc;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/**
 * Options for the JVMs of a check of many systems. Most searches end before the optimizing compiler
 * has earned what it costs, and each would load the same classes again.
 */
public final class QuickStart implements AutoCloseable {
  /** The processor time after which a search that is still widening gets a full JVM instead. */
  public static final Duration PATIENCE = Duration.ofSeconds(8);

  private static final List<String> OPTIONS =
      List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-XX:NewSize=32m");

  /** Making the archive costs what a few starts gain from it. */
  private static final int SYSTEMS_WORTH_AN_ARCHIVE = 8;

  private static final String ARCHIVE = "classes.jsa";

  /** Makes TLC load what it needs for a search, a trace and a temporal property. */
  private static final String REHEARSAL =
      """
      ---- MODULE Rehearsal ----
      EXTENDS Integers, Sequences, FiniteSets, TLC
      VARIABLE x
      Next == \\E n \\in {Len(x.a)} : n < 2 /\\ x' = [x EXCEPT !.a = Append(x.a, {n})] /\\ PrintT("a")
      Spec == x = [a |-> <<>>] /\\ [][Next]_x /\\ WF_x(Next)
      Safe == Len(x.a) # 1
      Live == (x.a = <<>>) ~> (x.a # <<>>)
      ====
      """;

  private final TlcSettings settings;
  private final Path scratchParent;
  private final Duration patience;
  private boolean archiveWanted;
  private Optional<Scratch> archiveFolder = Optional.empty();
  private Optional<Path> archive = Optional.empty();

  public QuickStart(TlcSettings settings, Path scratchParent, int systems, Duration patience) {
    this.settings = settings;
    this.scratchParent = scratchParent;
    this.patience = patience;
    this.archiveWanted = systems >= SYSTEMS_WORTH_AN_ARCHIVE;
  }

  /** Returns the options for a JVM that runs in {@code folder}. */
  synchronized List<String> options(Path folder) throws IOException {
    if (archiveWanted) {
      archiveWanted = false;
      archive = rehearse();
    }
    List<String> options = new ArrayList<>(OPTIONS);
    archive.ifPresent(file -> options.add("-XX:SharedArchiveFile=" + folder.relativize(file)));
    return options;
  }

  boolean isOutgrownBy(Process search) {
    return search.isAlive()
        && search
            .info()
            .totalCpuDuration()
            .filter(used -> used.compareTo(patience) > 0)
            .isPresent();
  }

  /** Returns an archive of TLC's classes. Not every JVM can make one, and none needs it. */
  private Optional<Path> rehearse() throws IOException {
    Scratch scratch = Scratch.in(scratchParent);
    archiveFolder = Optional.of(scratch);
    Files.writeString(scratch.path().resolve("Rehearsal.tla"), REHEARSAL);
    Files.writeString(
        scratch.path().resolve("Rehearsal.cfg"), "SPECIFICATION Spec INVARIANT Safe PROPERTY Live");
    List<String> options = new ArrayList<>(OPTIONS);
    options.add("-XX:ArchiveClassesAtExit=" + ARCHIVE);
    Process process =
        scratch.startJava(
            settings,
            options,
            List.of(TlcMain.ALONE, "-tool", "-deadlock", "-continue", "Rehearsal"));
    Scratch.killAfter(process, TimeUnit.MINUTES.toNanos(1));
    process.getInputStream().transferTo(OutputStream.nullOutputStream());
    return Optional.of(scratch.path().resolve(ARCHIVE))
        .filter(file -> process.onExit().join().exitValue() == 0 && Files.isRegularFile(file));
  }

  @Override
  public synchronized void close() {
    archiveFolder.ifPresent(Scratch::close);
  }
}
