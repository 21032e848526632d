package dev.tetragen.internal.maven;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.artifact.DefaultArtifact;
import org.apache.maven.artifact.handler.DefaultArtifactHandler;
import org.apache.maven.execution.DefaultMavenExecutionRequest;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.AbstractMojoExecutionException;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.build.DefaultBuildContext;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.sonatype.plexus.build.incremental.BuildContext;

/** A project on disk whose generating goals run in this JVM, with this class in Maven's place. */
final class TestProject {
  static final String SOURCES = "target/generated-sources/tetragen";
  static final String PACKED = "target/generated-resources/tetragen/META-INF/tspec";

  final Path root;
  final List<String> log = new ArrayList<>();
  final Properties properties = new Properties();
  BuildContext context = new org.sonatype.plexus.build.incremental.DefaultBuildContext();
  MavenProject project;

  private final Plugin plugin = new Plugin();
  private final Set<Artifact> dependencies = new LinkedHashSet<>();

  TestProject(Path root) {
    this.root = root;
    plugin.setGroupId("dev.tetragen");
    plugin.setArtifactId("tetragen-maven-plugin");
    plugin.setVersion("7");
  }

  /** Returns an object that reports each call, by the method's name and its arguments. */
  static <T> T recording(Class<T> type, BiConsumer<String, Object[]> calls) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) -> {
              calls.accept(method.getName(), arguments);
              return method.getReturnType() == boolean.class ? false : null;
            }));
  }

  /** Takes each setting as {@code name=value}. */
  static PluginExecution execution(String goal, String id, String... settings) {
    Xpp3Dom configuration = new Xpp3Dom("configuration");
    for (String setting : settings) {
      String[] parts = setting.split("=", 2);
      Xpp3Dom element = new Xpp3Dom(parts[0]);
      element.setValue(parts[1]);
      configuration.addChild(element);
    }
    PluginExecution execution = new PluginExecution();
    execution.setId(id);
    execution.addGoal(goal);
    execution.setConfiguration(configuration);
    return execution;
  }

  void declare(PluginExecution... executions) {
    plugin.setExecutions(List.of(executions));
  }

  void dependOn(String artifactId, String version, Path classes) {
    DefaultArtifactHandler handler = new DefaultArtifactHandler("jar");
    handler.setAddedToClasspath(true);
    Artifact artifact =
        new DefaultArtifact("dev.tetragen", artifactId, version, "compile", "jar", null, handler);
    artifact.setFile(classes.toFile());
    dependencies.add(artifact);
  }

  Path write(String name, String text) throws IOException {
    Path file = root.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  /** Lists the files under a folder, but for hidden ones. */
  List<String> files(String folder) throws IOException {
    Path top = root.resolve(folder);
    if (!Files.exists(top)) {
      return List.of();
    }
    try (Stream<Path> all = Files.walk(top)) {
      return all.filter(Files::isRegularFile)
          .filter(file -> !file.getFileName().toString().startsWith("."))
          .map(file -> top.relativize(file).toString().replace('\\', '/'))
          .sorted()
          .toList();
    }
  }

  /** Runs the declared executions. */
  void build() throws AbstractMojoExecutionException {
    run(plugin.getExecutions().toArray(PluginExecution[]::new));
  }

  void run(PluginExecution... executions) throws AbstractMojoExecutionException {
    log.clear();
    project = newProject();
    Map<Object, Object> pluginContext = new HashMap<>();
    for (PluginExecution execution : executions) {
      SpecMojo mojo = configure(execution);
      mojo.setPluginContext(pluginContext);
      mojo.execute();
    }
  }

  Executions seenFrom(PluginExecution execution) {
    return new Executions(newProject(), running(execution), properties);
  }

  private MavenProject newProject() {
    MavenProject fresh = new MavenProject();
    fresh.setFile(root.resolve("pom.xml").toFile());
    fresh.getBuild().setDirectory(root.resolve("target").toString());
    fresh.getBuild().setOutputDirectory(root.resolve("target/classes").toString());
    fresh.getBuild().setTestOutputDirectory(root.resolve("target/test-classes").toString());
    fresh.getBuild().addPlugin(plugin);
    fresh.setArtifacts(dependencies);
    return fresh;
  }

  private MojoExecution running(PluginExecution execution) {
    return new MojoExecution(plugin, execution.getGoals().get(0), execution.getId());
  }

  @SuppressWarnings("UnnecessaryAssignment") // No container injects here.
  private SpecMojo configure(PluginExecution execution) {
    SpecMojo mojo;
    if (execution.getGoals().contains("generate")) {
      GenerateMojo generate = new GenerateMojo();
      generate.outputDirectory = folder(execution, "outputDirectory", SOURCES);
      mojo = generate;
    } else {
      GenerateTestMojo generate = new GenerateTestMojo();
      generate.testSourceDirectory = folder(execution, "testSourceDirectory", "src/test/tspec");
      generate.testOutputDirectory = folder(execution, "testOutputDirectory", "target/tests");
      mojo = generate;
    }
    mojo.project = project;
    mojo.execution = running(execution);
    mojo.mavenSession = session();
    mojo.userProperties = properties;
    mojo.buildContext = new DefaultBuildContext(context);
    mojo.olderBuildContext = context;
    mojo.sourceDirectory = folder(execution, "sourceDirectory", "src/main/tspec");
    mojo.includes = List.of(setting(execution, "includes", "").split(",", -1));
    mojo.excludes = List.of(setting(execution, "excludes", "").split(",", -1));
    mojo.skip = Boolean.parseBoolean(setting(execution, "skip", "false"));
    mojo.setLog(recording(Log.class, (level, arguments) -> log.add(level + " " + arguments[0])));
    return mojo;
  }

  @SuppressWarnings("deprecation") // Every constructor is.
  private MavenSession session() {
    var request = new DefaultMavenExecutionRequest().setBaseDirectory(root.toFile());
    MavenSession session = new MavenSession(null, request, null, List.of(project));
    session.setAllProjects(List.of(project));
    return session;
  }

  private File folder(PluginExecution execution, String name, String otherwise) {
    return root.resolve(setting(execution, name, otherwise)).toFile();
  }

  private String setting(PluginExecution execution, String name, String otherwise) {
    Xpp3Dom element = ((Xpp3Dom) execution.getConfiguration()).getChild(name);
    return element == null
        ? properties.getProperty("tetragen." + name, otherwise)
        : element.getValue();
  }
}
