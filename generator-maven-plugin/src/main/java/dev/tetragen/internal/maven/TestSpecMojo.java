package dev.tetragen.internal.maven;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugins.annotations.Parameter;

/** A goal that also sees the specs that are for tests alone. */
abstract class TestSpecMojo extends SpecMojo {
  /** The folder of the test specs, which stay out of the jar. */
  @Parameter(
      property = "tetragen.testSourceDirectory",
      defaultValue = "${project.basedir}/src/test/tspec")
  File testSourceDirectory;

  /** Ant patterns for the test specs to take, within their folder. By default, all. */
  @Parameter(property = "tetragen.testIncludes")
  List<String> testIncludes = new ArrayList<>();

  /** Ant patterns for the test specs to leave out. */
  @Parameter(property = "tetragen.testExcludes")
  List<String> testExcludes = new ArrayList<>();

  final SpecFileSet testSpecs() {
    return new SpecFileSet(testSourceDirectory.toPath(), testIncludes, testExcludes);
  }

  /** Returns the project's specs whose Java is on the class path of its tests. */
  final List<SpecFileSet> visibleToTests() {
    List<SpecFileSet> visible = new ArrayList<>(visibleToMain());
    if (visible.isEmpty()) {
      visible.add(mainSpecs());
    }
    visible.addAll(executions().selections(SourceSet.TEST));
    return visible;
  }
}
