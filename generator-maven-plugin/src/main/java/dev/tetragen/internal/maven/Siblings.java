package dev.tetragen.internal.maven;

import dev.tetragen.internal.language.source.SourceFile;
import dev.tetragen.internal.language.source.SpecFiles;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Model;
import org.apache.maven.model.Resource;
import org.apache.maven.model.io.xpp3.MavenXpp3Reader;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.DefaultProjectBuildingRequest;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectBuilder;
import org.apache.maven.project.ProjectBuildingException;
import org.codehaus.plexus.util.xml.pull.XmlPullParserException;

/**
 * The other modules of a project's source tree. Unless this build has made their jars or classes,
 * Maven offers those of an earlier one, so their specs are read from the source.
 */
record Siblings(MavenSession session, ProjectBuilder builder, Executions executions) {

  /**
   * Returns the present specs of a dependency.
   *
   * @param forJava whether code will be compiled against the dependency's classes, which must then
   *     come from the same specs
   */
  List<SourceFile> specsOf(Artifact dependency, boolean forJava)
      throws IOException, MojoFailureException {
    List<SourceFile> packed = SpecFiles.packedIn(dependency.getFile().toPath());
    Optional<MavenProject> module =
        session.getAllProjects().stream().filter(each -> makes(each, dependency)).findFirst();
    if (module.isEmpty() && !packed.isEmpty()) {
      module = outsideTheSession(dependency);
    }
    if (module.isEmpty()) {
      return packed;
    }
    SourceSet set = "tests".equals(dependency.getClassifier()) ? SourceSet.TEST : SourceSet.MAIN;
    List<SpecFileSet> generated = executions.in(module.get()).allSelections(set);
    List<SourceFile> present = SpecFileSet.read(generated);
    present.addAll(amongResources(module.get(), set));
    if (generated.isEmpty() && present.isEmpty()) {
      return packed;
    }
    if (forJava
        && !session.getProjects().contains(module.get())
        && !texts(present).equals(texts(packed))) {
      throw new MojoFailureException(
          "The specs of the module "
              + dependency.getArtifactId()
              + " have changed since "
              + dependency.getFile()
              + " was built. Install that module, or build it too: from the top folder, with"
              + " --also-make");
    }
    return present;
  }

  private static List<SourceFile> amongResources(MavenProject module, SourceSet set)
      throws IOException {
    List<SourceFile> specs = new ArrayList<>();
    for (Resource resource :
        set == SourceSet.MAIN ? module.getResources() : module.getTestResources()) {
      Path folder = module.getBasedir().toPath().resolve(resource.getDirectory());
      if (!folder.startsWith(module.getBuild().getDirectory())) {
        specs.addAll(SpecFiles.packedIn(folder));
      }
    }
    return specs;
  }

  private static List<String> texts(List<SourceFile> files) {
    return files.stream().map(SourceFile::text).sorted().toList();
  }

  private static boolean makes(MavenProject module, Artifact dependency) {
    return module.getGroupId().equals(dependency.getGroupId())
        && module.getArtifactId().equals(dependency.getArtifactId())
        && module.getVersion().equals(dependency.getBaseVersion());
  }

  /** Started in a module's own folder, Maven knows no other; but its parents on disk list them. */
  private Optional<MavenProject> outsideTheSession(Artifact dependency)
      throws IOException, MojoFailureException {
    Set<File> seen = new HashSet<>();
    List<File> candidates = new ArrayList<>();
    for (MavenProject parent = executions.project().getParent();
        parent != null && parent.getFile() != null;
        parent = parent.getParent()) {
      search(parent.getFile(), dependency.getArtifactId(), seen, candidates);
    }
    for (File pom : candidates) {
      try {
        var request = new DefaultProjectBuildingRequest(session.getProjectBuildingRequest());
        MavenProject module =
            builder.build(pom, request.setResolveDependencies(false)).getProject();
        if (makes(module, dependency)) {
          return Optional.of(module);
        }
      } catch (ProjectBuildingException unreadable) {
        throw new MojoFailureException(
            "Cannot find the present specs of " + pom + ": " + unreadable.getMessage(), unreadable);
      }
    }
    return Optional.empty();
  }

  private static void search(File pom, String artifactId, Set<File> seen, List<File> found)
      throws IOException {
    if (!pom.isFile() || !seen.add(pom.getCanonicalFile())) {
      return;
    }
    Model model;
    try (InputStream in = Files.newInputStream(pom.toPath())) {
      model = new MavenXpp3Reader().read(in, false);
    } catch (XmlPullParserException malformed) {
      throw new IOException(pom + ": " + malformed.getMessage(), malformed);
    }
    if (artifactId.equals(model.getArtifactId())) {
      found.add(pom);
    }
    List<String> modules = new ArrayList<>(model.getModules());
    model.getProfiles().forEach(profile -> modules.addAll(profile.getModules()));
    for (String module : modules) {
      File named = new File(pom.getParentFile(), module);
      search(named.isDirectory() ? new File(named, "pom.xml") : named, artifactId, seen, found);
    }
  }
}
