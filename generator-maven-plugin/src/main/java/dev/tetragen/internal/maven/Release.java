package dev.tetragen.internal.maven;

import dev.tetragen.internal.language.Imports;
import dev.tetragen.internal.language.source.SourceFile;
import dev.tetragen.internal.language.source.SpecFiles;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactDescriptorRequest;
import org.eclipse.aether.resolution.ArtifactDescriptorResult;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResult;
import org.eclipse.aether.resolution.DependencyRequest;

/**
 * The specs of a released jar.
 *
 * @param imported those of the dependencies that it was released with, which may have changed too
 */
record Release(String name, List<SourceFile> specs, List<SourceFile> imported) {
  private static final Pattern COORDINATES = Pattern.compile("[^:\\s]+(:[^:\\s]+:[^:\\s]+)?");

  /** The scopes that a spec could import from when the release was built. */
  private static final Set<String> SCOPES = Set.of("compile", "provided");

  static Release resolve(
      String baseline,
      MavenProject project,
      RepositorySystem system,
      RepositorySystemSession session)
      throws IOException, MojoExecutionException {
    if (!COORDINATES.matcher(baseline).matches()) {
      throw new MojoExecutionException(
          "The baseline '" + baseline + "' is neither a version nor group:artifact:version");
    }
    String name =
        baseline.contains(":")
            ? baseline
            : project.getGroupId() + ":" + project.getArtifactId() + ":" + baseline;
    if (name.equals(
        project.getGroupId() + ":" + project.getArtifactId() + ":" + project.getVersion())) {
      throw new MojoExecutionException("The baseline " + name + " is the version being built");
    }
    Artifact artifact = new DefaultArtifact(name);
    List<RemoteRepository> remotes = project.getRemoteProjectRepositories();
    try {
      List<SourceFile> specs =
          specsIn(system.resolveArtifact(session, new ArtifactRequest(artifact, remotes, null)));
      if (specs.isEmpty()) {
        throw new MojoExecutionException(
            "The baseline " + name + " has no specs under " + SpecFiles.PACKED);
      }
      ArtifactDescriptorResult pom =
          system.readArtifactDescriptor(
              session, new ArtifactDescriptorRequest(artifact, remotes, null));
      List<Dependency> direct =
          pom.getDependencies().stream().filter(each -> SCOPES.contains(each.getScope())).toList();
      CollectRequest graph = new CollectRequest(direct, pom.getManagedDependencies(), remotes);
      Imports imported = new Imports();
      for (ArtifactResult dependency :
          system
              .resolveDependencies(session, new DependencyRequest(graph, null))
              .getArtifactResults()) {
        imported.add(specsIn(dependency));
      }
      return new Release(name, specs, imported.files());
    } catch (RepositoryException unresolved) {
      throw new MojoExecutionException(
          "The baseline " + name + " cannot be fetched: " + unresolved.getMessage(), unresolved);
    }
  }

  private static List<SourceFile> specsIn(ArtifactResult result) throws IOException {
    return SpecFiles.packedIn(result.getArtifact().getFile().toPath());
  }
}
