package dev.tetragen.internal.maven;

import dev.tetragen.internal.checker.mutate.MutationOptions;
import dev.tetragen.internal.checker.mutate.MutationProgress;
import dev.tetragen.internal.checker.mutate.MutationResult;
import dev.tetragen.internal.checker.mutate.MutationRun;
import dev.tetragen.internal.checker.mutate.MutationText;
import dev.tetragen.internal.checker.mutate.NoBaseline;
import dev.tetragen.internal.checker.result.Verdict;
import dev.tetragen.internal.checker.tlc.BadSetting;
import dev.tetragen.internal.checker.tlc.Deadline;
import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jspecify.annotations.Nullable;

/**
 * Plants one fault at a time in the specs and the test specs, and fails the build if no claim
 * notices one that is not on record.
 */
@Mojo(
    name = "mutate",
    defaultPhase = LifecyclePhase.VERIFY,
    requiresDependencyResolution = ResolutionScope.TEST,
    threadSafe = true)
public final class MutateMojo extends TestSpecMojo {
  private static final Duration QUIET = Duration.ofSeconds(30);

  /** The folder for the reports and the cache. */
  @Parameter(
      property = "tetragen.mutateDirectory",
      defaultValue = "${project.build.directory}/tetragen")
  private File mutateDirectory;

  /** The processes to mutate, by bare or qualified name. By default, all. */
  @Parameter(property = "tetragen.processes")
  private List<String> processes = new ArrayList<>();

  /** A git revision: only the lines that differ from it are mutated. */
  @Parameter(property = "tetragen.since")
  private @Nullable String since;

  /** The systems that judge the mutants, by bare or qualified name. By default, all. */
  @Parameter(property = "tetragen.systems")
  private List<String> systems = new ArrayList<>();

  /** Judges only a share of the mutants: <code>2/3</code> is the second of three. */
  @Parameter(property = "tetragen.shard", defaultValue = "1/1")
  private String shard;

  /** The mutants that are judged at once. By default, one for each core. */
  @Parameter(property = "tetragen.mutate.workers")
  private @Nullable Integer workers;

  /** The states that one search may find. */
  @Parameter(property = "tetragen.maxStates", defaultValue = "" + MutationOptions.DEFAULT_STATES)
  private int maxStates;

  /** The seconds that the whole goal may take. */
  @Parameter(
      property = "tetragen.mutate.timeLimit",
      defaultValue = "" + MutationOptions.DEFAULT_SECONDS)
  private long timeLimit;

  /** Reports the survivors, and lets the build go on. */
  @Parameter(property = "tetragen.reportOnly", defaultValue = "false")
  private boolean reportOnly;

  /** Skips this goal alone. */
  @Parameter(property = "tetragen.mutate.skip", defaultValue = "false")
  private boolean skipMutate;

  private Deadline nextLine = Deadline.after(QUIET);

  @Override
  boolean isSkipped() {
    return skipMutate || super.isSkipped();
  }

  @Override
  void run() throws IOException, MojoExecutionException, MojoFailureException {
    MutationResult result;
    try {
      result =
          new MutationRun(options(), this::show)
              .run(compile(SpecFileSet.read(List.of(mainSpecs(), testSpecs())), visibleToTests()));
    } catch (BadSetting wrong) {
      throw new MojoExecutionException(wrong.getMessage(), wrong);
    } catch (NoBaseline unfit) {
      throw new MojoFailureException(unfit.getMessage(), unfit);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new MojoExecutionException("The mutation was interrupted", interrupted);
    }
    boolean passed = result.verdict() == Verdict.PASSED;
    MutationText.details(result).forEach(passed ? getLog()::info : getLog()::warn);
    getLog().info(MutationText.total(result));
    if (!passed && !reportOnly) {
      throw new MojoFailureException(MutationText.total(result));
    }
  }

  private void show(MutationProgress progress) {
    if (nextLine.nanosLeft() <= 0) {
      getLog().info(progress.toString());
      nextLine = Deadline.after(QUIET);
    }
  }

  private MutationOptions options() {
    return new MutationOptions(
        processes,
        systems,
        Optional.ofNullable(since),
        shard,
        Optional.of(executions().apart(mutateDirectory, "mutateDirectory")),
        workers == null ? OptionalInt.empty() : OptionalInt.of(workers),
        maxStates,
        Duration.ofSeconds(timeLimit));
  }
}
