package dev.tetragen.reference;

import dev.tetragen.runtime.Bits;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import tetra.cad.behaviour.Definition;
import tetra.dl.behaviour.Activation;
import tetra.le.Settings;

/** A store that lasts as long as the process. It is not thread-safe. */
public final class InMemoryStore implements Store {
  private final Map<Integer, Map<Integer, Activation>> activations = new HashMap<>();
  private final Map<Integer, Settings> lateEntry = new HashMap<>();
  private final Map<Integer, Settings> otherLateEntry = new HashMap<>();
  private final Map<Integer, Definition> restrictions = new HashMap<>();
  private final Map<String, Bits> records = new HashMap<>();

  /** Starts empty. */
  public InMemoryStore() {}

  @Override
  public Set<Integer> monitored() {
    return new TreeSet<>(activations.keySet());
  }

  @Override
  public Map<Integer, Activation> activationsOf(int monitored) {
    return new TreeMap<>(activations.getOrDefault(monitored, Map.of()));
  }

  @Override
  public void putActivation(int monitored, int monitoringUser, Optional<Activation> activation) {
    Map<Integer, Activation> all = activationsOf(monitored);
    put(all, monitoringUser, activation);
    put(activations, monitored, all.isEmpty() ? Optional.empty() : Optional.of(all));
  }

  @Override
  public Optional<Settings> lateEntryOf(int group) {
    return Optional.ofNullable(lateEntry.get(group));
  }

  @Override
  public void putLateEntry(int group, Optional<Settings> settings) {
    putLateEntry(group, settings, Optional.empty());
  }

  @Override
  public Optional<Settings> otherLateEntryOf(int group) {
    return Optional.ofNullable(otherLateEntry.get(group));
  }

  @Override
  public void putLateEntry(int group, Optional<Settings> latest, Optional<Settings> other) {
    put(lateEntry, group, latest);
    put(otherLateEntry, group, other);
  }

  @Override
  public Optional<Definition> restrictionsOf(int restricted) {
    return Optional.ofNullable(restrictions.get(restricted));
  }

  @Override
  public void putRestrictions(int restricted, Optional<Definition> definition) {
    put(restrictions, restricted, definition);
  }

  @Override
  public Map<String, Bits> records() {
    return new TreeMap<>(records);
  }

  @Override
  public void putRecord(String key, Optional<Bits> value) {
    put(records, key, value);
  }

  private static <K, V> void put(Map<K, V> map, K key, Optional<V> value) {
    value.ifPresentOrElse(present -> map.put(key, present), () -> map.remove(key));
  }
}
