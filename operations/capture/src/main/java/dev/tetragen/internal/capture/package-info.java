/** Tells the format of a recording, and reads it. */
@NullMarked
package dev.tetragen.internal.capture;

import org.jspecify.annotations.NullMarked;
