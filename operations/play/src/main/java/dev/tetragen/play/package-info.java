/** The reference SwMI and terminal, driven by lines and written to logs. */
@NullMarked
package dev.tetragen.play;

import org.jspecify.annotations.NullMarked;
