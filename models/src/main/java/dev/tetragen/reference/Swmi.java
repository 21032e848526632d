package dev.tetragen.reference;

import dev.tetragen.reference.internal.bits.Envelopes;
import dev.tetragen.reference.internal.time.Agenda;
import dev.tetragen.runtime.Bits;
import dev.tetragen.runtime.Message;
import dev.tetragen.runtime.machine.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tetra.cad.InterceptionType;
import tetra.cmce.CallPriority;
import tetra.cmce.CallTimeout;
import tetra.cmce.Downlink;
import tetra.cmce.Uplink;
import tetra.isi.IsiPdu;
import tetra.isi.Relaying;
import tetra.network.Concern;
import tetra.network.Constants;
import tetra.network.DropCause;
import tetra.network.Dropped;
import tetra.network.FromUser;
import tetra.network.GroupChannelLost;
import tetra.network.Hearing;
import tetra.network.HearingChanged;
import tetra.network.Isi;
import tetra.network.IsiRelaying;
import tetra.network.Moved;
import tetra.network.RightsChanged;
import tetra.network.Tap;
import tetra.network.ToGroup;
import tetra.network.ToUser;
import tetra.network.Undelivered;
import tetra.network.Unswitched;
import tetra.ss.Mni;

/**
 * A SwMI with call control and the four services. It takes bits from its terminals and from other
 * SwMIs, and runs the block {@code tetra.network.Exchange} on them. See the package for the rule on
 * threads.
 *
 * <p>If a callback throws, the call or request in hand is dropped, other work goes on, and the
 * exception reaches whoever called in.
 */
public final class Swmi {
  private static final int SSI_WIDTH = 24;

  private final Mni network;
  private final Directory directory;
  private final Agenda agenda;
  private final Observers observers;
  private final Infrastructure below;
  private final SwmiMachine machine;
  private @Nullable Runnable restart;

  private Swmi(Builder parts) {
    network = parts.network;
    directory = parts.directory;
    agenda = new Agenda(parts.clock);
    observers = new Observers(agenda);
    below = new ObservedInfrastructure(network, parts.infrastructure, observers);
    SwmiSettings settings =
        new SwmiSettings(
            network,
            List.copyOf(directory.networks()),
            parts.longestCall,
            parts.interception,
            parts.bypassing);
    SwmiHost host = new SwmiHost(settings, agenda, directory, parts.authority, parts.store, below);
    machine = parts.machine.apply(host);
    restart = host.restartOf(machine);
    agenda.listen(machine.air(), this::toAir, this::undelivered);
    agenda.listen(machine.isi(), this::toIsi);
    agenda.listen(
        machine.speech(),
        tap -> bridge((Tap) tap),
        tap -> machine.operator().deliver(new Unswitched((Tap) tap)));
    agenda.listen(machine.operator(), drop -> report((Dropped) drop));
    // In no task of its own, and so before the PDUs that put the listener through.
    machine.audit().onOutput(change -> account((HearingChanged) change));
    if (host.hasPast()) {
      parts.clock.schedule(Duration.ZERO, () -> run(() -> {}));
    }
  }

  /** Starts to describe the SwMI of one of the directory's networks. */
  public static Builder builder(
      Mni network, Clock clock, Directory directory, Infrastructure infrastructure) {
    return new Builder(network, clock, directory, infrastructure);
  }

  /** Tells {@code observer} of all that happens from now on, after any earlier observers. */
  public void observe(NetworkObserver observer) {
    agenda.run(() -> observers.add(observer));
  }

  /** Takes the bits of a {@code tetra.cmce.Uplink}. The layers below vouch for the sender. */
  public void fromTerminal(int user, Bits bits) {
    run(
        () -> {
          observers.tell(observer -> observer.uplink(user, bits));
          Consumer<String> drop = reason -> below.dropped("from user " + user + ": " + reason);
          if (isSsi(user)) {
            Drops.decode(bits, Uplink::decode, drop)
                .ifPresent(pdu -> machine.air().deliver(new FromUser(user, pdu)));
          } else {
            drop.accept("that is no SSI");
          }
        });
  }

  /** Takes the bits of a {@code tetra.isi.IsiPdu}. That SwMI vouches for the users it names. */
  public void fromSwmi(Mni network, Bits bits) {
    run(
        () -> {
          observers.tell(observer -> observer.betweenSwmis(network, this.network, bits));
          Drops.decode(
                  bits, IsiPdu::decode, reason -> below.dropped("from " + network + ": " + reason))
              .ifPresent(pdu -> envelopes().unwrap(pdu).forEach(content -> take(network, content)));
        });
  }

  /** Says that the directory has a user in another network now. Their DL profile follows them. */
  public void moved(int user) {
    if (isSsi(user)) {
      tell(new Moved(user));
    }
  }

  /** Ends all listening that the authority no longer allows, and looks at held calls again. */
  public void authorityChanged() {
    agenda.run(() -> Stream.of(Concern.values()).map(RightsChanged::new).forEach(this::tell));
  }

  /** Says that a group call has lost its traffic channel here. Late entry then pages. */
  public void channelLost(int call) {
    if (call > 0 && call <= Constants.MOST_CALLS) {
      tell(new GroupChannelLost(call));
    }
  }

  /** Returns how many calls, offers and requests are under way. */
  public int instances() {
    return machine.taken().size()
        + machine.participants().size()
        + machine.homes().values().stream().mapToInt(Map::size).sum();
  }

  private static boolean isSsi(int number) {
    return number >>> SSI_WIDTH == 0;
  }

  private void tell(Message news) {
    run(() -> machine.operator().deliver(news));
  }

  /** Nothing is taken until the restart has succeeded: it would hand out old identifiers. */
  private void run(Runnable task) {
    agenda.run(
        () -> {
          if (restart != null) {
            restart.run();
            restart = null;
          }
          task.run();
        });
  }

  private void take(Mni peer, Message content) {
    if (content instanceof Relaying it) {
      machine.isi().deliver(new IsiRelaying(peer, network, it.user(), it.relayed()));
    } else if (content instanceof IsiPdu pdu) {
      machine.isi().deliver(new Isi(peer, network, pdu));
    } else {
      below.dropped("from " + peer + ": SS PDUs for no user or service that is known here");
    }
  }

  private void toAir(Message output) {
    if (output instanceof ToUser it) {
      below.toTerminal(it.user(), it.pdu().encode());
    } else if (output instanceof ToGroup it) {
      List<Integer> users =
          Stream.concat(it.caller().stream().boxed(), it.members().stream()).toList();
      below.toGroup(it.group(), users, it.pdu().encode());
    }
  }

  private void undelivered(Message output) {
    Downlink pdu = output instanceof ToUser it ? it.pdu() : ((ToGroup) output).pdu();
    machine.operator().deliver(new Undelivered(pdu));
  }

  private void toIsi(Message output) {
    if (output instanceof IsiRelaying it) {
      toSwmi(it.destination(), new Relaying(it.user(), it.relayed()));
    } else if (output instanceof Isi it) {
      toSwmi(it.destination(), (Message) it.pdu());
    }
  }

  private void toSwmi(Mni peer, Message content) {
    envelopes().wrap(content).forEach(pdu -> below.toSwmi(peer, pdu.encode()));
  }

  private Envelopes envelopes() {
    return new Envelopes(
        agenda,
        network,
        user -> directory.locationOf(user).flatMap(here -> directory.homeOf(user)));
  }

  private void bridge(Tap tap) {
    below.bridge(tap.call(), tap.monitoringUser(), tap.bridge());
  }

  private void account(HearingChanged change) {
    Hearing it = change.hearing();
    Listening listening =
        new Listening(it.listener(), it.subject(), Right.valueOf(it.right().name()), it.call());
    observers.tell(
        change.began()
            ? observer -> observer.listeningBegan(listening)
            : observer -> observer.listeningEnded(listening));
  }

  /** A PDU that has crossed the end of its call is nobody's mistake. */
  private void report(Dropped drop) {
    if (drop.cause() == DropCause.USER_IS_NOT_IN_CALL) {
      observers.tell(observer -> observer.dropped(Drops.reasonOf(drop)));
    } else {
      below.dropped(Drops.reasonOf(drop));
    }
  }

  /** The parts of a SwMI that have a default. */
  public static final class Builder {
    private final Mni network;
    private final Clock clock;
    private final Directory directory;
    private final Infrastructure infrastructure;
    private Authority authority = Authority.NONE;
    private Store store = new InMemoryStore();
    private InterceptionType interception = InterceptionType.HELD;
    private Set<CallPriority> bypassing = Set.of();
    private CallTimeout longestCall = CallTimeout.MINUTES5;
    private Function<SwmiHost, SwmiMachine> machine = ReferenceExchange::new;

    private Builder(Mni network, Clock clock, Directory directory, Infrastructure infrastructure) {
      if (!directory.networks().contains(network)) {
        throw new IllegalArgumentException(network + " is not in the directory");
      }
      this.network = network;
      this.clock = clock;
      this.directory = directory;
      this.infrastructure = infrastructure;
    }

    /** Says who may do what. By default nobody may use any service. */
    public Builder authority(Authority authority) {
      this.authority = authority;
      return this;
    }

    /** Says where activations and definitions are kept. By default that is in memory. */
    public Builder store(Store store) {
      this.store = store;
      return this;
    }

    /** Says how a restricted call waits for its dispatcher. By default it is held. */
    public Builder interception(InterceptionType interception) {
      this.interception = interception;
      return this;
    }

    /**
     * Says which priorities let a call pass the restrictions of CAD (EN 300 392-10-6, 4.3.21). By
     * default none does. An ambience listening call never passes.
     *
     * @throws IllegalArgumentException if one is not pre-emptive
     */
    public Builder bypass(Set<CallPriority> priorities) {
      for (CallPriority priority : priorities) {
        if (priority.code() < CallPriority.PRE_EMPTIVE1.code()) {
          throw new IllegalArgumentException(priority + " is not a pre-emptive priority");
        }
      }
      this.bypassing = Set.copyOf(priorities);
      return this;
    }

    /**
     * Says how long a call may last, up to {@code INFINITE}. By default that is 5 minutes. Give all
     * connected SwMIs the same.
     *
     * @throws IllegalArgumentException if the standard has reserved that value
     */
    public Builder longestCall(CallTimeout limit) {
      if (!limit.equals(CallTimeout.INFINITE)
          && !tetra.call.Constants.SECONDS_OF_CALL_TIMEOUT.containsKey(limit)) {
        throw new IllegalArgumentException(limit + " is no time limit");
      }
      this.longestCall = limit;
      return this;
    }

    /** Runs a block of your own, which extends {@code tetra.network.Exchange}, in place of that. */
    public Builder machine(Function<SwmiHost, SwmiMachine> maker) {
      this.machine = maker;
      return this;
    }

    /**
     * Returns a SwMI with no calls. If an earlier one has used the store, this one finishes its
     * work as soon as the clock runs, or the first input comes.
     *
     * @throws IllegalStateException if a record of the store is damaged
     */
    public Swmi build() {
      return new Swmi(this);
    }
  }
}
