/** A search in this process that gives the verdict of a check, without traces and without TLC. */
@NullMarked
package dev.tetragen.internal.checker.search;

import org.jspecify.annotations.NullMarked;
