package dev.tetragen.reference;

import static dev.tetragen.reference.Cast.AWAY;
import static dev.tetragen.reference.Cast.DEPUTY;
import static dev.tetragen.reference.Cast.FRIEND;
import static dev.tetragen.reference.Cast.HOME;
import static dev.tetragen.reference.Cast.NAMES;
import static dev.tetragen.reference.Cast.OFFICER;
import static dev.tetragen.reference.Cast.RIVAL;
import static dev.tetragen.reference.Cast.SPEECH;
import static dev.tetragen.reference.Cast.STRANGER;
import static dev.tetragen.reference.Cast.SUBJECT;
import static dev.tetragen.reference.Cast.TEAM;
import static dev.tetragen.reference.Cast.dial;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.runtime.Bits;
import dev.tetragen.runtime.machine.VirtualClock;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import tetra.call.AnswerRequest;
import tetra.cmce.Downlink;
import tetra.cmce.Uplink;
import tetra.dl.behaviour.Bridge;
import tetra.dl.behaviour.Presence;
import tetra.isi.IsiPdu;
import tetra.ss.Mni;

/** Two SwMIs and six users. Only bits pass between them. */
final class World {
  /**
   * A PDU on its way. {@code way} is as in {@code officer>home}; over the ISI {@code user} is 0.
   */
  record Parcel(
      String way, int user, Bits bits, Function<Bits, ?> decoder, Consumer<Bits> recipient) {
    Parcel with(Bits other) {
      return new Parcel(way, user, other, decoder, recipient);
    }

    void deliver() {
      recipient.accept(bits);
    }

    @Override
    public String toString() {
      return way + " " + PduNames.of(decoder.apply(bits));
    }
  }

  record Grant(int user, Right right, int subject) {}

  record Tap(int call, int monitoringUser) {}

  final VirtualClock clock = new VirtualClock();
  final InMemoryDirectory directory = new InMemoryDirectory(List.of(HOME, AWAY));
  final Set<Grant> grants = new HashSet<>();
  final Map<Tap, Bridge> bridges = new LinkedHashMap<>();
  final List<String> dropped = new ArrayList<>();
  final List<String> underGroupAddress = new ArrayList<>();
  final Map<Integer, User> users = new TreeMap<>();
  final Store store = new InMemoryStore();
  Swmi home;
  Swmi away;
  final User officer = add(OFFICER, HOME);
  final User deputy = add(DEPUTY, HOME);
  final User subject = add(SUBJECT, HOME);
  final User friend = add(FRIEND, HOME);
  final User rival = add(RIVAL, HOME);
  final User stranger = add(STRANGER, AWAY);

  boolean channelsFree = true;
  boolean membersFound = true;
  Consumer<Bridge> onBridge = bridge -> {};
  Predicate<Parcel> lost = parcel -> false;

  private final Store storeAway = new InMemoryStore();
  private final UnaryOperator<Swmi.Builder> atHome;
  private final Map<Mni, MortalClock> clocks = new HashMap<>();
  private final Deque<Parcel> underWay = new ArrayDeque<>();
  private final List<String> flow = new ArrayList<>();
  Consumer<Parcel> medium = underWay::add;

  World() {
    this(builder -> builder);
  }

  World(UnaryOperator<Swmi.Builder> atHome) {
    directory.addGroup(TEAM, HOME, List.of(OFFICER, SUBJECT, FRIEND));
    this.atHome = atHome;
    start(HOME);
    start(AWAY);
  }

  /** Kills a SwMI, and starts another on its store. What is under way still arrives. */
  void restart(Mni network) {
    requireNonNull(clocks.get(network)).die();
    start(network);
  }

  private void start(Mni network) {
    if (network.equals(HOME)) {
      home = atHome.apply(builder(HOME).store(store)).build();
    } else {
      away = builder(AWAY).store(storeAway).build();
    }
  }

  void allow(int user, int subject, Right... rights) {
    Arrays.stream(rights).forEach(right -> grants.add(new Grant(user, right, subject)));
  }

  void forbid(int user, int subject, Right right) {
    grants.remove(new Grant(user, right, subject));
    home.authorityChanged();
    away.authorityChanged();
    settle();
  }

  void move(int user, Mni network) {
    directory.move(user, network);
    home.moved(user);
    away.moved(user);
    settle();
  }

  /** From now on, each PDU is changed before it sets out. */
  void onTheWay(UnaryOperator<Parcel> change) {
    Consumer<Parcel> before = medium;
    medium = parcel -> before.accept(change.apply(parcel));
  }

  /** From now on, the user's terminal is told that what it gets is for it alone. */
  void addressAlone(User user) {
    onTheWay(
        parcel ->
            parcel.way().endsWith(">" + NAMES.get(user.ssi))
                ? new Parcel(
                    parcel.way(),
                    user.ssi,
                    parcel.bits(),
                    parcel.decoder(),
                    user.terminal::receiveAlone)
                : parcel);
  }

  /** Has {@code caller} call {@code called}, who answers. */
  void connect(User caller, User called) {
    caller.does(dial(called.ssi, SPEECH));
    called.does(new AnswerRequest());
  }

  /** Delivers what is under way, and all that follows, with no time passing. */
  void settle() {
    do {
      while (!underWay.isEmpty()) {
        Parcel parcel = underWay.remove();
        if (!lost.test(parcel)) {
          flow.add(parcel.toString());
          parcel.deliver();
        }
      }
      clock.advance(Duration.ZERO);
    } while (!underWay.isEmpty());
  }

  void pass(Duration time) {
    for (long step = 0; step < time.toMillis() / 100; step++) {
      clock.advance(Duration.ofMillis(100));
      settle();
    }
  }

  /** Returns the PDUs that have arrived since the last look. */
  List<String> flow() {
    List<String> all = List.copyOf(flow);
    flow.clear();
    return all;
  }

  /** Forgets what has been sent and shown so far. */
  void lookAway() {
    flow.clear();
    users.values().forEach(User::shown);
  }

  void assertFlow(String... pdus) {
    assertThat(flow()).containsExactly(pdus);
  }

  int instances() {
    return home.instances()
        + away.instances()
        + users.values().stream().mapToInt(user -> user.terminal.instances()).sum();
  }

  void assertAtRest() {
    assertThat(instances()).as("instances").isZero();
    assertThat(clock.waiting()).as("timers").isZero();
    assertThat(bridges).isEmpty();
    assertThat(users.values()).noneMatch(User::isHeard);
  }

  void fromTerminal(int user, Bits bits) {
    Mni network = directory.locationOf(user).orElseThrow();
    medium.accept(
        new Parcel(
            NAMES.get(user) + ">" + name(network),
            user,
            bits,
            Uplink::decode,
            sent -> swmi(network).fromTerminal(user, sent)));
  }

  private User add(int ssi, Mni network) {
    directory.addUser(ssi, network);
    users.put(ssi, new User(this, ssi));
    return users.get(ssi);
  }

  private Swmi swmi(Mni network) {
    return network.equals(HOME) ? home : away;
  }

  private static String name(Mni network) {
    return network.equals(HOME) ? "home" : "away";
  }

  private Swmi.Builder builder(Mni network) {
    MortalClock own = new MortalClock(clock);
    clocks.put(network, own);
    return Swmi.builder(network, own, directory, new Below(network))
        .authority((user, right, subject) -> grants.contains(new Grant(user, right, subject)));
  }

  private final class Below implements Infrastructure {
    private final Mni network;

    Below(Mni network) {
      this.network = network;
    }

    @Override
    public void toTerminal(int user, Bits pdu) {
      medium.accept(
          new Parcel(
              name(network) + ">" + NAMES.get(user),
              user,
              pdu,
              Downlink::decode,
              users.get(user).terminal::receive));
    }

    @Override
    public void toGroup(int group, List<Integer> members, Bits pdu) {
      underGroupAddress.add(group + " " + PduNames.of(Downlink.decode(pdu)) + " " + members);
      Infrastructure.super.toGroup(group, members, pdu);
    }

    @Override
    public void toSwmi(Mni peer, Bits pdu) {
      medium.accept(
          new Parcel(
              name(network) + ">" + name(peer),
              0,
              pdu,
              IsiPdu::decode,
              sent -> swmi(peer).fromSwmi(network, sent)));
    }

    @Override
    public void bridge(int call, int monitoringUser, Bridge bridge) {
      onBridge.accept(bridge);
      if (bridge.presence() == Presence.OUT && !bridge.heldBack()) {
        bridges.remove(new Tap(call, monitoringUser));
      } else {
        bridges.put(new Tap(call, monitoringUser), bridge);
      }
    }

    @Override
    public boolean allocateChannel(int call) {
      return channelsFree;
    }

    @Override
    public boolean foundMembers(int group) {
      return membersFound;
    }

    @Override
    public void dropped(String reason) {
      dropped.add(reason);
    }
  }
}
