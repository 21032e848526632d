/** Checks systems with TLC. The command line and the Maven plugin both start at {@code Checker}. */
@NullMarked
package dev.tetragen.internal.checker;

import org.jspecify.annotations.NullMarked;
