/** The syntax tree: what a file says, before any name is looked up. */
@NullMarked
package dev.tetragen.internal.language.syntax;

import org.jspecify.annotations.NullMarked;
