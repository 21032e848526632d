/** What a check found. */
@NullMarked
package dev.tetragen.checker.result;

import org.jspecify.annotations.NullMarked;
