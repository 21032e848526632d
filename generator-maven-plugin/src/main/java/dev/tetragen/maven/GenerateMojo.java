package dev.tetragen.maven;

import dev.tetragen.generator.OutputFolder;
import dev.tetragen.generator.java.JavaBackend;
import dev.tetragen.language.model.Model;
import dev.tetragen.language.source.SpecFiles;
import java.io.File;
import java.io.IOException;
import java.util.Map;
import org.apache.maven.model.Resource;
import org.apache.maven.plugin.MojoExecution;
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
  @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
  private MojoExecution execution;

  /** The source root that gets the Java. */
  @Parameter(
      property = "tetragen.outputDirectory",
      defaultValue = "${project.build.directory}/generated-sources/tetragen")
  private File outputDirectory;

  @Override
  void run(Model model) throws IOException {
    Map<String, String> files = JavaBackend.generate(model);
    int changed =
        new OutputFolder(outputDirectory.toPath(), execution.getExecutionId()).sync(files);
    getLog()
        .info(
            "Java files: "
                + files.size()
                + (changed == 0 ? ", up to date" : ", " + changed + " written or deleted"));
    project.addCompileSourceRoot(outputDirectory.getPath());

    Resource specs = new Resource();
    specs.setDirectory(sourceDirectory.getPath());
    specs.addInclude("**/*.tspec");
    specs.setTargetPath(SpecFiles.PACKED);
    project.addResource(specs);
  }
}
