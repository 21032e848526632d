package dev.tetragen.reference;

import static dev.tetragen.reference.Cast.AWAY;
import static dev.tetragen.reference.Cast.FRIEND;
import static dev.tetragen.reference.Cast.OFFICER;
import static dev.tetragen.reference.Cast.RIVAL;
import static dev.tetragen.reference.Cast.SPEECH;
import static dev.tetragen.reference.Cast.SUBJECT;
import static dev.tetragen.reference.Cast.TEAM;
import static dev.tetragen.reference.Cast.dial;
import static dev.tetragen.reference.Cast.local;
import static dev.tetragen.reference.Monitoring.activation;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.runtime.Bits;
import dev.tetragen.runtime.Message;
import dev.tetragen.runtime.machine.VirtualClock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tetra.al.primitives.Invoke1Request;
import tetra.call.ClearedIndication;
import tetra.call.HangUpRequest;
import tetra.call.SetupIndication;
import tetra.call.SetupRequest;
import tetra.cmce.CallPriority;
import tetra.cmce.CallTimeout;
import tetra.cmce.DisconnectCause;
import tetra.dl.primitives.ActivateAckIndication;
import tetra.dl.primitives.InformIndication;
import tetra.requests.RefusedIndication;

/** What happens at the end of a table or a queue. */
class LimitsTest {
  private static final ClearedIndication CONGESTED =
      new ClearedIndication(DisconnectCause.CONGESTION);

  private final World world = new World();

  private static SetupRequest emergency(int called) {
    return new SetupRequest(local(called), SPEECH, CallPriority.EMERGENCY);
  }

  private static Bits bitsOf(Message request) {
    List<Bits> sent = new ArrayList<>();
    new Terminal(new VirtualClock(), sent::add, shown -> {}).request(request);
    return sent.get(0);
  }

  @Test
  void oneTerminalHoldsAtMostEightCallsAndAPreEmptiveOne() {
    Bits setup = bitsOf(dial(FRIEND, SPEECH));
    Bits urgent = bitsOf(emergency(FRIEND));
    world.lost = parcel -> parcel.user() == RIVAL || parcel.user() == FRIEND;

    for (int repeat = 0; repeat < 100; repeat++) {
      world.home.fromTerminal(RIVAL, setup);
    }
    assertThat(world.home.instances()).isEqualTo(8);
    for (int repeat = 0; repeat < 100; repeat++) {
      world.home.fromTerminal(RIVAL, urgent);
    }
    assertThat(world.home.instances()).isEqualTo(9);

    world.officer.does(emergency(SUBJECT));
    world.subject.saw(SetupIndication.class);
  }

  @Test
  void theLastIdentifiersAreForPreEmptiveCalls() {
    Site site = new Site(300, 127);
    for (int caller = 1; caller <= 128; caller++) {
      assertThat(site.does(caller, dial(150 + caller, SPEECH))).isEmpty();
    }

    assertThat(site.does(140, dial(290, SPEECH))).containsExactly(CONGESTED);
    assertThat(site.does(140, emergency(290))).isEmpty();
    assertThat(site.does(141, emergency(291))).containsExactly(CONGESTED);
  }

  @Test
  void identifiersGoRoundThoseThatAreInUse() {
    Site site = new Site(20, 3000);
    List<Integer> given = new ArrayList<>();
    for (int call = 1; call <= 9; call++) {
      site.does(call, dial(10 + call, SPEECH));
      given.add(((SetupIndication) site.shown.get(10 + call).get(0)).callIdentifier());
      if (!List.of(1, 3, 4).contains(call)) {
        site.does(call, new HangUpRequest());
      }
    }

    assertThat(given).containsExactly(1, 2, 3, 4, 5, 2, 5, 2, 5);
  }

  @Test
  void requestsThatWouldWaitInTooLongAQueueAreRefused() {
    world.allow(OFFICER, SUBJECT, Right.MONITOR);
    world.move(SUBJECT, AWAY);
    Bits request = bitsOf(activation(SUBJECT, SPEECH));

    for (int repeat = 0; repeat < 100; repeat++) {
      world.home.fromTerminal(OFFICER, request);
    }
    world.settle();

    List<Message> answers = world.officer.shown();
    assertThat(answers).hasSize(100);
    assertThat(answers).filteredOn(ActivateAckIndication.class::isInstance).hasSize(17);
    assertThat(answers).filteredOn(RefusedIndication.class::isInstance).hasSize(83);
    world.assertAtRest();
  }

  @Test
  void aFullQueueDoesNotKeepAnActivationFromBeingWithdrawn() {
    world.allow(OFFICER, SUBJECT, Right.MONITOR);
    world.move(SUBJECT, AWAY);
    world.lost = parcel -> parcel.user() == 0;
    for (int repeat = 0; repeat < 100; repeat++) {
      world.officer.does(activation(SUBJECT, SPEECH));
    }

    world.forbid(OFFICER, SUBJECT, Right.MONITOR);
    world.lost = parcel -> false;
    world.pass(Duration.ofSeconds(3));

    assertThat(world.store.monitored()).isEmpty();
  }

  @Test
  void aCallLastsAsLongAsTheSwmiAllows() {
    World patient = new World(builder -> builder.longestCall(CallTimeout.INFINITE));
    for (World each : List.of(world, patient)) {
      each.connect(each.subject, each.friend);
      each.clock.advance(Duration.ofDays(1));
      each.settle();
    }

    assertThat(world.subject.isHeard()).isFalse();
    assertThat(patient.subject.isHeard()).isTrue();
    patient.friend.does(new HangUpRequest());
    patient.assertAtRest();
  }

  @Test
  void anAmbienceListeningCallEndsWhateverTheLimit() {
    World patient = new World(builder -> builder.longestCall(CallTimeout.INFINITE));
    patient.allow(OFFICER, SUBJECT, Right.LISTEN);
    patient.officer.does(new Invoke1Request(local(SUBJECT)));
    patient.pass(Duration.ofSeconds(299));
    assertThat(patient.subject.isHeard()).isTrue();

    patient.pass(Duration.ofSeconds(2));

    patient.assertAtRest();
  }

  @Test
  void aThousandUsersMayMonitorOne() {
    Site site = new Site(1002, 1);

    List<Boolean> granted =
        IntStream.rangeClosed(1, 1001)
            .mapToObj(
                user ->
                    ((ActivateAckIndication) site.does(user, activation(1002, SPEECH)).get(0))
                        .successful())
            .toList();

    assertThat(granted.indexOf(false)).isEqualTo(1000);
  }

  @Test
  void aCallIsOfferedForTheSakeOfAtMost64Members() {
    Site site = new Site(70, 1);
    List<Integer> members = IntStream.rangeClosed(2, 70).boxed().toList();
    site.directory.addGroup(TEAM, Cast.HOME, members);
    members.forEach(member -> site.does(1, activation(member, Cast.GROUP)));

    site.does(2, dial(TEAM, Cast.GROUP));

    assertThat(site.shown.get(1)).filteredOn(InformIndication.class::isInstance).hasSize(64);
    assertThat(site.dropped).hasSize(5).containsOnly("user 1, call 1: no room for offer");
  }

  @Test
  void aTerminalKeeps1024OffersAndAsManyHeldCalls() {
    Site site = new Site(2052, 1);
    List<Integer> callers = IntStream.rangeClosed(2, 1026).boxed().toList();
    callers.forEach(caller -> site.does(1, activation(caller, SPEECH)));

    callers.forEach(caller -> site.does(caller, dial(caller + 1025, SPEECH)));
    assertThat(site.terminal(1).instances()).isEqualTo(1024);

    callers.forEach(caller -> site.does(caller, new HangUpRequest()));
    callers.forEach(caller -> site.does(1, Restricting.restrict(caller, Restricting.callsOut(1))));
    callers.forEach(caller -> site.does(caller, dial(caller + 1025, SPEECH)));
    assertThat(site.terminal(1).instances()).isEqualTo(1024);
  }
}
