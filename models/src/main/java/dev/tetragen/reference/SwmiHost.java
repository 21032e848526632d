package dev.tetragen.reference;

import dev.tetragen.reference.internal.bits.Records;
import dev.tetragen.reference.internal.bits.SsBits;
import dev.tetragen.reference.internal.time.Agenda;
import dev.tetragen.runtime.Bits;
import dev.tetragen.runtime.machine.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import tetra.cad.Restrictions;
import tetra.cad.behaviour.Definition;
import tetra.dl.behaviour.Activation;
import tetra.facility.SsPdu;
import tetra.le.Settings;
import tetra.network.Constants;
import tetra.network.SsHeader;
import tetra.ss.Mni;

/**
 * Answers the hooks of a {@code tetra.network.Exchange}, each by the method of the same name. It
 * passes them on to the directory, the authority, the store and the infrastructure.
 */
public final class SwmiHost {
  private static final Bits NOTHING = Bits.parse("");

  private final SwmiSettings settings;
  private final Agenda agenda;
  private final Directory directory;
  private final Authority authority;
  private final Store store;
  private final Infrastructure infrastructure;
  private final Records records;

  SwmiHost(
      SwmiSettings settings,
      Agenda agenda,
      Directory directory,
      Authority authority,
      Store store,
      Infrastructure infrastructure) {
    this.settings = settings;
    this.agenda = agenda;
    this.directory = directory;
    this.authority = authority;
    this.store = store;
    this.infrastructure = infrastructure;
    records = new Records(settings.network(), store.records(), store::putRecord);
  }

  /** Returns the block's clock. */
  public Clock clock() {
    return agenda;
  }

  /** Returns the block's other arguments. */
  public SwmiSettings settings() {
    return settings;
  }

  /** Asks the directory. */
  public Optional<Mni> homeOf(int identity) {
    return directory.homeOf(identity);
  }

  /** Asks the directory. */
  public Optional<Mni> locationOf(int user) {
    return directory.locationOf(user);
  }

  /** Asks the directory. Of a group that is too large it gives just enough to show that. */
  public List<Integer> membersOf(int group) {
    List<Integer> members = directory.membersOf(group);
    return members.subList(0, Math.min(members.size(), Constants.MOST_MEMBERS + 1));
  }

  /** Asks the directory. */
  public int shortNumberOf(int user, int number) {
    return directory.shortNumberOf(user, number).orElse(Constants.NOBODY);
  }

  /** Returns the network whose range has a call identifier. */
  public Optional<Mni> controllerOf(int call) {
    int place = Math.floorDiv(call - 1, settings.identifiers());
    return place >= 0 && place < settings.networks().size()
        ? Optional.of(settings.networks().get(place))
        : Optional.empty();
  }

  /** Asks the authority. One that throws denies, and the exception is thrown again later. */
  public boolean allows(int user, tetra.network.Right right, int subject) {
    try {
      return authority.allows(user, Right.valueOf(right.name()), subject);
    } catch (RuntimeException failure) {
      agenda.throwLater(failure);
      return false;
    }
  }

  /** Asks the store. */
  public List<Integer> monitoredParties() {
    return List.copyOf(store.monitored());
  }

  /** Asks the store. */
  public Map<Integer, Activation> activationsOf(int monitored) {
    return store.activationsOf(monitored);
  }

  /** Asks the store. */
  public Optional<Settings> lateEntryOf(int group) {
    return store.lateEntryOf(group);
  }

  /** Asks the store. */
  public Optional<Settings> otherLateEntryOf(int group) {
    return store.otherLateEntryOf(group);
  }

  /** Asks the store. */
  public Optional<Definition> restrictionsOf(int party) {
    return store.restrictionsOf(party);
  }

  /** Writes to the store. */
  public void putActivation(int monitored, int monitoring, Optional<Activation> activation) {
    store.putActivation(monitored, monitoring, activation);
  }

  /** Writes to the store. */
  public void putLateEntry(int group, Optional<Settings> latest, Optional<Settings> other) {
    store.putLateEntry(group, latest, other);
  }

  /** Writes to the store. */
  public void putRestrictions(int party, Definition definition) {
    store.putRestrictions(party, Optional.of(definition));
  }

  /** Asks the infrastructure. */
  public boolean channelFor(int call) {
    return infrastructure.allocateChannel(call);
  }

  /** Asks the infrastructure. */
  public boolean hasMembersOf(int group) {
    return infrastructure.foundMembers(group);
  }

  /** Reads the bits. */
  public Optional<SsHeader> headerOf(SsPdu content) {
    return SsBits.headerOf(content);
  }

  /** Counts the bits. */
  public boolean fitsAnAnswer(Restrictions restrictions) {
    return SsBits.fitsAnAnswer(restrictions);
  }

  /** Writes to the store. */
  public void leasedChanged(int value) {
    records.putNumber("identifiers", value);
  }

  /** Writes to the store. */
  public void lastPointChanged(int value) {
    records.putNumber("point", value);
  }

  /** Writes to the store. */
  public void lastInvokeIdChanged(int value) {
    records.putNumber("invoke", value);
  }

  /** Writes to the store. */
  public void microphonesChanged(int call, Optional<Integer> user) {
    remind("microphone", call, user.map(Set::of));
  }

  /** Writes to the store. */
  public void tapsChanged(int call, Optional<Set<Integer>> users) {
    remind("tap", call, users);
  }

  /** Writes to the store. */
  public void unconfirmedChanged(int monitored, Optional<Set<Integer>> users) {
    remind("unconfirmed", monitored, users);
  }

  /** Writes to the store. */
  public void visitorsChanged(int monitored, Optional<Map<Integer, Activation>> profiles) {
    Map<Integer, Activation> kept = profiles.orElse(Map.of());
    kept.forEach((user, profile) -> records.putCell("visitor", monitored, user, profile.encode()));
    records.retainCells("visitor", monitored, kept.keySet());
  }

  /** Returns whether an earlier SwMI may have left something to do. */
  boolean hasPast() {
    return !records.isEmpty() || !store.monitored().isEmpty();
  }

  /** Reads the records, and returns what restarts a machine from them. */
  Runnable restartOf(SwmiMachine machine) {
    Map<Integer, Integer> microphones = new HashMap<>();
    reminders("microphone")
        .forEach((call, users) -> users.forEach(user -> microphones.put(call, user)));
    Map<Integer, Map<Integer, Activation>> visitors = records.table("visitor", Activation::decode);
    Map<Integer, Set<Integer>> taps = reminders("tap");
    Map<Integer, Set<Integer>> unconfirmed = reminders("unconfirmed");
    int leased = records.number("identifiers");
    int point = records.number("point");
    int invoke = records.number("invoke");
    return () -> machine.restart(leased, microphones, visitors, point, taps, unconfirmed, invoke);
  }

  /**
   * A reminder that stays does no harm, so a store that is down must not keep listening from
   * ending.
   */
  private void remind(String table, int row, Optional<Set<Integer>> users) {
    users.ifPresent(all -> all.forEach(user -> records.putCell(table, row, user, NOTHING)));
    try {
      records.retainCells(table, row, users.orElse(Set.of()));
    } catch (RuntimeException failure) {
      agenda.throwLater(failure);
    }
  }

  private Map<Integer, Set<Integer>> reminders(String table) {
    Map<Integer, Set<Integer>> rows = new HashMap<>();
    records.table(table, bits -> bits).forEach((row, cells) -> rows.put(row, cells.keySet()));
    return rows;
  }
}
