/** Saved traces, and running them again: on the interpreter, or on generated Java. */
@NullMarked
package dev.tetragen.internal.checker.replay;

import org.jspecify.annotations.NullMarked;
