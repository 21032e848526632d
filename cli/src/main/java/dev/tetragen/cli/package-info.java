/** The {@code tetragen} command. */
@NullMarked
package dev.tetragen.cli;

import org.jspecify.annotations.NullMarked;
