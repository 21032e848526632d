/** Faults that can be planted in the text of a spec, and what the spec says about them. */
@NullMarked
package dev.tetragen.internal.language.mutant;

import org.jspecify.annotations.NullMarked;
