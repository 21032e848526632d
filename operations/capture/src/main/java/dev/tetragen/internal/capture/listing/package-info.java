/** What {@code read} prints. */
@NullMarked
package dev.tetragen.internal.capture.listing;

import org.jspecify.annotations.NullMarked;
