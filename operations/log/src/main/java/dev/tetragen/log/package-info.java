/** Reads and writes logs of PDUs: one JSON object a line. */
@NullMarked
package dev.tetragen.log;

import org.jspecify.annotations.NullMarked;
