package dev.tetragen.internal.language.model;

import dev.tetragen.internal.language.source.Notes;
import dev.tetragen.internal.language.source.Position;
import java.util.List;

/**
 * One namespace, from one file or several.
 *
 * @param named false for a library spec that is here only because it is imported
 */
public record Spec(
    String name,
    boolean named,
    Notes notes,
    Position position,
    List<String> imports,
    List<NamedType> types,
    List<ProcessDef> processes,
    List<SystemDef> systems,
    List<Formula> formulas,
    List<Abstraction> abstractions) {}
