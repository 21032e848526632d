package dev.tetragen.reference;

import dev.tetragen.runtime.Bits;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import tetra.cad.behaviour.Definition;
import tetra.dl.behaviour.Activation;
import tetra.le.Settings;

/**
 * What a SwMI keeps about its own users and groups between calls. It is written before a request is
 * acknowledged, so one whose write throws gets no answer.
 */
public interface Store {
  /** Returns every user and group that DL is active for. */
  Set<Integer> monitored();

  /** Returns the activations of DL for a user or a group, by monitoring user. */
  Map<Integer, Activation> activationsOf(int monitored);

  /** Saves an activation, or removes it. */
  void putActivation(int monitored, int monitoringUser, Optional<Activation> activation);

  /** Returns the latest definition of LE for a group. */
  Optional<Settings> lateEntryOf(int group);

  /** Saves a definition of LE as the only one for a group, or removes all. */
  void putLateEntry(int group, Optional<Settings> settings);

  /**
   * Returns the definition of LE for the kind of call, speech or data, that a group's latest leaves
   * out. By default there is none.
   */
  default Optional<Settings> otherLateEntryOf(int group) {
    return Optional.empty();
  }

  /**
   * Saves both definitions of LE for a group. By default only the latest is kept, so one for data
   * replaces one for speech.
   */
  default void putLateEntry(int group, Optional<Settings> latest, Optional<Settings> other) {
    putLateEntry(group, latest);
  }

  /** Returns the definition of CAD for a user or a group. */
  Optional<Definition> restrictionsOf(int restricted);

  /** Saves a definition of CAD, or removes it. */
  void putRestrictions(int restricted, Optional<Definition> definition);

  /**
   * Returns all that {@link #putRecord} has saved. A SwMI reads it once, when it is built. By
   * default there is nothing, and the SwMI then starts as if for the first time.
   */
  default Map<String, Bits> records() {
    return Map.of();
  }

  /**
   * Saves something else that the SwMI needs after a restart, or removes it. The key is at most 100
   * ASCII characters, and the value at most 4,096 bits. Both mean nothing to the store.
   */
  default void putRecord(String key, Optional<Bits> value) {}
}
