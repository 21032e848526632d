package dev.tetragen.internal.maven;

import dev.tetragen.internal.language.Imports;
import dev.tetragen.internal.language.SpecCompiler;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.source.IoFaults;
import dev.tetragen.internal.language.source.SourceFile;
import dev.tetragen.internal.language.source.SpecFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import javax.inject.Inject;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectBuilder;
import org.codehaus.plexus.build.BuildContext;

/** A goal that works on a project's specs. */
abstract class SpecMojo extends AbstractMojo {
  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  MavenProject project;

  @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
  MojoExecution execution;

  @Parameter(defaultValue = "${session.userProperties}", readonly = true, required = true)
  Properties userProperties;

  @Parameter(defaultValue = "${session}", readonly = true, required = true)
  MavenSession mavenSession;

  @Inject ProjectBuilder projectBuilder;
  @Inject BuildContext buildContext;
  @Inject org.sonatype.plexus.build.incremental.BuildContext olderBuildContext;

  /** The folder that holds the <code>.tspec</code> files, at any depth. */
  @Parameter(
      property = "tetragen.sourceDirectory",
      defaultValue = "${project.basedir}/src/main/tspec")
  File sourceDirectory;

  /** Ant patterns for the specs to take, within the source directory. By default, all. */
  @Parameter(property = "tetragen.includes")
  List<String> includes = new ArrayList<>();

  /** Ant patterns for the specs to leave out, such as <code>drafts/**</code>. */
  @Parameter(property = "tetragen.excludes")
  List<String> excludes = new ArrayList<>();

  /** Skips every goal of this plugin. What an earlier build generated is still compiled. */
  @Parameter(property = "tetragen.skip", defaultValue = "false")
  boolean skip;

  abstract void run() throws IOException, MojoExecutionException, MojoFailureException;

  /** Does what a build needs even if the goal is skipped or fails. */
  void prepare() {}

  boolean isSkipped() {
    return skip;
  }

  @Override
  public final void execute() throws MojoExecutionException, MojoFailureException {
    if (project.getPackaging().equals("pom") && !sourceDirectory.exists()) {
      getLog().info("Skipped: a parent with no specs of its own.");
      return;
    }
    prepare();
    if (isSkipped()) {
      getLog().info("Skipped.");
      return;
    }
    try {
      runAndExplain();
    } catch (MojoExecutionException | MojoFailureException | RuntimeException failure) {
      // An IDE builds at each save, and never checks.
      if (!ide().isPresent()) {
        staleReports().replace(failure);
      }
      throw failure;
    }
  }

  private void runAndExplain() throws MojoExecutionException, MojoFailureException {
    try {
      run();
    } catch (IOException failure) {
      throw new MojoExecutionException(IoFaults.describe(failure), failure);
    } catch (InvalidPathException unnamable) {
      throw new MojoExecutionException(
          unnamable.getInput() + ": Java cannot name this file; is the locale a UTF-8 one?",
          unnamable);
    }
  }

  final Executions executions() {
    return new Executions(project, execution, userProperties);
  }

  final StaleReports staleReports() {
    return new StaleReports(mavenSession, executions());
  }

  final Ide ide() {
    return new Ide(buildContext, olderBuildContext);
  }

  final ProblemReporter problems() {
    return new ProblemReporter(getLog(), ide());
  }

  final SpecFileSet mainSpecs() {
    return new SpecFileSet(sourceDirectory.toPath(), includes, excludes);
  }

  /** Returns the project's specs whose Java is in its jar. */
  final List<SpecFileSet> visibleToMain() {
    return executions().selections(SourceSet.MAIN);
  }

  /** Checks {@code own}, which may import {@code visible} and the specs of dependencies. */
  final Model compile(List<SourceFile> own, List<SpecFileSet> visible)
      throws IOException, MojoFailureException {
    return problems().checked(SpecCompiler.compile(own, importable(visible, false)), own);
  }

  /** With {@code forJava}, fails if a sibling module's classes are not those of its specs. */
  final List<SourceFile> importable(List<SpecFileSet> visible, boolean forJava)
      throws IOException, MojoFailureException {
    Siblings siblings = new Siblings(mavenSession, projectBuilder, executions());
    Imports imports = new Imports();
    for (SpecFileSet selection : visible) {
      imports.add(selection.read());
    }
    for (Artifact dependency : project.getArtifacts()) {
      if (dependency.getFile() != null && dependency.getArtifactHandler().isAddedToClasspath()) {
        // An IDE keeps the classes of its modules up to date itself.
        imports.add(
            ide().isPresent()
                ? SpecFiles.packedIn(dependency.getFile().toPath())
                : siblings.specsOf(dependency, forJava));
      }
    }
    return imports.files();
  }
}
