package dev.tetragen.internal.checker.search;

import dev.tetragen.internal.language.model.FindingId;
import java.util.List;
import java.util.Optional;

/**
 * A reaction, in numbers.
 *
 * @param after the instance's next state
 * @param faults whether it is a range fault, after which nothing follows
 */
record Move(
    int after,
    List<Post> posts,
    List<MonitorMoves.Sighting> sightings,
    Optional<FindingId> finding,
    boolean faults) {
  /** A message that is put on a channel. */
  record Post(int channel, int message) {}
}
