/** A generated state machine against a hand-written switch. */
@NullMarked
package dev.tetragen.benchmarks.machine;

import org.jspecify.annotations.NullMarked;
