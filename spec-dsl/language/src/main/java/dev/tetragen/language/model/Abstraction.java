package dev.tetragen.language.model;

import dev.tetragen.language.source.Notes;
import dev.tetragen.language.source.Position;

/** An abstract process or system, kept for readers: whatever extends it already has its items. */
public record Abstraction(QualifiedName name, Notes notes, Position position, boolean isSystem) {}
