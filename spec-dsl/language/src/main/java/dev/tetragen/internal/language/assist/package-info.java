/**
 * What an editor asks about a name. It works from tokens, not from the syntax tree, which lacks
 * just the declaration that someone is typing.
 */
@NullMarked
package dev.tetragen.internal.language.assist;

import org.jspecify.annotations.NullMarked;
