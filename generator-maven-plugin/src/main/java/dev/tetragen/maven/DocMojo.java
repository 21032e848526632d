package dev.tetragen.maven;

import dev.tetragen.generator.OutputFolder;
import dev.tetragen.generator.docs.DocsBackend;
import dev.tetragen.language.model.Model;
import java.io.File;
import java.io.IOException;
import org.apache.maven.plugins.annotations.*;

/** Writes an HTML reference of the specs, and of those that they import. */
@Mojo(
    name = "doc",
    defaultPhase = LifecyclePhase.PREPARE_PACKAGE,
    requiresDependencyResolution = ResolutionScope.COMPILE,
    threadSafe = true)
public final class DocMojo extends SpecMojo {

  /** The folder that gets the pages. */
  @Parameter(
      property = "tetragen.docDirectory",
      defaultValue = "${project.build.directory}/tetragen/doc")
  private File docDirectory;

  @Override
  void run(Model model) throws IOException {
    new OutputFolder(docDirectory.toPath(), "doc").sync(DocsBackend.generate(model));
    getLog().info("Reference: " + new File(docDirectory, DocsBackend.INDEX));
  }
}
