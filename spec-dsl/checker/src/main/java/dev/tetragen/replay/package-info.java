/** Replays a saved trace on generated machines, in a test. */
@NullMarked
package dev.tetragen.replay;

import org.jspecify.annotations.NullMarked;
