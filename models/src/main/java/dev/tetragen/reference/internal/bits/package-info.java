/** Turns the machines' values into bits, and back. It decides nothing. */
@NullMarked
package dev.tetragen.reference.internal.bits;

import org.jspecify.annotations.NullMarked;
