package dev.tetragen.internal.language.model;

import dev.tetragen.internal.language.source.Notes;

/**
 * What the fields of a struct must say together.
 *
 * @param required whether a value that breaks it is refused, and not only reported
 */
public record FieldRule(Notes notes, Expr condition, String message, boolean required) {}
