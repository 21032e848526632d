/** From the syntax tree to the checked model: names, types and layouts. */
@NullMarked
package dev.tetragen.internal.language.resolve;

import org.jspecify.annotations.NullMarked;
