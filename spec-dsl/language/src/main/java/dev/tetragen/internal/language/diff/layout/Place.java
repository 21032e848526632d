package dev.tetragen.internal.language.diff.layout;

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
record Place(Side side, List<String> path, IntSupplier guard, int room) {
  static Place root(Side side) {
    return new Place(side, List.of(), () -> Logic.TRUE, Size.UNBOUNDED);
  }

  Logic logic() {
    return side.facts.logic;
  }

  Place child(String name) {
    return new Place(side, Stream.concat(path.stream(), Stream.of(name)).toList(), guard, room);
  }

  Place within(int bits) {
    return new Place(side, path, guard, Math.min(room, bits));
  }

  Place when(IntSupplier condition) {
    // Also for the receiver: this marks what the condition reads, before any of it is compared.
    int now = condition.getAsInt();
    if (side.sends()) {
      int fixed = logic().and(guard.getAsInt(), now);
      return new Place(side, path, () -> fixed, room);
    }
    return new Place(side, path, () -> logic().and(guard.getAsInt(), condition.getAsInt()), room);
  }
}
