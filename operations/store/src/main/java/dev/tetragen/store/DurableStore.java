package dev.tetragen.store;

import dev.tetragen.reference.InMemoryStore;
import dev.tetragen.reference.Store;
import dev.tetragen.runtime.Bits;
import dev.tetragen.runtime.DecodeException;
import dev.tetragen.runtime.Encodable;
import dev.tetragen.store.Sql.Command;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import tetra.cad.behaviour.Definition;
import tetra.dl.behaviour.Activation;
import tetra.le.Settings;

/** One network's rows. It answers from memory, which it changes only after a commit. */
final class DurableStore implements Store {
  private static final String ACTIVATION = "activation";
  private static final String LATE_ENTRY = "late entry";
  private static final String OTHER_LATE_ENTRY = "other late entry";
  private static final String RESTRICTIONS = "restrictions";
  private static final String RECORD = "record";

  private record Row(String kind, String name, String bits) {}

  private final Sql sql;
  private final String network;
  private final Store memory = new InMemoryStore();

  DurableStore(Sql sql, String network) {
    this.sql = sql;
    this.network = network;
    Command all =
        new Command("SELECT kind, name, bits FROM record WHERE network = ?", List.of(network));
    for (Row row :
        sql.query(all, it -> new Row(it.getString(1), it.getString(2), it.getString(3)))) {
      try {
        load(row.kind, row.name, Bits.parse(row.bits));
      } catch (DecodeException | IllegalArgumentException damaged) {
        throw sql.fault(
            "the " + row.kind + " '" + row.name + "' of " + network + " is damaged", damaged);
      }
    }
  }

  private void load(String kind, String name, Bits bits) {
    switch (kind) {
      case ACTIVATION -> {
        int gap = name.indexOf(' ');
        memory.putActivation(
            Integer.parseInt(name.substring(0, Math.max(gap, 0))),
            Integer.parseInt(name.substring(gap + 1)),
            Optional.of(Activation.decode(bits)));
      }
      case LATE_ENTRY -> {
        int group = Integer.parseInt(name);
        memory.putLateEntry(group, Optional.of(Settings.decode(bits)), otherLateEntryOf(group));
      }
      case OTHER_LATE_ENTRY -> {
        int group = Integer.parseInt(name);
        memory.putLateEntry(group, lateEntryOf(group), Optional.of(Settings.decode(bits)));
      }
      case RESTRICTIONS ->
          memory.putRestrictions(Integer.parseInt(name), Optional.of(Definition.decode(bits)));
      case RECORD -> memory.putRecord(name, Optional.of(bits));
      default -> throw new IllegalArgumentException("there is no such kind of row");
    }
  }

  @Override
  public Set<Integer> monitored() {
    return memory.monitored();
  }

  @Override
  public Map<Integer, Activation> activationsOf(int monitored) {
    return memory.activationsOf(monitored);
  }

  @Override
  public void putActivation(int monitored, int monitoringUser, Optional<Activation> activation) {
    sql.commit(put(ACTIVATION, monitored + " " + monitoringUser, activation));
    memory.putActivation(monitored, monitoringUser, activation);
  }

  @Override
  public Optional<Settings> lateEntryOf(int group) {
    return memory.lateEntryOf(group);
  }

  @Override
  public Optional<Settings> otherLateEntryOf(int group) {
    return memory.otherLateEntryOf(group);
  }

  @Override
  public void putLateEntry(int group, Optional<Settings> settings) {
    putLateEntry(group, settings, Optional.empty());
  }

  @Override
  public void putLateEntry(int group, Optional<Settings> latest, Optional<Settings> other) {
    String name = Integer.toString(group);
    sql.commit(put(LATE_ENTRY, name, latest), put(OTHER_LATE_ENTRY, name, other));
    memory.putLateEntry(group, latest, other);
  }

  @Override
  public Optional<Definition> restrictionsOf(int restricted) {
    return memory.restrictionsOf(restricted);
  }

  @Override
  public void putRestrictions(int restricted, Optional<Definition> definition) {
    sql.commit(put(RESTRICTIONS, Integer.toString(restricted), definition));
    memory.putRestrictions(restricted, definition);
  }

  @Override
  public Map<String, Bits> records() {
    return memory.records();
  }

  @Override
  public void putRecord(String key, Optional<Bits> value) {
    sql.commit(putBits(RECORD, key, value));
    memory.putRecord(key, value);
  }

  private Command put(String kind, String name, Optional<? extends Encodable> value) {
    return putBits(kind, name, value.map(Encodable::encode));
  }

  private Command putBits(String kind, String name, Optional<Bits> bits) {
    return bits.isPresent()
        ? new Command(
            "INSERT OR REPLACE INTO record VALUES (?, ?, ?, ?)",
            List.of(network, kind, name, bits.get().toString()))
        : new Command(
            "DELETE FROM record WHERE network = ? AND kind = ? AND name = ?",
            List.of(network, kind, name));
  }
}
