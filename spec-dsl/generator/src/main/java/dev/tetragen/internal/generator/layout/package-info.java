/** The wire format, lowered to the few plain nodes that every back end works from. */
@NullMarked
package dev.tetragen.internal.generator.layout;

import org.jspecify.annotations.NullMarked;
