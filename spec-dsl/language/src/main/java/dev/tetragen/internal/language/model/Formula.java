package dev.tetragen.internal.language.model;

import dev.tetragen.internal.language.source.Notes;
import dev.tetragen.internal.language.source.Position;
import java.util.List;
import java.util.Optional;

/**
 * A {@code const} or a {@code function}, kept for readers: each use already has its body.
 *
 * @param parameters absent for a constant
 * @param type absent for a constant that states none
 */
public record Formula(
    QualifiedName name,
    Notes notes,
    Position position,
    Optional<List<Field>> parameters,
    Optional<Type> type,
    Expr body) {}
