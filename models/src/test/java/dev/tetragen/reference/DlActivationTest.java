package dev.tetragen.reference;

import static dev.tetragen.reference.Cast.AWAY;
import static dev.tetragen.reference.Cast.FRIEND;
import static dev.tetragen.reference.Cast.HOME;
import static dev.tetragen.reference.Cast.NOBODY;
import static dev.tetragen.reference.Cast.OFFICER;
import static dev.tetragen.reference.Cast.SPEECH;
import static dev.tetragen.reference.Cast.SUBJECT;
import static dev.tetragen.reference.Cast.local;
import static dev.tetragen.reference.Monitoring.activation;
import static dev.tetragen.reference.Monitoring.deactivation;
import static dev.tetragen.reference.Monitoring.join;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import tetra.call.HangUpRequest;
import tetra.dl.ActivationFailureCause;
import tetra.dl.Delay;
import tetra.dl.InterrogationFailureCause;
import tetra.dl.behaviour.Bridge;
import tetra.dl.behaviour.Presence;
import tetra.dl.primitives.ActivateAckIndication;
import tetra.dl.primitives.ActivateRequest;
import tetra.dl.primitives.InformIndication;
import tetra.dl.primitives.InterrogateAckIndication;
import tetra.dl.primitives.InterrogateRequest;
import tetra.dl.primitives.MonitorConfirm;
import tetra.isi.IsiProfileUpdate;
import tetra.isi.IsiProfileUpdateAck;
import tetra.requests.NoReplyIndication;
import tetra.requests.RefusedIndication;

/** Activation, interrogation and migration (EN 300 392-12-20, 5.4.4 to 5.4.6 and 5.6.12). */
class DlActivationTest {
  private final World world = new World();
  private final User officer = world.officer;

  DlActivationTest() {
    world.allow(OFFICER, SUBJECT, Right.MONITOR);
  }

  private ActivateAckIndication ask(ActivateRequest request) {
    officer.does(request);
    return officer.saw(ActivateAckIndication.class);
  }

  private boolean isActive() {
    officer.does(new InterrogateRequest(local(SUBJECT)));
    return officer.saw(InterrogateAckIndication.class).state().orElseThrow().speechCalls();
  }

  @Test
  void activatesInterrogatesAndDeactivates() {
    assertThat(isActive()).isFalse();
    world.assertFlow("officer>home UFacility:Interrogate", "home>officer DFacility:InterrogateAck");

    assertThat(ask(activation(SUBJECT, SPEECH)).successful()).isTrue();
    world.assertFlow("officer>home UFacility:Activate", "home>officer DFacility:ActivateAck");
    assertThat(isActive()).isTrue();
    assertThat(world.store.activationsOf(SUBJECT)).containsOnlyKeys(OFFICER);

    assertThat(ask(deactivation(SUBJECT)).state().orElseThrow().speechCalls()).isFalse();
    assertThat(isActive()).isFalse();
    assertThat(world.store.monitored()).isEmpty();
    world.assertAtRest();
  }

  @Test
  void eachRefusalHasItsCause() {
    world.allow(OFFICER, OFFICER, Right.MONITOR);

    assertThat(ask(activation(FRIEND, SPEECH)).failureCause())
        .contains(ActivationFailureCause.USER_NOT_AUTHORIZED);
    assertThat(ask(activation(NOBODY, SPEECH)).failureCause())
        .contains(ActivationFailureCause.UNKNOWN_IDENTITY);
    assertThat(ask(activation(OFFICER, SPEECH)).failureCause())
        .contains(ActivationFailureCause.NOT_AUTHORIZED_FOR_IDENTITY);
    assertThat(ask(activation(SUBJECT, SPEECH, Delay.NO_DELAY, true)).failureCause())
        .contains(ActivationFailureCause.NOT_AUTHORIZED_FOR_BASIC_SERVICE);
    officer.does(new InterrogateRequest(local(FRIEND)));
    assertThat(officer.saw(InterrogateAckIndication.class).failureCause())
        .contains(InterrogationFailureCause.USER_NOT_AUTHORIZED);
    assertThat(world.store.monitored()).isEmpty();
  }

  @Test
  void aMonitoringUserInAVisitedSwmiIsServedOverTheIsi() {
    world.move(OFFICER, AWAY);
    ask(activation(SUBJECT, SPEECH));
    world.connect(world.friend, world.subject);

    officer.does(join(officer.saw(InformIndication.class)));

    assertThat(world.flow())
        .containsSubsequence(
            "away>home IsiSs:Activate",
            "home>away IsiSs:Inform",
            "away>home IsiSetup:USetup:Monitor",
            "away>officer DConnect:Monitor");
    officer.saw(MonitorConfirm.class);
  }

  @Test
  void theProfileFollowsAUserWhoMigrates() {
    ask(activation(SUBJECT, SPEECH));
    world.lookAway();

    world.move(SUBJECT, AWAY);
    world.assertFlow("home>away IsiProfileUpdate", "away>home IsiProfileUpdateAck");

    world.connect(world.subject, world.stranger);
    InformIndication offer = officer.saw(InformIndication.class);
    assertThat(offer.monitoringPoint().mni()).isEqualTo(AWAY);
    officer.does(join(offer));
    assertThat(world.bridges.values()).containsExactly(new Bridge(Presence.HEARING, false));
  }

  @Test
  void theProfileAndItsAckNameTheMonitoringPointsBeforeAndAfter() {
    List<Integer> named = new ArrayList<>();
    world.medium =
        world.medium.andThen(
            parcel -> {
              Object pdu = parcel.decoder().apply(parcel.bits());
              if (pdu instanceof IsiProfileUpdate update) {
                named.add(update.profile().monitoringPointSsi());
              } else if (pdu instanceof IsiProfileUpdateAck reply) {
                named.add(reply.ack().monitoringPointSsi());
              }
            });
    ask(activation(SUBJECT, SPEECH));
    pointOfACallTo(world.friend);
    int atHome = pointOfACallTo(world.friend);

    world.move(SUBJECT, AWAY);
    int away = pointOfACallTo(world.stranger);
    ask(activation(SUBJECT, SPEECH));

    assertThat(atHome).isNotEqualTo(away);
    assertThat(named).containsExactly(atHome, away, away, away);
  }

  private int pointOfACallTo(User called) {
    world.connect(world.subject, called);
    called.does(new HangUpRequest());
    return officer.saw(InformIndication.class).monitoringPoint().ssi();
  }

  @Test
  void aDeactivationIsAcknowledgedOnlyOnceTheVisitedSwmiHasIt() {
    ask(activation(SUBJECT, SPEECH));
    world.move(SUBJECT, AWAY);
    world.lost = parcel -> parcel.way().equals("home>away");

    officer.does(deactivation(SUBJECT));
    assertThat(officer.shown()).isEmpty();
    world.lost = parcel -> false;
    world.pass(Duration.ofSeconds(2));

    assertThat(officer.saw(ActivateAckIndication.class).successful()).isTrue();
    world.connect(world.subject, world.stranger);
    assertThat(officer.shown()).isEmpty();
  }

  @Test
  void aVisitedSwmiThatStaysSilentIsAnIsiProblem() {
    world.move(SUBJECT, AWAY);
    world.lost = parcel -> parcel.way().equals("away>home");

    officer.does(activation(SUBJECT, SPEECH));
    world.pass(Duration.ofSeconds(6));

    assertThat(PduNames.of(officer.saw(RefusedIndication.class).reply())).isEqualTo("IsiProblem");
  }

  @Test
  void aSwmiDropsTheProfileOfAUserWhoHasLeft() {
    ask(activation(SUBJECT, SPEECH));
    world.move(SUBJECT, AWAY);
    world.move(SUBJECT, HOME);
    ask(deactivation(SUBJECT));

    world.connect(world.subject, world.stranger);

    assertThat(officer.shown()).isEmpty();
  }

  @Test
  void aRequestWithNoAnswerEnds() {
    world.lost = parcel -> true;

    officer.does(activation(SUBJECT, SPEECH));
    world.pass(Duration.ofSeconds(10));

    officer.saw(NoReplyIndication.class);
    world.assertAtRest();
  }
}
