package dev.tetragen.internal.language.syntax;

import dev.tetragen.internal.language.source.Notes;
import java.util.List;
import java.util.Optional;

/**
 * One file.
 *
 * @param spec its namespace, unless the header is missing or faulty
 * @param importsComplete false if an import could not be read, so that names may be missing
 */
public record FileNode(
    Optional<Name> spec,
    Notes notes,
    List<Name> imports,
    boolean importsComplete,
    List<DeclarationNode> declarations,
    List<Remains> remains) {}
