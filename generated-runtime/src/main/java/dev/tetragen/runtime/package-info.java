/** Bit strings, and what every generated codec has in common. */
@NullMarked
package dev.tetragen.runtime;

import org.jspecify.annotations.NullMarked;
