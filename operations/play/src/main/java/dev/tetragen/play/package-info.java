/** Connects the reference SwMI and terminal to logs. */
@NullMarked
package dev.tetragen.play;

import org.jspecify.annotations.NullMarked;
