/** Spec files, places in them, and the diagnostics that point there. */
@NullMarked
package dev.tetragen.language.source;

import org.jspecify.annotations.NullMarked;
