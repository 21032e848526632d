/** The {@code tetragen} command. */
@NullMarked
package dev.tetragen.internal.cli;

import org.jspecify.annotations.NullMarked;
