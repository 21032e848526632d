package dev.tetragen.internal.maven;

import dev.tetragen.internal.language.Compilation;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.source.Diagnostic;
import dev.tetragen.internal.language.source.SourceFile;
import java.io.File;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;

/** Shows diagnostics in the log, and as markers in an IDE. */
record ProblemReporter(Log log, Ide ide) {

  /** Fails the build on an error. Warnings are shown for {@code own} files only. */
  Model checked(Compilation compilation, List<SourceFile> own) throws MojoFailureException {
    own.forEach(file -> ide.clearMarkers(new File(file.path())));
    for (Diagnostic diagnostic : compilation.diagnostics()) {
      SourceFile file = diagnostic.position().file();
      if (own.contains(file)) {
        ide.mark(new File(file.path()), diagnostic);
      }
      if (diagnostic.code().isError()) {
        diagnostic.render().lines().forEach(log::error);
      } else if (own.contains(file)) {
        diagnostic.render().lines().forEach(log::warn);
      }
    }
    return compilation.model().orElseThrow(() -> failure(compilation.diagnostics()));
  }

  private static MojoFailureException failure(List<Diagnostic> diagnostics) {
    return new SpecErrors(diagnostics.stream().filter(each -> each.code().isError()).toList());
  }
}
