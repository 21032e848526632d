/** What a check found. */
@NullMarked
package dev.tetragen.internal.checker.result;

import org.jspecify.annotations.NullMarked;
