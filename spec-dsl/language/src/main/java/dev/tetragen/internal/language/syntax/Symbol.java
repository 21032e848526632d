package dev.tetragen.internal.language.syntax;

import java.util.List;
import java.util.Optional;

/**
 * A name where it is declared, with what the text says about it.
 *
 * @param heading the declaration on one line, without its block
 * @param notes the paragraphs of its documentation, and then each annotation
 * @param owner the declaration in whose block it stands
 */
public record Symbol(
    SymbolKind kind, Name name, String heading, List<String> notes, Optional<Symbol> owner) {}
