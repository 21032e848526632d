package dev.tetragen.reference;

import dev.tetragen.runtime.Bits;
import dev.tetragen.runtime.DecodeException;
import dev.tetragen.runtime.Message;
import dev.tetragen.runtime.machine.Clock;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import tetra.cad.InterceptionType;
import tetra.cmce.CallPriority;
import tetra.cmce.UFacility;
import tetra.cmce.USetup;
import tetra.cmce.Uplink;
import tetra.isi.IsiGroupFacility;
import tetra.isi.IsiGroupInfo;
import tetra.isi.IsiGroupRelease;
import tetra.isi.IsiGroupSetup;
import tetra.isi.IsiPdu;
import tetra.isi.IsiProfileUpdate;
import tetra.isi.IsiProfileUpdateAck;
import tetra.isi.Relayed;
import tetra.isi.Relaying;
import tetra.le.behaviour.ChannelLost;
import tetra.ss.Mni;

/**
 * A SwMI with call control and the four services. It takes bits from its terminals and from other
 * SwMIs, and finds the machine that they are for. See the package for the rule on threads.
 *
 * <p>If a callback throws, the call or request in hand is dropped, other work goes on, and the
 * exception reaches whoever called in.
 */
public final class Swmi {
  private final SwmiContext context;
  private final SwmiLinks links;
  private final Offers offers;
  private final Calls calls;
  private final Participations participations;
  private final Activations activations;
  private final CallRouter callRouter;
  private final RequestRouter requestRouter;

  private Swmi(SwmiContext context) {
    this.context = context;
    Warrants warrants = new Warrants(context);
    links = new SwmiLinks(context);
    offers = new Offers(context, links, warrants, this::unanswered);
    calls = new Calls(context, links, offers, this::place);
    participations = new Participations(context, links);
    activations = new Activations(context, links, warrants, calls);
    callRouter = new CallRouter(context, links, calls, offers, participations);
    requestRouter =
        new RequestRouter(
            context, links, calls, offers, activations, new Registers(context, links, calls));
  }

  /** Starts to describe the SwMI of one of the directory's networks. */
  public static Builder builder(
      Mni network, Clock clock, Directory directory, Infrastructure infrastructure) {
    return new Builder(network, clock, directory, infrastructure);
  }

  /** Tells {@code observer} of all that happens from now on, after any earlier observers. */
  public void observe(NetworkObserver observer) {
    run(() -> observers().add(observer));
  }

  /** Takes the bits of a {@code tetra.cmce.Uplink}. The layers below vouch for the sender. */
  public void fromTerminal(int user, Bits bits) {
    run(
        () -> {
          observers().tell(observer -> observer.uplink(user, bits));
          if (context.isHere(user)) {
            decode("user " + user, bits, Uplink::decode).ifPresent(pdu -> take(user, pdu, false));
          } else {
            drop("user " + user, "not in this network");
          }
        });
  }

  /** Takes the bits of a {@code tetra.isi.IsiPdu}. That SwMI vouches for the users it names. */
  public void fromSwmi(Mni network, Bits bits) {
    run(
        () -> {
          observers().tell(observer -> observer.betweenSwmis(network, context.network(), bits));
          if (!network.equals(context.network())
              && context.directory().networks().contains(network)) {
            decode(network, bits, IsiPdu::decode).ifPresent(pdu -> take(network, pdu));
          } else {
            drop(network, "not another known network");
          }
        });
  }

  /** Says that the directory has a user in another network now. Their DL profile follows them. */
  public void moved(int user) {
    run(() -> activations.moved(user));
  }

  /** Ends all listening that the authority no longer allows, and looks at held calls again. */
  public void authorityChanged() {
    run(
        () -> {
          activations.authorityChanged();
          calls.authorityChanged();
        });
  }

  /** Says that a group call has lost its traffic channel here. Late entry then pages. */
  public void channelLost(int call) {
    run(
        () -> {
          calls.groupCall(call).ifPresent(own -> own.site().receive(new ChannelLost()));
          participations.find(call).ifPresent(other -> other.site().receive(new ChannelLost()));
        });
  }

  /** Returns how many calls, offers and requests are under way. */
  public int instances() {
    return calls.size() + offers.size() + participations.size() + activations.size();
  }

  private Observers observers() {
    return context.agenda().observers();
  }

  private void run(Runnable task) {
    context.agenda().run(task);
  }

  private void place(int user, USetup setup) {
    callRouter.place(user, setup);
  }

  private void unanswered(int monitoringUser, int monitored) {
    activations.unanswered(monitoringUser, monitored);
  }

  private void take(int user, Uplink pdu, boolean relayed) {
    if (pdu instanceof UFacility facility) {
      requestRouter.take(user, facility, relayed);
    } else {
      callRouter.take(user, pdu, relayed);
    }
  }

  private void take(Mni peer, IsiPdu pdu) {
    if (pdu instanceof IsiGroupSetup setup) {
      ifControls(peer, setup.callIdentifier(), () -> participations.join(peer, setup));
    } else if (pdu instanceof IsiGroupFacility facility) {
      toParticipant(peer, facility.callIdentifier(), facility);
    } else if (pdu instanceof IsiGroupRelease release) {
      toParticipant(peer, release.callIdentifier(), release);
    } else if (pdu instanceof IsiGroupInfo info) {
      calls.groupCall(info.callIdentifier()).ifPresent(call -> call.isi().receive(info));
    } else if (pdu instanceof IsiProfileUpdate update) {
      if (context.directory().homeOf(update.user()).equals(Optional.of(peer))) {
        activations.take(peer, update);
      } else {
        drop(peer, "not the home of user " + update.user());
      }
    } else if (pdu instanceof IsiProfileUpdateAck ack) {
      activations.take(peer, ack);
    } else {
      links.unwrap(
          peer,
          (Message) pdu,
          relaying -> run(() -> take(peer, relaying)),
          news -> run(() -> take(peer, news)));
    }
  }

  private void take(Mni peer, Relaying relaying) {
    int user = relaying.user();
    if (relaying.relayed() instanceof Relayed.Up up && context.isUser(user)) {
      take(user, up.content(), true);
    } else if (relaying.relayed() instanceof Relayed.Down down && context.isHere(user)) {
      links.toUser(user, down.content());
    } else {
      drop(peer, "user " + user + " is not known here");
    }
  }

  private void toParticipant(Mni peer, int identifier, Message pdu) {
    ifControls(
        peer,
        identifier,
        () -> participations.find(identifier).ifPresent(it -> it.isi().deliver(pdu)));
  }

  private void ifControls(Mni peer, int identifier, Runnable action) {
    if (context.identifiers().ownerOf(identifier).equals(Optional.of(peer))) {
      action.run();
    } else {
      drop(peer, "the call identifier " + identifier + " is not that network's");
    }
  }

  private <T> Optional<T> decode(Object sender, Bits bits, Function<Bits, T> decoder) {
    try {
      return Optional.of(decoder.apply(bits));
    } catch (DecodeException malformed) {
      drop(sender, String.valueOf(malformed.getMessage()));
      return Optional.empty();
    }
  }

  private void drop(Object sender, String reason) {
    context.infrastructure().dropped("from " + sender + ": " + reason);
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

    /** Returns a SwMI with no calls. */
    public Swmi build() {
      CallIdentifiers identifiers = new CallIdentifiers(directory.networks(), network);
      Agenda agenda = new Agenda(clock);
      return new Swmi(
          new SwmiContext(
              network,
              agenda,
              directory,
              new ObservedInfrastructure(network, infrastructure, agenda.observers()),
              authority,
              store,
              interception,
              bypassing,
              identifiers));
    }
  }
}
