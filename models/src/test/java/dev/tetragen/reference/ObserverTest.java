package dev.tetragen.reference;

import static dev.tetragen.reference.Cast.DEPUTY;
import static dev.tetragen.reference.Cast.FRIEND;
import static dev.tetragen.reference.Cast.GROUP;
import static dev.tetragen.reference.Cast.NAMES;
import static dev.tetragen.reference.Cast.NOBODY;
import static dev.tetragen.reference.Cast.OFFICER;
import static dev.tetragen.reference.Cast.SPEECH;
import static dev.tetragen.reference.Cast.SUBJECT;
import static dev.tetragen.reference.Cast.TEAM;
import static dev.tetragen.reference.Cast.dial;
import static dev.tetragen.reference.Cast.local;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tetragen.runtime.Bits;
import java.lang.reflect.Method;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import tetra.al.primitives.Invoke1Request;
import tetra.al.primitives.Invoke2Request;
import tetra.al.primitives.Invoke3Request;
import tetra.al.primitives.StopListeningRequest;
import tetra.call.AnswerRequest;
import tetra.call.HangUpRequest;
import tetra.dl.Delay;
import tetra.dl.IntrusionMode;
import tetra.dl.primitives.CallIntrusionRequest;
import tetra.dl.primitives.InformIndication;
import tetra.ss.Mni;
import tetra.ss.TxDemandPriority;

class ObserverTest {
  private final World world = new World();
  private final Notes home = new Notes();

  private static final class Notes implements NetworkObserver {
    final List<String> pdus = new ArrayList<>();
    final List<Transition> steps = new ArrayList<>();
    final List<String> drops = new ArrayList<>();
    final List<String> trail = new ArrayList<>();

    @Override
    public void uplink(int user, Bits pdu) {
      pdus.add(pdu.toString());
    }

    @Override
    public void downlink(int address, Bits pdu) {
      pdus.add(pdu.toString());
    }

    @Override
    public void betweenSwmis(Mni from, Mni to, Bits pdu) {
      pdus.add(pdu.toString());
    }

    @Override
    public void transition(Transition transition) {
      steps.add(transition);
    }

    @Override
    public void dropped(String reason) {
      drops.add(reason);
    }

    @Override
    public void listeningBegan(Listening listening) {
      trail.add("+" + words(listening));
    }

    @Override
    public void listeningEnded(Listening listening) {
      trail.add("-" + words(listening));
    }

    private static String words(Listening it) {
      return NAMES.get(it.listener()) + " " + it.right() + " " + NAMES.get(it.subject());
    }
  }

  ObserverTest() {
    world.home.observe(home);
  }

  @Test
  void seesEveryPduOfASwmiAndOfATerminal() {
    Notes terminal = new Notes();
    world.subject.terminal.observe(terminal);
    List<World.Parcel> all = new ArrayList<>();
    world.onTheWay(
        parcel -> {
          all.add(parcel);
          return parcel;
        });

    world.connect(world.stranger, world.subject);
    world.subject.does(new HangUpRequest());

    assertThat(all).anyMatch(parcel -> parcel.way().equals("away>home"));
    assertThat(home.pdus).containsExactlyInAnyOrderElementsOf(bitsOf(all, "home"));
    assertThat(terminal.pdus).containsExactlyInAnyOrderElementsOf(bitsOf(all, "subject"));
    assertThat(terminal.steps).anyMatch(step -> step.input() instanceof HangUpRequest);
  }

  private static List<String> bitsOf(List<World.Parcel> all, String party) {
    return all.stream()
        .filter(parcel -> parcel.way().contains(party))
        .map(parcel -> parcel.bits().toString())
        .toList();
  }

  @Test
  void theStepsOfACallFormAChainThroughItsTimeOut() {
    world.subject.does(dial(FRIEND, SPEECH));
    world.pass(Duration.ofMinutes(3));

    List<Transition> call =
        home.steps.stream().filter(step -> step.process().endsWith("IndividualCall")).toList();
    assertThat(call).hasSizeGreaterThan(2);
    assertThat(call).allMatch(step -> step.instance() == call.get(0).instance());
    String state = "IDLE";
    for (Transition step : call) {
      assertThat(step.from()).isEqualTo(state);
      state = step.to();
    }
    assertThat(state).isEqualTo("IDLE");
  }

  @Test
  void seesDrops() {
    Notes terminal = new Notes();
    world.subject.terminal.observe(terminal);

    world.home.fromTerminal(NOBODY, Bits.parse("1"));
    world.subject.terminal.receive(Bits.parse("1"));

    assertThat(home.drops).hasSize(1).isEqualTo(world.dropped);
    assertThat(terminal.drops).hasSize(1).isEqualTo(world.subject.dropped);
  }

  @Test
  void anOfferIsNoListeningButJoiningAndIntrudingAre() {
    world.allow(OFFICER, SUBJECT, Right.MONITOR, Right.INTRUDE, Right.FORCE_RELEASE);
    world.officer.does(Monitoring.activation(SUBJECT, SPEECH, Delay.NO_DELAY, true));
    world.connect(world.subject, world.friend);
    InformIndication offer = world.officer.saw(InformIndication.class);
    assertThat(home.trail).isEmpty();

    world.officer.does(Monitoring.join(offer));
    world.officer.does(
        new CallIntrusionRequest(
            offer.callReference(), offer.monitoringPoint(), IntrusionMode.ISOLATE_SILENTLY));
    world.friend.does(new HangUpRequest());

    assertThat(home.trail)
        .containsExactly(
            "+officer MONITOR subject",
            "-officer MONITOR subject",
            "+officer INTRUDE subject",
            "-officer INTRUDE subject");
  }

  @Test
  void aSecondListenerCountsFromTheirAnswerAndARefusedCallNotAtAll() {
    world.allow(OFFICER, SUBJECT, Right.LISTEN);
    world.allow(DEPUTY, SUBJECT, Right.LISTEN);
    world.subject.allowsListening = false;
    world.officer.does(new Invoke1Request(local(SUBJECT)));
    assertThat(home.trail).isEmpty();

    world.subject.allowsListening = true;
    world.officer.does(new Invoke1Request(local(SUBJECT)));
    world.officer.does(new Invoke2Request(local(DEPUTY)));
    assertThat(home.trail).containsExactly("+officer LISTEN subject");
    world.deputy.does(new AnswerRequest());
    world.forbid(OFFICER, SUBJECT, Right.LISTEN);

    assertThat(home.trail)
        .containsExactly(
            "+officer LISTEN subject",
            "+deputy LISTEN subject",
            "-officer LISTEN subject",
            "-deputy LISTEN subject");
  }

  @Test
  void aHiddenSpeechItemIsListening() {
    world.allow(OFFICER, SUBJECT, Right.LISTEN);
    world.officer.does(dial(TEAM, GROUP));
    world.officer.does(new Invoke3Request(local(SUBJECT), TxDemandPriority.LOW, false));
    assertThat(home.trail).containsExactly("+officer LISTEN subject");

    world.officer.does(new StopListeningRequest(local(SUBJECT)));

    assertThat(home.trail).containsExactly("+officer LISTEN subject", "-officer LISTEN subject");
  }

  @Test
  void anObserverThatThrowsCostsNoCall() {
    world.home.observe(
        new NetworkObserver() {
          @Override
          public void transition(Transition transition) {
            throw new IllegalStateException("the disk is full");
          }
        });

    assertThatThrownBy(() -> world.subject.does(dial(FRIEND, SPEECH)))
        .hasMessage("the disk is full");

    assertThat(world.home.instances()).isPositive();
    assertThat(home.pdus).hasSizeGreaterThan(1);
  }

  @Test
  void noMethodOfTheInfrastructureIsLostOnTheWay() {
    assertThat(Arrays.stream(ObservedInfrastructure.class.getMethods()).filter(Method::isDefault))
        .isEmpty();
  }
}
