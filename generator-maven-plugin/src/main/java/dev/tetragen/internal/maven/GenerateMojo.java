package dev.tetragen.internal.maven;

import java.io.File;
import java.io.IOException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.*;

/**
 * Generates Java from the specs and adds it to the build. The specs go into the jar, so that other
 * projects can import them.
 */
@Mojo(
    name = "generate",
    defaultPhase = LifecyclePhase.GENERATE_SOURCES,
    requiresDependencyResolution = ResolutionScope.COMPILE,
    threadSafe = true)
public final class GenerateMojo extends SpecMojo {
  /** The source root that gets the Java. */
  @Parameter(
      property = "tetragen.outputDirectory",
      defaultValue = "${project.build.directory}/generated-sources/tetragen")
  File outputDirectory;

  @Override
  void prepare() {
    generation().addRoots();
  }

  @Override
  void run() throws IOException, MojoFailureException {
    generation().run(mainSpecs(), visibleToMain());
  }

  private Generation generation() {
    return new Generation(this, SourceSet.MAIN, outputDirectory.toPath());
  }
}
