/** Results for people and for tools. */
@NullMarked
package dev.tetragen.checker.report;

import org.jspecify.annotations.NullMarked;
