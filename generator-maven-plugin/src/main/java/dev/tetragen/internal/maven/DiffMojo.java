package dev.tetragen.internal.maven;

import dev.tetragen.internal.analysis.diff.DiffReport;
import dev.tetragen.internal.analysis.diff.Grade;
import dev.tetragen.internal.analysis.diff.SpecDiff;
import dev.tetragen.internal.generator.OutputFolder;
import dev.tetragen.internal.language.SpecCompiler;
import dev.tetragen.internal.language.model.Model;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.*;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession;
import org.jspecify.annotations.Nullable;

/** Grades the change since a released artifact, and fails the build if it is breaking. */
@Mojo(
    name = "diff",
    defaultPhase = LifecyclePhase.VERIFY,
    requiresDependencyResolution = ResolutionScope.COMPILE,
    threadSafe = true)
public final class DiffMojo extends SpecMojo {
  private final RepositorySystem repositories;

  @Parameter(defaultValue = "${repositorySystemSession}", readonly = true, required = true)
  private RepositorySystemSession session;

  /**
   * The release to compare with: a version of this project, or <code>group:artifact:version</code>.
   */
  @Parameter(property = "tetragen.baseline")
  private @Nullable String baseline;

  /** Reports a breaking change, but lets the build pass. */
  @Parameter(property = "tetragen.allowBreaking", defaultValue = "false")
  private boolean allowBreaking;

  /** The file that gets the report, in Markdown. */
  @Parameter(
      property = "tetragen.diffFile",
      defaultValue = "${project.build.directory}/tetragen-diff.md")
  private File diffFile;

  @Inject
  DiffMojo(RepositorySystem repositories) {
    this.repositories = repositories;
  }

  @Override
  void run() throws IOException, MojoExecutionException, MojoFailureException {
    if (baseline == null || baseline.isBlank()) {
      throw new MojoExecutionException(
          "Name the release to compare with, as in -Dtetragen.baseline=1.0");
    }
    // A release has the specs of every execution.
    List<SpecFileSet> packed = visibleToMain();
    Model model =
        compile(SpecFileSet.read(packed.isEmpty() ? List.of(mainSpecs()) : packed), List.of());
    Release release = Release.resolve(baseline.strip(), project, repositories, session);
    getLog().info("Comparing with " + release.name());
    Model released =
        problems().checked(SpecCompiler.compile(release.specs(), release.imported()), List.of());
    SpecDiff diff = SpecDiff.of(released, model);

    Path file = executions().apart(diffFile, "diffFile");
    OutputFolder.write(file, String.join("\n", DiffReport.markdown(diff)) + "\n");
    boolean breaking = diff.grade() == Grade.BREAKING;
    Consumer<String> onBreaking = allowBreaking ? getLog()::warn : getLog()::error;
    DiffReport.text(diff).forEach(breaking ? onBreaking : getLog()::info);
    if (breaking && !allowBreaking) {
      throw new MojoFailureException("A breaking change since " + release.name() + ": see " + file);
    }
  }
}
