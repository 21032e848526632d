package dev.tetragen.reference;

import dev.tetragen.runtime.Bits;
import dev.tetragen.runtime.DecodeException;
import dev.tetragen.runtime.Encodable;
import dev.tetragen.runtime.Message;
import dev.tetragen.runtime.machine.Clock;
import dev.tetragen.runtime.machine.Port;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import tetra.al.behaviour.AlInterrogator;
import tetra.al.behaviour.AlMonitoringMs;
import tetra.cad.Cancel;
import tetra.cad.Request;
import tetra.cad.behaviour.CadAuthorizedUser;
import tetra.cad.behaviour.CadDispatcher;
import tetra.call.BreakIndication;
import tetra.call.ReopenIndication;
import tetra.call.ResumeIndication;
import tetra.cmce.DConnect;
import tetra.cmce.DFacility;
import tetra.cmce.DInfo;
import tetra.cmce.DRelease;
import tetra.cmce.DTxCeased;
import tetra.cmce.DTxContinue;
import tetra.cmce.DTxGranted;
import tetra.cmce.DTxInterrupt;
import tetra.cmce.DTxWait;
import tetra.cmce.Downlink;
import tetra.cmce.Uplink;
import tetra.combined.TerminalCalls;
import tetra.dl.behaviour.DlAuthorizedUser;
import tetra.facility.SsPdu;
import tetra.le.behaviour.LeAuthorizedUser;
import tetra.ss.SsType;

/**
 * A terminal with call control and every role of the four services. Which roles its user may take
 * is for the SwMI to say. See the package for the rule on threads.
 */
public final class Terminal {
  private final Agenda agenda;
  private final OptionalInt user;
  private final Consumer<Bits> uplink;
  private final Application application;
  private final MachineSlot<TerminalCalls.State, TerminalCalls> calls;
  private final Map<SsType, MachineSlot<?, ?>> requesters = new LinkedHashMap<>();
  private final Instances<Integer, AlMonitoringMs.State, AlMonitoringMs> offers;
  private final Instances<Integer, CadDispatcher.State, CadDispatcher> heldCalls;

  /** Makes an idle terminal, which hands each {@code tetra.cmce.Uplink} to {@code uplink}. */
  public Terminal(Clock clock, Consumer<Bits> uplink, Application application) {
    this(clock, OptionalInt.empty(), uplink, application);
  }

  /** The same, for a terminal that knows its user's SSI, and so its own turns and group calls. */
  public Terminal(Clock clock, int user, Consumer<Bits> uplink, Application application) {
    this(clock, OptionalInt.of(user), uplink, application);
  }

  private Terminal(Clock clock, OptionalInt user, Consumer<Bits> uplink, Application application) {
    this.user = user;
    this.agenda = new Agenda(clock);
    this.uplink = uplink;
    this.application = application;
    offers = new Instances<>(agenda, AlMonitoringMs.State.IDLE);
    heldCalls = new Instances<>(agenda, CadDispatcher.State.IDLE);
    calls = new MachineSlot<>(this::newCalls, TerminalCalls::app, TerminalCalls::air, this::wire);
    requesters.put(
        SsType.DISCREET_LISTENING,
        new MachineSlot<DlAuthorizedUser.State, DlAuthorizedUser>(
            () -> new DlAuthorizedUser(agenda, true) {},
            DlAuthorizedUser::app,
            DlAuthorizedUser::air,
            this::wire));
    requesters.put(
        SsType.AMBIENCE_LISTENING,
        new MachineSlot<AlInterrogator.State, AlInterrogator>(
            () -> new AlInterrogator(agenda, true) {},
            AlInterrogator::app,
            AlInterrogator::air,
            this::wire));
    requesters.put(
        SsType.LATE_ENTRY,
        new MachineSlot<LeAuthorizedUser.State, LeAuthorizedUser>(
            () -> new LeAuthorizedUser(agenda, true) {},
            LeAuthorizedUser::app,
            LeAuthorizedUser::air,
            this::wire));
    requesters.put(
        SsType.CALL_AUTHORIZED_BY_DISPATCHER,
        new MachineSlot<CadAuthorizedUser.State, CadAuthorizedUser>(
            () -> new CadAuthorizedUser(agenda, true) {},
            CadAuthorizedUser::app,
            CadAuthorizedUser::air,
            this::wire));
  }

  /** Tells {@code observer} of all that happens from now on, after any earlier observers. */
  public void observe(NetworkObserver observer) {
    agenda.run(() -> agenda.observers().add(observer));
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
          long before = steps();
          // Each machine tests for itself whether a request is about its call.
          Stream.of(
                  slots().map(MachineSlot::app),
                  offers.all().stream().<Port>map(AlMonitoringMs::app),
                  heldCalls.all().stream().<Port>map(CadDispatcher::app))
              .flatMap(Function.identity())
              .filter(port -> port.takes(primitive))
              .forEach(port -> port.deliver(primitive));
          if (steps() == before) {
            application.notPossible(primitive);
          }
        });
  }

  /**
   * Takes the bits of a {@code tetra.cmce.Downlink}, where the layers below do not say how it was
   * addressed. News of another call, if a group can get it, is then taken to be a group's.
   */
  public void receive(Bits bits) {
    receive(user.orElse(0), bits, this::mayBeForGroup);
  }

  /** Takes a PDU that was addressed to this terminal alone. */
  public void receiveAlone(Bits bits) {
    receive(user.orElse(0), bits, pdu -> false);
  }

  /** Takes a PDU that was addressed to one of its groups. */
  public void receiveInGroup(Bits bits) {
    receiveInGroup(0, bits);
  }

  /** The same, where the layers below say which group it was. Observers are told. */
  public void receiveInGroup(int group, Bits bits) {
    receive(group, bits, pdu -> true);
  }

  /**
   * Says that the link has given up on a PDU that this terminal sent. It may still have arrived.
   */
  public void transferFailed(Bits sent) {
    agenda.run(
        () -> {
          Uplink pdu = decode(sent, Uplink::decode).orElse(null);
          if (pdu instanceof Message message) {
            Optional<Integer> reference = CallPdus.referenceIn(CallPdus.contentOf(pdu));
            if (reference.isPresent()) {
              offers.find(reference.get()).ifPresent(offer -> offer.air().transferFailed(message));
            } else {
              calls.air().transferFailed(message);
            }
          }
        });
  }

  /** Says that the radio link is broken, as during a change of cell. */
  public void linkBroken() {
    agenda.run(() -> calls.machine().mle().receive(new BreakIndication()));
  }

  /** Says that the link is back. The terminal asks the SwMI to restore its call. */
  public void linkResumed() {
    agenda.run(() -> calls.machine().mle().receive(new ResumeIndication()));
  }

  /** Says that the link is back, but that the call is lost. */
  public void linkReopened() {
    agenda.run(() -> calls.machine().mle().receive(new ReopenIndication()));
  }

  private <T> Optional<T> decode(Bits bits, Function<Bits, T> decoder) {
    try {
      return Optional.of(decoder.apply(bits));
    } catch (DecodeException malformed) {
      drop(String.valueOf(malformed.getMessage()));
      return Optional.empty();
    }
  }

  private boolean mayBeForGroup(Downlink pdu) {
    int call = calls.machine().call();
    if (legs().of(pdu).isPresent()) {
      return false;
    } else if (pdu instanceof DInfo info) {
      // An empty D-INFO asks one terminal whether it is in the call.
      DInfo empty =
          DInfo.builder()
              .callIdentifier(info.callIdentifier())
              .resetCallTimeout(false)
              .pollRequest(false)
              .build();
      return info.callIdentifier() != call && !info.equals(empty);
    } else if (pdu instanceof DTxGranted turn) {
      return turn.callIdentifier() != call;
    } else if (pdu instanceof DTxInterrupt interrupt) {
      return interrupt.callIdentifier() != call;
    }
    return pdu instanceof DTxCeased || pdu instanceof DTxWait || pdu instanceof DTxContinue;
  }

  private void receive(int address, Bits bits, Predicate<Downlink> toGroup) {
    agenda.run(
        () -> {
          agenda.observers().tell(observer -> observer.downlink(address, bits));
          Downlink pdu = decode(bits, Downlink::decode).orElse(null);
          if (pdu instanceof DFacility facility) {
            facility.ssPdus().forEach(content -> agenda.run(() -> take(content)));
          } else if (pdu != null) {
            takeInCall(pdu, toGroup.test(pdu));
          }
        });
  }

  /** Returns whether the terminal transmits speech, whether or not its user knows. */
  public boolean microphoneOpen() {
    return calls.machine().microphoneOpen()
        || offers.all().stream().anyMatch(AlMonitoringMs::microphoneOpen);
  }

  /** Returns how many calls, offers and requests are under way. */
  public int instances() {
    return (int) slots().filter(MachineSlot::isBusy).count() + offers.size() + heldCalls.size();
  }

  private Stream<MachineSlot<?, ?>> slots() {
    return Stream.concat(Stream.of(calls), requesters.values().stream());
  }

  private Legs legs() {
    return new Legs(offers.all(), calls.machine());
  }

  private long steps() {
    return slots().mapToLong(MachineSlot::steps).sum() + offers.steps() + heldCalls.steps();
  }

  private void takeInCall(Downlink pdu, boolean toGroup) {
    List<SsPdu> content = CallPdus.contentOf(pdu);
    content.stream().filter(SsPdu.Unknown.class::isInstance).forEach(this::refuse);
    Port port =
        CallPdus.referenceIn(content)
            .filter(reference -> pdu instanceof DConnect || pdu instanceof DRelease)
            .<Port>map(reference -> offer(reference).air())
            .or(() -> legs().of(pdu).map(AlMonitoringMs::air))
            .orElseGet(calls::air);
    if (pdu instanceof Message message && port.takes(message)) {
      if (toGroup) {
        port.deliverToGroup(message);
      } else {
        port.deliver(message);
      }
    } else {
      drop(pdu.getClass().getSimpleName() + " is not supported");
    }
  }

  /** News of a speech item comes in the call to the monitoring point. */
  private void take(SsPdu content) {
    DFacility facility = CallPdus.downlink(content);
    Encodable pdu = CallPdus.valueOf(content);
    Optional<Integer> reference = CallPdus.referenceIn(facility.ssPdus());
    if (reference.isPresent()) {
      offer(reference.get()).air().receive(facility);
    } else if (pdu instanceof Request request) {
      heldCall(request.callIdentifier()).air().receive(facility);
    } else if (pdu instanceof Cancel cancel) {
      heldCall(cancel.callIdentifier()).air().receive(facility);
    } else {
      long before = steps();
      SsHeader.of(content)
          .map(header -> requesters.get(SsType.of(header.ssType())))
          .ifPresent(requester -> requester.air().deliver(facility));
      if (steps() == before) {
        refuse(content);
      }
    }
  }

  private void refuse(SsPdu content) {
    SsHeader.notSupported(content).map(CallPdus::uplink).ifPresent(this::send);
  }

  private AlMonitoringMs offer(int reference) {
    return offers.get(
        reference,
        () -> {
          AlMonitoringMs machine = new AlMonitoringMs(agenda, true) {};
          wire(machine.app(), machine.air());
          return machine;
        });
  }

  private CadDispatcher heldCall(int identifier) {
    return heldCalls.get(
        identifier,
        () -> {
          CadDispatcher machine = new CadDispatcher(agenda, true) {};
          wire(machine.app(), machine.air());
          return machine;
        });
  }

  private TerminalCalls newCalls() {
    TerminalCalls machine =
        new TerminalCalls(agenda, true, true, user) {
          @Override
          protected boolean takesDirectCalls() {
            return application.takesDirectCalls();
          }

          @Override
          protected boolean allowsListening() {
            return application.allowsListening();
          }
        };
    agenda.listen(machine.agent(), application::note);
    agenda.listen(machine.status(), application::status);
    return machine;
  }

  private void wire(Port app, Port air) {
    agenda.listen(app, application::show);
    agenda.listen(air, pdu -> send((Uplink) pdu));
  }

  private void send(Uplink pdu) {
    Bits bits = pdu.encode();
    agenda.observers().tell(observer -> observer.uplink(user.orElse(0), bits));
    uplink.accept(bits);
  }

  private void drop(String reason) {
    agenda.observers().tell(observer -> observer.dropped(reason));
    application.dropped(reason);
  }
}
