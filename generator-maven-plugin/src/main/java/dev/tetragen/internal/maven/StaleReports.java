package dev.tetragen.internal.maven;

import dev.tetragen.internal.checker.StoppedRun;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;

/** When a goal fails the build, replaces the reports of the checks that it will not reach. */
record StaleReports(MavenSession session, Executions executions) {

  /** Deletes the last reports in a folder that the running goal answers for from here on. */
  void begin(Path out) throws IOException {
    executions.project().setContextValue(key(out), false);
    StoppedRun.clearReports(out);
  }

  /** Notes that a folder has this build's reports. */
  void written(Path out) {
    executions.project().setContextValue(key(out), true);
  }

  void replace(Exception failure) {
    StoppedRun stop =
        new StoppedRun(
            executions.project().getArtifactId()
                + ": "
                + Objects.toString(failure.getMessage(), failure.toString()),
            failure instanceof SpecErrors specs ? specs.errors : List.of());
    boolean wasToCheck =
        session.getGoals().stream()
            .anyMatch(goal -> goal.matches("verify|install|deploy|.*:check(@.*)?"));
    for (MavenProject project :
        wasToCheck ? session.getProjects() : List.of(executions.project())) {
      for (Path out : executions.in(project).checkDirectories()) {
        Object written = project.getContextValue(key(out));
        try {
          if (written == null
              ? StoppedRun.hasReports(out)
              : written.equals(false) && project.equals(executions.project())) {
            stop.report(out, Path.of(session.getExecutionRootDirectory()));
          }
        } catch (IOException unwritable) {
          failure.addSuppressed(unwritable);
        }
      }
    }
  }

  private static String key(Path out) {
    return "tetragen.reports:" + out.toAbsolutePath().normalize();
  }
}
