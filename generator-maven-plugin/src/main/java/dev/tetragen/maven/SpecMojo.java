package dev.tetragen.maven;

import dev.tetragen.language.Compilation;
import dev.tetragen.language.SpecCompiler;
import dev.tetragen.language.model.Model;
import dev.tetragen.language.source.Diagnostic;
import dev.tetragen.language.source.IoFaults;
import dev.tetragen.language.source.SourceFile;
import dev.tetragen.language.source.SpecFiles;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;

/** A goal that works on the checked model of a project's specs. */
abstract class SpecMojo extends AbstractMojo {
  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  MavenProject project;

  /** The folder that holds the <code>.tspec</code> files, at any depth. */
  @Parameter(
      property = "tetragen.sourceDirectory",
      defaultValue = "${project.basedir}/src/main/tspec")
  File sourceDirectory;

  /** Skips every goal of this plugin. */
  @Parameter(property = "tetragen.skip", defaultValue = "false")
  private boolean skip;

  abstract void run(Model model) throws IOException, MojoExecutionException, MojoFailureException;

  boolean isSkipped() {
    return skip;
  }

  @Override
  public final void execute() throws MojoExecutionException, MojoFailureException {
    if (isSkipped()) {
      getLog().info("Skipped.");
      return;
    }
    try {
      run(compile());
    } catch (IOException failure) {
      throw new MojoExecutionException(IoFaults.describe(failure), failure);
    }
  }

  private Model compile() throws IOException, MojoFailureException {
    List<SourceFile> own =
        sourceDirectory.exists() ? SpecFiles.read(List.of(sourceDirectory.toPath())) : List.of();
    if (own.isEmpty()) {
      getLog().warn("No .tspec file in " + sourceDirectory);
    }
    return checked(SpecCompiler.compile(own, specsOfDependencies()));
  }

  /** Logs the diagnostics, and fails the build on an error. */
  Model checked(Compilation compilation) throws MojoFailureException {
    for (Diagnostic diagnostic : compilation.diagnostics()) {
      diagnostic
          .render()
          .lines()
          .forEach(diagnostic.code().isError() ? getLog()::error : getLog()::warn);
    }
    if (compilation.model().isEmpty()) {
      Diagnostic first = compilation.diagnostics().get(0);
      int more = compilation.diagnostics().size() - 1;
      throw new MojoFailureException(
          first.position()
              + ": "
              + first.message()
              + (more == 0 ? "" : " (and " + more + " more)"));
    }
    return compilation.model().get();
  }

  private List<SourceFile> specsOfDependencies() throws IOException {
    List<SourceFile> specs = new ArrayList<>();
    for (Artifact dependency : project.getArtifacts()) {
      if (dependency.getFile() != null && dependency.getArtifactHandler().isAddedToClasspath()) {
        specs.addAll(SpecFiles.packedIn(dependency.getFile().toPath()));
      }
    }
    return specs;
  }
}
