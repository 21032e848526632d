/** Spec files, places in them, and the diagnostics that point there. */
@NullMarked
package dev.tetragen.internal.language.source;

import org.jspecify.annotations.NullMarked;
