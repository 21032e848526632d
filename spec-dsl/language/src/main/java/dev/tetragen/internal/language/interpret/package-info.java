/** Runs the model directly: the reference that the generated Java and TLA+ are compared with. */
@NullMarked
package dev.tetragen.internal.language.interpret;

import org.jspecify.annotations.NullMarked;
