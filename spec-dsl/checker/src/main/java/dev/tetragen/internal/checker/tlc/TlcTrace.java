package dev.tetragen.internal.checker.tlc;

import java.util.List;
import java.util.OptionalInt;

/**
 * A behaviour as TLC printed it, from the initial state.
 *
 * @param loopStart the index of the state to which the last one leads back, if it does
 */
public record TlcTrace(List<TlcState> states, OptionalInt loopStart) {}
