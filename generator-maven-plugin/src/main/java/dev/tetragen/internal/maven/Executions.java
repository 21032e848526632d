package dev.tetragen.internal.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/**
 * The executions of this plugin that the POM declares, as the running one sees them. They are read
 * from the POM, so that nothing depends on which of them have run before.
 */
record Executions(MavenProject project, MojoExecution running, Properties userProperties) {
  private static final String OWNER = "maven-";

  /** Returns the specs that each declared execution generates, but for the running one. */
  List<SpecFileSet> selections(SourceSet set) {
    return declared(set.goal)
        .filter(each -> !(set.goal.equals(running.getGoal()) && isRunning(each)))
        .map(execution -> selection(execution, set))
        .toList();
  }

  /** Returns the executions in another module. */
  Executions in(MavenProject module) {
    return new Executions(module, running, userProperties);
  }

  /** Returns the specs that each declared execution generates. */
  List<SpecFileSet> allSelections(SourceSet set) {
    return declared(set.goal).map(execution -> selection(execution, set)).toList();
  }

  /** Returns each folder that a check may have, whether declared or run from the command line. */
  Set<Path> checkDirectories() {
    List<PluginExecution> checks = new ArrayList<>(List.of(new PluginExecution()));
    Plugin plugin = project.getPlugin(running.getPlugin().getKey());
    if (plugin != null) {
      checks.get(0).setConfiguration(plugin.getConfiguration());
      checks.addAll(plugin.getExecutions());
    }
    Set<Path> folders = new LinkedHashSet<>();
    for (PluginExecution check : checks) {
      Path folder =
          text(check, "checkDirectory")
              .map(project.getBasedir().toPath()::resolve)
              .orElse(Path.of(project.getBuild().getDirectory(), "tetragen"));
      folders.add(folder);
      folders.add(withId(folder.toFile(), check.getId()));
    }
    return folders;
  }

  /** Returns whether the POM declares the running execution, unlike most from the command line. */
  boolean isDeclared() {
    return declared(running.getGoal()).anyMatch(this::isRunning);
  }

  /** Returns the name under which the running execution owns its output. */
  String owner() {
    return owner(running.getGoal(), running.getExecutionId());
  }

  /** Returns whether an owner is an execution that the POM does not declare, or no longer. */
  boolean isFormer(String owner) {
    return (owner.startsWith(OWNER) || owner.equals("default"))
        && Arrays.stream(SourceSet.values())
            .flatMap(set -> declared(set.goal).map(each -> owner(set.goal, each.getId())))
            .noneMatch(owner::equals);
  }

  /** Adds the execution's id to an output's name, if another execution has the same output. */
  Path apart(File output, String parameter) {
    List<PluginExecution> sameGoal = declared(running.getGoal()).toList();
    List<Optional<String>> own =
        sameGoal.stream().filter(this::isRunning).map(each -> text(each, parameter)).toList();
    if (sameGoal.stream().filter(each -> own.contains(text(each, parameter))).count() < 2) {
      return output.toPath();
    }
    return withId(output, running.getExecutionId());
  }

  private static Path withId(File output, String id) {
    String name = output.getName();
    int end = name.endsWith(".md") ? name.lastIndexOf('.') : name.length();
    return output
        .toPath()
        .resolveSibling(name.substring(0, end) + "-" + encode(id) + name.substring(end));
  }

  private static String owner(String goal, String id) {
    return OWNER + goal + "@" + encode(id);
  }

  private static String encode(String id) {
    return URLEncoder.encode(id, UTF_8).replace("*", "%2A");
  }

  private boolean isRunning(PluginExecution execution) {
    return execution.getId().equals(running.getExecutionId());
  }

  private Stream<PluginExecution> declared(String goal) {
    Plugin plugin = project.getPlugin(running.getPlugin().getKey());
    // The phase 'none' is how a POM turns off an execution that it inherits.
    return Stream.ofNullable(plugin)
        .flatMap(each -> each.getExecutions().stream())
        .filter(each -> each.getGoals().contains(goal) && !"none".equals(each.getPhase()));
  }

  private SpecFileSet selection(PluginExecution execution, SourceSet set) {
    return new SpecFileSet(
        project
            .getBasedir()
            .toPath()
            .resolve(text(execution, set.folderParameter).orElse(set.defaultFolder)),
        list(execution, set.includesParameter),
        list(execution, set.excludesParameter));
  }

  private List<String> list(PluginExecution execution, String parameter) {
    return element(execution, parameter)
        .filter(element -> element.getChildCount() > 0)
        .map(element -> Arrays.stream(element.getChildren()).map(Xpp3Dom::getValue).toList())
        .or(() -> text(execution, parameter).map(text -> List.of(text.split(",", -1))))
        .orElse(List.of());
  }

  /** As Maven does it: the configuration, else the command line, else the POM's properties. */
  private Optional<String> text(PluginExecution execution, String parameter) {
    String property = "tetragen." + parameter;
    return element(execution, parameter)
        .map(Xpp3Dom::getValue)
        .filter(value -> !value.isBlank())
        .or(() -> Optional.ofNullable(userProperties.getProperty(property)))
        .or(() -> Optional.ofNullable(project.getProperties().getProperty(property)));
  }

  private static Optional<Xpp3Dom> element(PluginExecution execution, String parameter) {
    return Optional.ofNullable((Xpp3Dom) execution.getConfiguration())
        .map(configuration -> configuration.getChild(parameter));
  }
}
