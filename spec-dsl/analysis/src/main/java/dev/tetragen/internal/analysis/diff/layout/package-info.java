/**
 * Decides whether one layout reads all that another accepts. Both decoders run side by side on
 * unknown bits; each row has a condition under which it is there, so no path is followed alone.
 */
@NullMarked
package dev.tetragen.internal.analysis.diff.layout;

import org.jspecify.annotations.NullMarked;
