/**
 * A terminal and a SwMI that run the library's guarded machines, from bits in to bits out.
 *
 * <p>Neither is thread-safe. Make every call to one on the thread on which its {@link
 * dev.tetragen.runtime.machine.Clock} runs timers; it calls back on that thread. A callback may
 * call in again: that input waits until the work in hand is done.
 */
@NullMarked
package dev.tetragen.reference;

import org.jspecify.annotations.NullMarked;
