/** Runs TLC in a JVM of its own, and reads what it prints. */
@NullMarked
package dev.tetragen.internal.checker.tlc;

import org.jspecify.annotations.NullMarked;
