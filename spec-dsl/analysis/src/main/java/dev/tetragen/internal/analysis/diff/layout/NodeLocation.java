package dev.tetragen.internal.analysis.diff.layout;

import dev.tetragen.internal.language.model.Size;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.Stream;

/**
 * Where a node lies.
 *
 * @param guard the condition under which it is there. The receiver's grows as its rows get bits
 * @param room the most bits that the lengths around it allow
 */
record NodeLocation(ComparisonSide side, List<String> path, IntSupplier guard, int room) {
  static NodeLocation root(ComparisonSide side) {
    return new NodeLocation(side, List.of(), () -> Bdd.TRUE, Size.UNBOUNDED);
  }

  Bdd bdd() {
    return side.facts.bdd;
  }

  NodeLocation child(String name) {
    return new NodeLocation(
        side, Stream.concat(path.stream(), Stream.of(name)).toList(), guard, room);
  }

  NodeLocation within(int bits) {
    return new NodeLocation(side, path, guard, Math.min(room, bits));
  }

  NodeLocation when(IntSupplier condition) {
    // Also for the receiver: this marks what the condition reads, before any of it is compared.
    int now = condition.getAsInt();
    if (side.sends()) {
      int fixed = bdd().and(guard.getAsInt(), now);
      return new NodeLocation(side, path, () -> fixed, room);
    }
    return new NodeLocation(
        side, path, () -> bdd().and(guard.getAsInt(), condition.getAsInt()), room);
  }
}
