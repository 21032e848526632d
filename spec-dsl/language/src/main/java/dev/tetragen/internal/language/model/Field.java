package dev.tetragen.internal.language.model;

import dev.tetragen.internal.language.source.Notes;
import dev.tetragen.internal.language.source.Position;

/** A named, typed part of a value, or a parameter. */
public record Field(String name, Type type, Notes notes, Position position) {}
