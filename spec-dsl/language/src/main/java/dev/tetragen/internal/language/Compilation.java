package dev.tetragen.internal.language;

import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.source.Diagnostic;
import java.util.List;
import java.util.Optional;

/** What became of some specs: a model if there is no error, and every diagnostic. */
public record Compilation(Optional<Model> model, List<Diagnostic> diagnostics) {}
