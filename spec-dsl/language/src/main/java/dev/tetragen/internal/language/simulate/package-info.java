/** Runs systems one step at a time, by the rules that the generated Java and TLA+ obey too. */
@NullMarked
package dev.tetragen.internal.language.simulate;

import org.jspecify.annotations.NullMarked;
