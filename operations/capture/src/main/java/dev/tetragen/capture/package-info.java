/** Reads captures, and other tools' logs. */
@NullMarked
package dev.tetragen.capture;

import org.jspecify.annotations.NullMarked;
