/** From text to the syntax tree. No ANTLR type leaves this package. */
@NullMarked
package dev.tetragen.internal.language.parse;

import org.jspecify.annotations.NullMarked;
