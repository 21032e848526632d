/** Logs: those of TETRA tools, and our own. */
@NullMarked
package dev.tetragen.internal.capture.text;

import org.jspecify.annotations.NullMarked;
