/** The reference SwMI and terminal as peers on the line protocol. */
@NullMarked
package dev.tetragen.internal.play;

import org.jspecify.annotations.NullMarked;
