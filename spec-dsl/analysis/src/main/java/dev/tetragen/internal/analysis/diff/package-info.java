/** Grades the change from one model to another, and shows bits for each breaking change. */
@NullMarked
package dev.tetragen.internal.analysis.diff;

import org.jspecify.annotations.NullMarked;
