package dev.tetragen.internal.maven;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.tetragen.internal.checker.CheckOptions;
import dev.tetragen.internal.checker.Checker;
import dev.tetragen.internal.checker.SearchMode;
import dev.tetragen.internal.checker.SystemFilter;
import dev.tetragen.internal.checker.report.TextReport;
import dev.tetragen.internal.checker.result.SystemResult;
import dev.tetragen.internal.checker.result.Verdict;
import dev.tetragen.internal.checker.tlc.BadSetting;
import dev.tetragen.internal.checker.tlc.Deadline;
import dev.tetragen.internal.checker.tlc.TlcSettings;
import dev.tetragen.internal.generator.OutputFolder;
import dev.tetragen.internal.language.model.Model;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.*;
import org.jspecify.annotations.Nullable;

/**
 * Model-checks the systems of the specs and of the test specs, and fails the build unless each one
 * passes.
 */
@Mojo(
    name = "check",
    defaultPhase = LifecyclePhase.VERIFY,
    requiresDependencyResolution = ResolutionScope.TEST,
    threadSafe = true)
public final class CheckMojo extends TestSpecMojo {
  /** The folder for the TLA+ and the reports. */
  @Parameter(
      property = "tetragen.checkDirectory",
      defaultValue = "${project.build.directory}/tetragen")
  private File checkDirectory;

  /** The systems to check, by bare or qualified name. By default, all. */
  @Parameter(property = "tetragen.systems")
  private List<String> systems = new ArrayList<>();

  /** TLC's threads for each system. By default the cores are shared among the systems. */
  @Parameter(property = "tetragen.workers")
  private @Nullable Integer workers;

  /** The seconds that the whole goal may take. By default each system has 600. */
  @Parameter(property = "tetragen.timeLimit")
  private @Nullable Long timeLimit;

  /** The heap of each TLC, in MB. */
  @Parameter(property = "tetragen.memory", defaultValue = "" + TlcSettings.DEFAULT_MEGABYTES)
  private int memory;

  /** A tla2tools jar in place of the bundled one. */
  @Parameter(property = "tetragen.tlcJar")
  private @Nullable File tlcJar;

  /** Checks only a share of the systems: <code>2/3</code> is the second of three. */
  @Parameter(property = "tetragen.shard", defaultValue = "1/1")
  private String shard;

  /** Tries random behaviours instead. That can show a fault, but never passes. */
  @Parameter(property = "tetragen.simulate", defaultValue = "false")
  private boolean simulate;

  /** The seed of a simulation. */
  @Parameter(property = "tetragen.seed", defaultValue = "1")
  private long seed;

  /** The number of behaviours that a simulation tries. */
  @Parameter(property = "tetragen.behaviours", defaultValue = "" + SearchMode.DEFAULT_BEHAVIOURS)
  private long behaviours;

  /** The most steps in a behaviour of a simulation. */
  @Parameter(property = "tetragen.depth", defaultValue = "" + SearchMode.DEFAULT_DEPTH)
  private int depth;

  /**
   * Lets workers search one system, from <code>[host:]port</code>. Whoever reaches that port is
   * trusted.
   */
  @Parameter(property = "tetragen.serve")
  private @Nullable String serve;

  @Parameter(defaultValue = "${session.executionRootDirectory}", readonly = true, required = true)
  private File rootDirectory;

  /** Draws the charts of expected findings too. */
  @Parameter(property = "tetragen.showExpected", defaultValue = "false")
  private boolean showExpected;

  /** Skips the model checks alone. */
  @Parameter(property = "tetragen.check.skip", defaultValue = "false")
  private boolean skipCheck;

  private final long goalBegan = System.nanoTime();

  @Override
  boolean isSkipped() {
    return skipCheck || super.isSkipped();
  }

  @Override
  void run() throws IOException, MojoExecutionException, MojoFailureException {
    Path out = executions().apart(checkDirectory, "checkDirectory");
    staleReports().begin(out);
    Model model = compile(SpecFileSet.read(List.of(mainSpecs(), testSpecs())), visibleToTests());
    discardFormerSystems(out.resolve("tla"), model);
    List<SystemResult> results;
    try {
      results =
          new Checker(options(out), new CheckLog(getLog(), showExpected))
              .check(SystemFilter.shard(SystemFilter.named(model.systems(), systems), shard));
    } catch (BadSetting wrong) {
      throw new MojoExecutionException(wrong.getMessage(), wrong);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new MojoExecutionException("The check was interrupted", interrupted);
    }
    staleReports().written(out);
    getLog().info(TextReport.total(results));
    if (Verdict.worst(results) != Verdict.PASSED) {
      throw new MojoFailureException(
          results.stream()
              .filter(result -> result.verdict() != Verdict.PASSED)
              .map(TextReport::headline)
              .collect(joining("; ")));
    }
  }

  private static void discardFormerSystems(Path tla, Model model) throws IOException {
    List<String> current = model.systems().stream().map(each -> each.name().toString()).toList();
    for (String name : requireNonNullElse(tla.toFile().list(), new String[0])) {
      if (!current.contains(name)) {
        new OutputFolder(tla.resolve(name), "tla").discard();
      }
    }
  }

  private CheckOptions options(Path out) {
    TlcSettings tlc =
        new TlcSettings(
            Duration.ofSeconds(timeLimit == null ? TlcSettings.DEFAULT_SECONDS : timeLimit),
            memory,
            Optional.ofNullable(tlcJar).map(File::toPath));
    return new CheckOptions(
        out,
        rootDirectory.toPath(),
        workers == null ? OptionalInt.empty() : OptionalInt.of(workers),
        tlc,
        SearchMode.of(
            simulate
                ? Optional.of(new SearchMode.Sampled(seed, behaviours, depth))
                : Optional.empty(),
            Optional.ofNullable(serve)),
        Optional.ofNullable(timeLimit).map(given -> Deadline.since(goalBegan, tlc.timeLimit())));
  }
}
