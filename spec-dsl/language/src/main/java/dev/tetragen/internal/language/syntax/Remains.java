package dev.tetragen.internal.language.syntax;

/**
 * A declaration without its items that did not parse. It is checked only for the errors that those
 * cannot have caused, and nothing can use it.
 *
 * @param lost the words of the items that were left out, with nothing between them
 * @param mayLackNames whether one of those items may have declared a name
 */
public record Remains(DeclarationNode declaration, String lost, boolean mayLackNames) {}
