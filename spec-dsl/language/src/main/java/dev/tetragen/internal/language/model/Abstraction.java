package dev.tetragen.internal.language.model;

import dev.tetragen.internal.language.source.Notes;
import dev.tetragen.internal.language.source.Position;

/** An abstract process or system, kept for readers: whatever extends it already has its items. */
public record Abstraction(QualifiedName name, Notes notes, Position position, boolean isSystem) {}
