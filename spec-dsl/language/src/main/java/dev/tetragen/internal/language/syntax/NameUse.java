package dev.tetragen.internal.language.syntax;

/**
 * One word of a file that is no keyword.
 *
 * @param path the word with the parts before it, as in {@code a.b.word}
 */
public record NameUse(Name word, Name path) {}
