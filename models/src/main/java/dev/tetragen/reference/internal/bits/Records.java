package dev.tetragen.reference.internal.bits;

import dev.tetragen.runtime.Bits;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import tetra.ss.Mni;

/**
 * One network's durable variables, as a store keeps them. A number has the key {@code 901-1/name}.
 * A table has a record for each cell, with the key {@code 901-1/name/row/column}.
 */
public final class Records {
  private final String prefix;
  private final NavigableMap<String, Bits> stored;
  private final BiConsumer<String, Optional<Bits>> store;

  /** Starts from what is {@code stored}, and hands each change to {@code store}. */
  public Records(Mni network, Map<String, Bits> stored, BiConsumer<String, Optional<Bits>> store) {
    this.prefix = network.countryCode() + "-" + network.networkCode() + "/";
    this.stored = new TreeMap<>(stored);
    this.store = store;
  }

  /** Returns whether the network has none. */
  public boolean isEmpty() {
    return under(prefix).isEmpty();
  }

  /** Returns a number, which is 0 until one is put. */
  public int number(String name) {
    Bits bits = stored.get(prefix + name);
    return bits == null ? 0 : read(prefix + name, key -> Integer.parseInt(bits.toString(), 2));
  }

  /** Saves a number. */
  public void putNumber(String name, int value) {
    put(prefix + name, Bits.parse(Integer.toBinaryString(value)));
  }

  /** Returns the rows of a table. */
  public <V> Map<Integer, Map<Integer, V>> table(String name, Function<Bits, V> decoder) {
    Map<Integer, Map<Integer, V>> rows = new HashMap<>();
    under(prefix + name + "/")
        .forEach(
            (cell, bits) ->
                rows.computeIfAbsent(read(cell, key -> part(key, 2)), row -> new HashMap<>())
                    .put(read(cell, key -> part(key, 3)), read(cell, key -> decoder.apply(bits))));
    return rows;
  }

  /** Saves a cell of a table, if it is new or has changed. */
  public void putCell(String name, int row, int column, Bits value) {
    put(prefix + name + "/" + row + "/" + column, value);
  }

  /** Removes the cells of a row but for some. */
  public void retainCells(String name, int row, Collection<Integer> columns) {
    for (String key : List.copyOf(under(prefix + name + "/" + row + "/").keySet())) {
      if (!columns.contains(part(key, 3))) {
        store.accept(key, Optional.empty());
        stored.remove(key);
      }
    }
  }

  private void put(String key, Bits value) {
    if (!value.equals(stored.get(key))) {
      store.accept(key, Optional.of(value));
      stored.put(key, value);
    }
  }

  private Map<String, Bits> under(String start) {
    return stored.subMap(start, start + Character.MAX_VALUE);
  }

  private static int part(String key, int index) {
    return Integer.parseInt(key.split("/", -1)[index]);
  }

  private static <T> T read(String key, Function<String, T> reader) {
    try {
      return reader.apply(key);
    } catch (RuntimeException damage) {
      throw new IllegalStateException("the store's record '" + key + "' is damaged", damage);
    }
  }
}
