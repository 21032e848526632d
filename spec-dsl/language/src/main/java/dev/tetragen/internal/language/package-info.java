/** The front end's entry point: from spec files to a checked model. */
@NullMarked
package dev.tetragen.internal.language;

import org.jspecify.annotations.NullMarked;
