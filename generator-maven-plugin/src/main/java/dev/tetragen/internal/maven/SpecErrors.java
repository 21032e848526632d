package dev.tetragen.internal.maven;

import dev.tetragen.internal.language.source.Diagnostic;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;

/** Fails the build with the first error in the specs, and keeps them all for the reports. */
final class SpecErrors extends MojoFailureException {
  private static final long serialVersionUID = 1L;

  final transient List<Diagnostic> errors;

  SpecErrors(List<Diagnostic> errors) {
    super(
        errors.get(0).position()
            + ": "
            + errors.get(0).message()
            + (errors.size() == 1 ? "" : " (and " + (errors.size() - 1) + " more)"));
    this.errors = errors;
  }
}
