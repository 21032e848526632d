package dev.tetragen.internal.maven;

import dev.tetragen.internal.generator.OutputFolder;
import dev.tetragen.internal.generator.java.JavaBackend;
import dev.tetragen.internal.language.Compilation;
import dev.tetragen.internal.language.Imports;
import dev.tetragen.internal.language.SpecCompiler;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.source.Diagnostic;
import dev.tetragen.internal.language.source.SourceFile;
import dev.tetragen.internal.language.source.SpecFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.model.Build;
import org.apache.maven.model.Resource;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;

/**
 * One run of a goal that generates: the Java, and a copy of the specs to lie beside the classes.
 */
final class Generation {
  private static final String RUNTIME = "dev.tetragen:tetragen-runtime";

  private final SpecMojo mojo;
  private final MavenProject project;
  private final boolean main;
  private final Path sources;
  private final Path resources;
  private final Path classes;

  Generation(SpecMojo mojo, SourceSet set, Path sources) {
    this.mojo = mojo;
    this.project = mojo.project;
    this.main = set == SourceSet.MAIN;
    this.sources = sources;
    Build build = project.getBuild();
    this.resources =
        Path.of(
            build.getDirectory(),
            main ? "generated-resources" : "generated-test-resources",
            "tetragen");
    this.classes = Path.of(main ? build.getOutputDirectory() : build.getTestOutputDirectory());
  }

  void addRoots() {
    Resource specs = new Resource();
    specs.setDirectory(resources.toString());
    specs.addInclude("**/*.tspec");
    boolean added =
        (main ? project.getResources() : project.getTestResources())
            .stream().anyMatch(each -> specs.getDirectory().equals(each.getDirectory()));
    if (main) {
      project.addCompileSourceRoot(sources.toString());
    } else {
      project.addTestCompileSourceRoot(sources.toString());
    }
    if (!added && main) {
      project.addResource(specs);
    } else if (!added) {
      project.addTestResource(specs);
    }
  }

  /** Touches no file if a spec has an error. */
  void run(SpecFileSet selection, List<SpecFileSet> visible)
      throws IOException, MojoFailureException {
    List<SourceFile> own = selection.read();
    List<SourceFile> importable = mojo.importable(visible, true);
    Path stampFile =
        Path.of(
            project.getBuild().getDirectory(), "maven-status/tetragen", mojo.executions().owner());
    List<?> options = List.of(mojo.execution.getVersion(), sources, selection, visible);
    InputStamp stamp =
        InputStamp.of(
            stampFile, options, Stream.concat(own.stream(), importable.stream()).toList());
    List<Path> watched =
        List.of(project.getFile().toPath(), selection.folder(), sources, resources);
    if (mojo.ide().sawNoChangeIn(watched) && stamp.isSaved()) {
      return;
    }
    Files.deleteIfExists(stampFile);
    generate(own, importable, selection, visible);
    if (mojo.ide().isPresent()) {
      stamp.save();
    }
  }

  private void generate(
      List<SourceFile> own,
      List<SourceFile> importable,
      SpecFileSet selection,
      List<SpecFileSet> visible)
      throws IOException, MojoFailureException {
    if (own.isEmpty()) {
      mojo.getLog().warn("No .tspec file in " + selection);
    }
    if (mojo.executions().isDeclared()) {
      requireOwnNamespaces(own, selection, visible);
    }
    Model model = mojo.problems().checked(SpecCompiler.compile(own, importable), own);
    Map<String, String> java = JavaBackend.generate(model);
    if (!java.isEmpty()) {
      adviseOnRuntime();
    }

    Outputs outputs = new Outputs(mojo.executions(), mojo.getPluginContext(), mojo.ide());
    ClassFolder built = new ClassFolder(classes);
    OutputFolder.Derived compiled = mojo.ide().isPresent() ? names -> {} : built::deleteClassesOf;
    int changed = outputs.leaveFormerRoots(sources, main, compiled);
    changed += outputs.sync(sources, java, compiled);
    outputs.sync(resources, packed(own, selection), built::deleteCopiesOf);
    String news = changed == 0 ? "up to date" : changed + " written or deleted";
    mojo.getLog().info("Java files: " + java.size() + ", " + news);
  }

  /** Under its namespace, a file meets none of the same name from another execution or jar. */
  private static Map<String, String> packed(List<SourceFile> own, SpecFileSet selection) {
    Map<String, String> copies = new TreeMap<>();
    Imports.byNamespace(own)
        .forEach(
            (namespace, files) ->
                files.forEach(
                    file ->
                        copies.put(
                            String.join("/", SpecFiles.PACKED, namespace, selection.nameOf(file)),
                            file.text())));
    return copies;
  }

  /**
   * A namespace is generated as a whole: two parts would hide or overwrite each other's classes.
   */
  private void requireOwnNamespaces(
      List<SourceFile> own, SpecFileSet selection, List<SpecFileSet> visible)
      throws IOException, MojoFailureException {
    List<SpecFileSet> others = new ArrayList<>(visible);
    others.removeIf(selection::equals);
    Map<String, List<SourceFile>> taken = Imports.byNamespace(SpecFileSet.read(others));
    List<Diagnostic> clashes = new ArrayList<>();
    Imports.byNamespace(own)
        .forEach(
            (namespace, files) -> {
              List<SourceFile> theirs = taken.get(namespace);
              if (theirs != null) {
                clashes.add(clash(namespace, files.get(0), theirs.get(0)));
              }
            });
    if (!clashes.isEmpty()) {
      mojo.problems().checked(new Compilation(Optional.empty(), clashes), own);
    }
  }

  private static Diagnostic clash(String namespace, SourceFile own, SourceFile other) {
    return new Diagnostic(
        Code.DUPLICATE,
        SpecCompiler.headerOf(own),
        "another goal or execution generates spec '"
            + namespace
            + "', from "
            + other.path()
            + "; give this one a name of its own, and import that one");
  }

  /** Without this, javac would report a missing class for nearly every generated line. */
  private void adviseOnRuntime() {
    String version = mojo.execution.getVersion();
    Artifact runtime = project.getArtifactMap().get(RUNTIME);
    if (runtime == null || !version.equals(runtime.getBaseVersion())) {
      mojo.getLog()
          .warn(
              "The generated Java needs the dependency "
                  + (RUNTIME + ":" + version)
                  + (runtime == null ? "" : ", but the project has " + runtime.getBaseVersion()));
    }
  }
}
