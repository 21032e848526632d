/** Serves a peer over the line protocol. */
@NullMarked
package dev.tetragen.internal.log;

import org.jspecify.annotations.NullMarked;
