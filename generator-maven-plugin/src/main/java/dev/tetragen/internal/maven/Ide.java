package dev.tetragen.internal.maven;

import dev.tetragen.internal.language.source.Diagnostic;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.codehaus.plexus.build.BuildContext;
import org.sonatype.plexus.build.incremental.DefaultBuildContext;

/** Tells an IDE of problems and of changed files, through the build API. */
final class Ide {
  private final BuildContext context;
  private final boolean present;

  /** An IDE replaces the older API's context, to which the newer one hands on each call. */
  Ide(BuildContext context, org.sonatype.plexus.build.incremental.BuildContext older) {
    this.context = context;
    this.present = older.getClass() != DefaultBuildContext.class;
  }

  /** An IDE's own compiler keeps its classes in step, and starts afresh if one goes missing. */
  boolean isPresent() {
    return present;
  }

  /** Returns whether this is a build after a save that touched none of these files and folders. */
  boolean sawNoChangeIn(List<Path> paths) {
    return present
        && context.isIncremental()
        && paths.stream().noneMatch(path -> context.hasDelta(path.toFile()));
  }

  void refresh(Path folder) {
    context.refresh(folder.toFile());
  }

  void clearMarkers(File file) {
    context.removeMessages(file);
  }

  /** With no IDE, the API would only log the message a second time. */
  void mark(File file, Diagnostic diagnostic) {
    if (present) {
      context.addMessage(
          file,
          diagnostic.position().line(),
          diagnostic.position().column(),
          diagnostic.message() + " [" + diagnostic.code().id() + "]",
          diagnostic.code().isError() ? BuildContext.SEVERITY_ERROR : BuildContext.SEVERITY_WARNING,
          null);
    }
  }
}
