/** Results for people and for tools. */
@NullMarked
package dev.tetragen.internal.checker.report;

import org.jspecify.annotations.NullMarked;
