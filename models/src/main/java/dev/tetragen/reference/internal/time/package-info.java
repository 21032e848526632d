/** Runs the machines' work one task at a time, on one thread. It knows nothing of TETRA. */
@NullMarked
package dev.tetragen.reference.internal.time;

import org.jspecify.annotations.NullMarked;
