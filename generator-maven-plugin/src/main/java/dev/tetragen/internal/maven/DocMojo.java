package dev.tetragen.internal.maven;

import dev.tetragen.internal.generator.OutputFolder;
import dev.tetragen.internal.generator.docs.DocsBackend;
import dev.tetragen.internal.language.model.Model;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.maven.plugin.MojoFailureException;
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
  void run() throws IOException, MojoFailureException {
    Model model = compile(mainSpecs().read(), visibleToMain());
    Path out = executions().apart(docDirectory, "docDirectory");
    new OutputFolder(out, "doc").sync(DocsBackend.generate(model));
    getLog().info("Reference: " + out.resolve(DocsBackend.INDEX));
  }
}
