/** From MAC blocks to layer 3 PDUs, with the generated codecs. */
@NullMarked
package dev.tetragen.internal.capture.air;

import org.jspecify.annotations.NullMarked;
