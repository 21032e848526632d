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
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import tetra.al.behaviour.AlInterrogator;
import tetra.cad.Cancel;
import tetra.cad.Request;
import tetra.cad.behaviour.CadAuthorizedUser;
import tetra.cad.behaviour.CadDispatcher;
import tetra.cmce.DConnect;
import tetra.cmce.DFacility;
import tetra.cmce.DRelease;
import tetra.cmce.Downlink;
import tetra.cmce.Uplink;
import tetra.combined.TerminalCalls;
import tetra.dl.behaviour.DlAuthorizedUser;
import tetra.dl.behaviour.MonitoringMs;
import tetra.facility.SsPdu;
import tetra.le.behaviour.LeAuthorizedUser;
import tetra.ss.SsType;

/**
 * A terminal with call control and every role of the four services. Which roles its user may take
 * is for the SwMI to say. See the package for the rule on threads.
 */
public final class Terminal {
  private final Agenda agenda;
  private final Consumer<Bits> uplink;
  private final Application application;
  private final Slot<TerminalCalls.State, TerminalCalls> calls;
  private final Map<SsType, Slot<?, ?>> requesters = new LinkedHashMap<>();
  private final Instances<Integer, MonitoringMs.State, MonitoringMs> offers;
  private final Instances<Integer, CadDispatcher.State, CadDispatcher> heldCalls;

  /** Makes an idle terminal, which hands each {@code tetra.cmce.Uplink} to {@code uplink}. */
  public Terminal(Clock clock, Consumer<Bits> uplink, Application application) {
    this.agenda = new Agenda(clock);
    this.uplink = uplink;
    this.application = application;
    offers = new Instances<>(agenda, MonitoringMs.State.IDLE);
    heldCalls = new Instances<>(agenda, CadDispatcher.State.IDLE);
    calls = new Slot<>(this::newCalls, TerminalCalls::app, TerminalCalls::air, this::wire);
    requesters.put(
        SsType.DISCREET_LISTENING,
        new Slot<DlAuthorizedUser.State, DlAuthorizedUser>(
            () -> new DlAuthorizedUser(agenda, true) {},
            DlAuthorizedUser::app,
            DlAuthorizedUser::air,
            this::wire));
    requesters.put(
        SsType.AMBIENCE_LISTENING,
        new Slot<AlInterrogator.State, AlInterrogator>(
            () -> new AlInterrogator(agenda, true) {},
            AlInterrogator::app,
            AlInterrogator::air,
            this::wire));
    requesters.put(
        SsType.LATE_ENTRY,
        new Slot<LeAuthorizedUser.State, LeAuthorizedUser>(
            () -> new LeAuthorizedUser(agenda, true) {},
            LeAuthorizedUser::app,
            LeAuthorizedUser::air,
            this::wire));
    requesters.put(
        SsType.CALL_AUTHORIZED_BY_DISPATCHER,
        new Slot<CadAuthorizedUser.State, CadAuthorizedUser>(
            () -> new CadAuthorizedUser(agenda, true) {},
            CadAuthorizedUser::app,
            CadAuthorizedUser::air,
            this::wire));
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
                  slots().map(Slot::app),
                  offers.all().stream().<Port>map(MonitoringMs::app),
                  heldCalls.all().stream().<Port>map(CadDispatcher::app))
              .flatMap(Function.identity())
              .filter(port -> port.takes(primitive))
              .forEach(port -> port.deliver(primitive));
          if (steps() == before) {
            application.notPossible(primitive);
          }
        });
  }

  /** Takes the bits of a {@code tetra.cmce.Downlink}. */
  public void receive(Bits bits) {
    agenda.run(
        () -> {
          Downlink pdu;
          try {
            pdu = Downlink.decode(bits);
          } catch (DecodeException malformed) {
            application.dropped(String.valueOf(malformed.getMessage()));
            return;
          }
          if (pdu instanceof DFacility facility) {
            facility.ssPdus().forEach(content -> agenda.run(() -> take(content)));
          } else {
            takeInCall(pdu);
          }
        });
  }

  /** Returns whether the terminal transmits speech, whether or not its user knows. */
  public boolean microphoneOpen() {
    return calls.machine().microphoneOpen()
        || offers.all().stream().anyMatch(offer -> offer.state() == MonitoringMs.State.SPEAKING);
  }

  /** Returns how many calls, offers and requests are under way. */
  public int instances() {
    return (int) slots().filter(Slot::isBusy).count() + offers.size() + heldCalls.size();
  }

  private Stream<Slot<?, ?>> slots() {
    return Stream.concat(Stream.of(calls), requesters.values().stream());
  }

  private long steps() {
    return slots().mapToLong(Slot::steps).sum() + offers.steps() + heldCalls.steps();
  }

  private void takeInCall(Downlink pdu) {
    List<SsPdu> content = Carriers.contentOf(pdu);
    content.stream().filter(SsPdu.Unknown.class::isInstance).forEach(this::refuse);
    Port port =
        Carriers.referenceIn(content)
            .filter(reference -> pdu instanceof DConnect || pdu instanceof DRelease)
            .<Port>map(reference -> offer(reference).air())
            .orElseGet(calls::air);
    if (pdu instanceof Message message && port.takes(message)) {
      port.deliver(message);
    } else {
      application.dropped(pdu.getClass().getSimpleName() + " is not supported");
    }
  }

  private void take(SsPdu content) {
    DFacility facility = Carriers.downlink(content);
    Encodable pdu = Carriers.valueOf(content);
    Optional<Integer> reference = Carriers.referenceIn(facility.ssPdus());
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
    SsHeader.notSupported(content).map(Carriers::uplink).ifPresent(this::send);
  }

  private MonitoringMs offer(int reference) {
    return offers.get(
        reference,
        () -> {
          MonitoringMs machine = new MonitoringMs(agenda, true) {};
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
        new TerminalCalls(agenda, true, true) {
          @Override
          protected boolean allowsListening() {
            return application.allowsListening();
          }
        };
    agenda.listen(machine.agent(), application::note);
    return machine;
  }

  private void wire(Port app, Port air) {
    agenda.listen(app, application::show);
    agenda.listen(air, pdu -> send((Uplink) pdu));
  }

  private void send(Uplink pdu) {
    uplink.accept(pdu.encode());
  }
}
