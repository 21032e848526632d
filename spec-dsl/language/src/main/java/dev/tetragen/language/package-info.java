/** The front end's entry point: from spec files to a checked model. */
@NullMarked
package dev.tetragen.language;

import org.jspecify.annotations.NullMarked;
