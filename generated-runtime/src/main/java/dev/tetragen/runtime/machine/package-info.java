/** What generated state machines stand on: steps, ports, timers and clocks. */
@NullMarked
package dev.tetragen.runtime.machine;

import org.jspecify.annotations.NullMarked;
