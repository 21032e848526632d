/** Makes each block of a system, with its members, into one ordinary process. */
@NullMarked
package dev.tetragen.internal.language.flatten;

import org.jspecify.annotations.NullMarked;
