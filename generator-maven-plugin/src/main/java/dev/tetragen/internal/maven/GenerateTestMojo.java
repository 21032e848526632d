package dev.tetragen.internal.maven;

import java.io.File;
import java.io.IOException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.*;

/**
 * Generates Java from the test specs and adds it to the tests. They may import the project's other
 * specs, and those of its test dependencies.
 */
@Mojo(
    name = "generate-test",
    defaultPhase = LifecyclePhase.GENERATE_TEST_SOURCES,
    requiresDependencyResolution = ResolutionScope.TEST,
    threadSafe = true)
public final class GenerateTestMojo extends TestSpecMojo {
  /** The test source root that gets the Java. */
  @Parameter(
      property = "tetragen.testOutputDirectory",
      defaultValue = "${project.build.directory}/generated-test-sources/tetragen")
  File testOutputDirectory;

  @Parameter(defaultValue = "${maven.test.skip}", readonly = true)
  boolean testsAreSkipped;

  @Override
  boolean isSkipped() {
    return testsAreSkipped || super.isSkipped();
  }

  @Override
  void prepare() {
    generation().addRoots();
  }

  @Override
  void run() throws IOException, MojoFailureException {
    generation().run(testSpecs(), visibleToTests());
  }

  private Generation generation() {
    return new Generation(this, SourceSet.TEST, testOutputDirectory.toPath());
  }
}
