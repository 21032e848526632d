package dev.tetragen.internal.generator.java;

import dev.tetragen.internal.language.source.Diagnostic;

/** A declaration is within the limits of the language, but its class would not compile. */
public final class TooLargeForJava extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Diagnostic diagnostic;

  TooLargeForJava(Diagnostic diagnostic) {
    super(diagnostic.render());
    this.diagnostic = diagnostic;
  }

  public Diagnostic diagnostic() {
    return diagnostic;
  }
}
