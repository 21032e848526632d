package dev.tetragen.reference;

import dev.tetragen.reference.internal.bits.SsBits;
import dev.tetragen.reference.internal.time.Agenda;
import dev.tetragen.runtime.Bits;
import dev.tetragen.runtime.Message;
import dev.tetragen.runtime.machine.Clock;
import dev.tetragen.runtime.machine.Member;
import dev.tetragen.runtime.machine.MemberObserver;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;
import tetra.call.BreakIndication;
import tetra.call.ReopenIndication;
import tetra.call.ResumeIndication;
import tetra.cmce.Downlink;
import tetra.cmce.Uplink;
import tetra.facility.SsPdu;
import tetra.network.Dropped;
import tetra.network.SsHeader;
import tetra.network.Station;
import tetra.network.StationOffer;
import tetra.network.Unaddressed;
import tetra.network.Unsent;

/**
 * A terminal with call control and every role of the four services: the block {@code
 * tetra.network.Station}. Which roles its user may take is for the SwMI to say. See the package for
 * the rule on threads.
 *
 * <p>If a callback throws, the call or offer in hand is given up, and the exception reaches whoever
 * called in.
 */
public final class Terminal {
  private final Agenda agenda;
  private final Observers observers;
  private final int address;
  private final Application application;
  private final Station station;
  private boolean stepped;

  /** Makes an idle terminal, which hands each {@code tetra.cmce.Uplink} to {@code uplink}. */
  public Terminal(Clock clock, Consumer<Bits> uplink, Application application) {
    this(clock, OptionalInt.empty(), uplink, application);
  }

  /** The same, for a terminal that knows its user's SSI, and so its own turns and group calls. */
  public Terminal(Clock clock, int user, Consumer<Bits> uplink, Application application) {
    this(clock, OptionalInt.of(user), uplink, application);
  }

  private Terminal(Clock clock, OptionalInt user, Consumer<Bits> uplink, Application application) {
    this.address = user.orElse(0);
    this.application = application;
    agenda = new Agenda(clock);
    observers = new Observers(agenda);
    station = new HostedStation(agenda, user, application);
    station.observeMembers(
        new MemberObserver() {
          @Override
          public void transition(Member member, Enum<?> from, Object input, Enum<?> to) {
            stepped = true;
          }
        });
    agenda.listen(station.app(), application::show, station.app()::transferFailed);
    agenda.listen(station.status(), application::status, station.status()::transferFailed);
    agenda.listen(station.agent(), application::note, station.agent()::transferFailed);
    agenda.listen(station.host(), drop -> drop(Drops.reasonOf((Dropped) drop)));
    agenda.listen(
        station.air(),
        pdu -> send(((Uplink) pdu).encode(), uplink),
        pdu -> station.host().receive(new Unsent((Uplink) pdu)));
  }

  /** Tells {@code observer} of all that happens from now on, after any earlier observers. */
  public void observe(NetworkObserver observer) {
    agenda.run(() -> observers.add(observer));
  }

  /**
   * Takes a request or a response of the user's: a signal of {@code tetra.call}, or one of a
   * service's primitives.
   *
   * @throws IllegalArgumentException if it holds more than its PDU can
   */
  public void request(Message primitive) {
    agenda.run(
        () -> {
          stepped = false;
          if (station.app().takes(primitive)) {
            station.app().deliver(primitive);
          }
          if (!stepped) {
            application.notPossible(primitive);
          }
        });
  }

  /**
   * Takes the bits of a {@code tetra.cmce.Downlink}, where the layers below do not say how it was
   * addressed. News of another call, if a group can get it, is then taken to be a group's.
   */
  public void receive(Bits bits) {
    receive(address, bits, pdu -> station.air().receive(new Unaddressed(pdu)));
  }

  /** Takes a PDU that was addressed to this terminal alone. */
  public void receiveAlone(Bits bits) {
    receive(address, bits, pdu -> station.air().deliver((Message) pdu));
  }

  /** Takes a PDU that was addressed to one of its groups. */
  public void receiveInGroup(Bits bits) {
    receiveInGroup(0, bits);
  }

  /** The same, where the layers below say which group it was. Observers are told. */
  public void receiveInGroup(int group, Bits bits) {
    receive(group, bits, pdu -> station.air().deliverToGroup((Message) pdu));
  }

  /**
   * Says that the link has given up on a PDU that this terminal sent. It may still have arrived.
   */
  public void transferFailed(Bits sent) {
    agenda.run(
        () ->
            Drops.decode(sent, Uplink::decode, this::drop)
                .ifPresent(pdu -> station.air().transferFailed((Message) pdu)));
  }

  /** Says that the radio link is broken, as during a change of cell. */
  public void linkBroken() {
    agenda.run(() -> station.mle().receive(new BreakIndication()));
  }

  /** Says that the link is back. The terminal asks the SwMI to restore its call. */
  public void linkResumed() {
    agenda.run(() -> station.mle().receive(new ResumeIndication()));
  }

  /** Says that the link is back, but that the call is lost. */
  public void linkReopened() {
    agenda.run(() -> station.mle().receive(new ReopenIndication()));
  }

  /** Returns whether the terminal transmits speech, whether or not its user knows. */
  public boolean microphoneOpen() {
    return station.calls().microphoneOpen()
        || station.offers().values().stream().anyMatch(StationOffer::microphoneOpen);
  }

  /** Returns how many calls, offers and requests are under way. */
  public int instances() {
    long busy =
        Stream.of(
                station.calls(),
                station.dlRequests(),
                station.alRequests(),
                station.leRequests(),
                station.cadRequests())
            .filter(machine -> !machine.state().name().equals("IDLE"))
            .count();
    return (int) busy + station.offers().size() + station.heldCalls().size();
  }

  private void receive(int addressee, Bits bits, Consumer<Downlink> taker) {
    agenda.run(
        () -> {
          observers.tell(observer -> observer.downlink(addressee, bits));
          Drops.decode(bits, Downlink::decode, this::drop).ifPresent(taker);
        });
  }

  private void send(Bits bits, Consumer<Bits> uplink) {
    observers.tell(observer -> observer.uplink(address, bits));
    uplink.accept(bits);
  }

  private void drop(String reason) {
    observers.tell(observer -> observer.dropped(reason));
    application.dropped(reason);
  }

  private static final class HostedStation extends Station {
    private final Application application;

    HostedStation(Clock clock, OptionalInt user, Application application) {
      super(clock, true, user);
      this.application = application;
    }

    @Override
    protected Optional<SsHeader> headerOf(SsPdu content) {
      return SsBits.headerOf(content);
    }

    @Override
    protected boolean allowsListening() {
      return application.allowsListening();
    }

    @Override
    protected boolean takesDirectCalls() {
      return application.takesDirectCalls();
    }
  }
}
