package dev.tetragen.internal.language.model;

import dev.tetragen.internal.language.source.Notes;
import dev.tetragen.internal.language.source.Position;
import dev.tetragen.internal.language.source.SourceFile;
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
    List<SourceFile> files,
    List<String> imports,
    List<NamedType> types,
    List<ProcessDef> processes,
    List<MonitorDef> monitors,
    List<SystemDef> systems,
    List<Formula> formulas,
    List<Abstraction> abstractions) {}
