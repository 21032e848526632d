package dev.tetragen.internal.editor.assist;

import dev.tetragen.internal.language.syntax.SymbolKind;

/** A word that may be typed; {@code heading} is its declaration, or empty if it has none. */
public record Proposal(String word, SymbolKind kind, String heading) {}
