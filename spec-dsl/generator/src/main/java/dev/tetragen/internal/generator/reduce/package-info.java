/** Cuts a system down to what can happen in it, and to what its rules and claims read. */
@NullMarked
package dev.tetragen.internal.generator.reduce;

import org.jspecify.annotations.NullMarked;
