package dev.tetragen.models.call;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.runtime.Bits;
import dev.tetragen.runtime.Encodable;
import dev.tetragen.runtime.Message;
import dev.tetragen.runtime.machine.Port;
import dev.tetragen.runtime.machine.VirtualClock;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tetra.al.Invoke1Result;
import tetra.al.Invoke2Result;
import tetra.cad.behaviour.Restriction;
import tetra.call.SetupRequest;
import tetra.cmce.CallPriority;
import tetra.cmce.Downlink;
import tetra.cmce.Uplink;
import tetra.combined.GroupCall;
import tetra.combined.IndividualCall;
import tetra.combined.TerminalCalls;
import tetra.le.Settings;
import tetra.requests.Access;
import tetra.ss.Address;
import tetra.ss.BasicServiceInformation;
import tetra.ss.CircuitModeType;
import tetra.ss.CommunicationType;
import tetra.ss.SpeechService;

/** Three terminals and one call at the SwMI. Only bits pass between them. */
final class Cell {
  static final int TEAM = 500;
  static final BasicServiceInformation SPEECH = speech(CommunicationType.POINT_TO_POINT);
  static final BasicServiceInformation GROUP = speech(CommunicationType.POINT_TO_MULTIPOINT);
  private static final Map<Integer, Integer> SEATS = Map.of(0, 100, 1, 101, 2, 102);
  private static final Pattern DETAIL =
      Pattern.compile("(?:transmissionGrant|disconnectCause)=(\\w+)");

  final VirtualClock clock = new VirtualClock();
  final Radio ann = new Radio(this, "ann", 0);
  final Radio bob = new Radio(this, "bob", 1);
  final Radio cy = new Radio(this, "cy", 2);
  final List<Radio> radios = List.of(ann, bob, cy);
  boolean channelFree = true;
  boolean membersMayEnd;
  int copies = 1;
  Predicate<String> lost = line -> false;
  private final Port manager;
  private final IntFunction<Port> seats;
  private final Deque<Runnable> underWay = new ArrayDeque<>();
  private final List<String> flow = new ArrayList<>();

  private Cell(boolean group) {
    if (group) {
      GroupCall call = new Group();
      call.onPartyBroadcast((pdu, peers) -> toGroup(pdu));
      seats = call::party;
      manager = call.manager();
    } else {
      IndividualCall call = new Individual();
      seats = call::party;
      manager = call.manager();
    }
    for (Radio radio : radios) {
      Port air = radio.machine.air();
      seats
          .apply(radio.seat)
          .onOutput(pdu -> carry(">" + radio.name, pdu, Downlink::decode, air::deliver));
    }
  }

  static Cell forIndividualCall() {
    return new Cell(false);
  }

  static Cell forGroupCall() {
    return new Cell(true);
  }

  static BasicServiceInformation speech(CommunicationType type) {
    return BasicServiceInformation.builder()
        .circuitModeType(CircuitModeType.SPEECH)
        .encrypted(false)
        .communicationType(type)
        .speechService(SpeechService.TETRA_CODEC)
        .build();
  }

  static SetupRequest.Builder call(int called, BasicServiceInformation service) {
    return SetupRequest.builder()
        .calledParty(new Address.Local(called))
        .basicService(service)
        .callPriority(CallPriority.PRIORITY1);
  }

  void order(Message order) {
    manager.deliver(order);
    settle();
  }

  void fromRadio(Radio radio, Message pdu) {
    carry(radio.name + ">", pdu, Uplink::decode, seats.apply(radio.seat)::deliver);
  }

  void settle() {
    while (!underWay.isEmpty()) {
      underWay.remove().run();
    }
  }

  void pass(int seconds) {
    for (int second = 0; second < seconds; second++) {
      clock.advance(Duration.ofSeconds(1));
      settle();
    }
  }

  /** Returns the PDUs that have arrived since the last look, each as its way and its name. */
  List<String> flow() {
    List<String> all = List.copyOf(flow);
    flow.clear();
    return all;
  }

  void assertFlow(String... lines) {
    assertThat(flow()).containsExactly(lines);
  }

  void assertHeard(Radio... talkers) {
    assertThat(radios.stream().filter(radio -> radio.machine.microphoneOpen()))
        .containsExactly(talkers);
  }

  void assertAtRest() {
    assertThat(radios).allMatch(radio -> radio.state() == TerminalCalls.State.IDLE);
    assertThat(clock.waiting()).as("timers").isZero();
  }

  private void toGroup(Message pdu) {
    carry(
        ">group",
        pdu,
        Downlink::decode,
        arrived -> radios.forEach(radio -> radio.machine.air().deliverToGroup(arrived)));
  }

  private void carry(String way, Message pdu, Function<Bits, ?> decoder, Consumer<Message> end) {
    Bits bits = ((Encodable) pdu).encode();
    String line = way + " " + describe(pdu);
    for (int copy = 0; copy < (way.startsWith(">") ? copies : 1); copy++) {
      underWay.add(
          () -> {
            if (!lost.test(line)) {
              flow.add(line);
              end.accept((Message) decoder.apply(bits));
            }
          });
    }
  }

  /** Returns the PDU's name, with its grant or its cause. */
  private static String describe(Message pdu) {
    Matcher detail = DETAIL.matcher(pdu.toString());
    return pdu.getClass().getSimpleName() + (detail.find() ? " " + detail.group(1) : "");
  }

  private final class Individual extends IndividualCall {
    Individual() {
      super(clock, true, true, Map.of(0, 100), 41);
    }

    @Override
    protected int identifierForCalled(int callers) {
      return callers + 1000;
    }

    @Override
    protected boolean hasChannel() {
      return channelFree;
    }

    @Override
    protected boolean queuesDemands() {
      return true;
    }

    @Override
    protected boolean reachable(Address calledParty, BasicServiceInformation basicService) {
      return calledParty.equals(new Address.Local(101));
    }

    @Override
    protected Optional<Restriction> restrictionOn(
        int called, BasicServiceInformation basicService, int area) {
      return Optional.empty();
    }

    @Override
    protected Invoke1Result mayListen(Address affectedUser) {
      return Invoke1Result.ACCEPTED;
    }

    @Override
    protected Invoke2Result mayInclude(Address listener) {
      return Invoke2Result.USER_NOT_AUTHORIZED;
    }

    @Override
    protected boolean outranks(CallPriority incoming, CallPriority listening) {
      return false;
    }
  }

  private final class Group extends GroupCall {
    Group() {
      super(clock, true, true, SEATS, 8);
    }

    @Override
    protected boolean queuesDemands() {
      return true;
    }

    @Override
    protected boolean hasChannel() {
      return channelFree;
    }

    @Override
    protected boolean mayEndCall(int member) {
      return membersMayEnd;
    }

    @Override
    protected boolean reachable(Address calledParty, BasicServiceInformation basicService) {
      return true;
    }

    @Override
    protected Optional<Restriction> restrictionOn(
        int called, BasicServiceInformation basicService, int area) {
      return Optional.empty();
    }

    @Override
    protected Access mayOverhear(int listener, Address affectedUser) {
      return Access.DENIED;
    }

    @Override
    protected boolean allocateChannel() {
      return true;
    }

    @Override
    protected Optional<Settings> definitionOf(int group) {
      return Optional.empty();
    }
  }
}
