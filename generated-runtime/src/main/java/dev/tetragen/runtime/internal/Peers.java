package dev.tetragen.runtime.internal;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The peers of a port. Each is made on first use, since a port may have thousands. */
public final class Peers<P> extends AbstractList<P> implements RandomAccess {
  private final int size;
  private final IntFunction<P> maker;
  private final List<@Nullable P> made = new ArrayList<>(0);

  /** {@code maker} takes the number of a peer. */
  public Peers(int size, IntFunction<P> maker) {
    this.size = size;
    this.maker = maker;
  }

  @Override
  public P get(int index) {
    Objects.checkIndex(index, size);
    while (made.size() <= index) {
      made.add(null);
    }
    P peer = made.get(index);
    if (peer == null) {
      peer = maker.apply(index);
      made.set(index, peer);
    }
    return peer;
  }

  @Override
  public int size() {
    return size;
  }
}
