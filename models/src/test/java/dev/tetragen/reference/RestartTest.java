package dev.tetragen.reference;

import static dev.tetragen.reference.Cast.AWAY;
import static dev.tetragen.reference.Cast.FRIEND;
import static dev.tetragen.reference.Cast.GROUP;
import static dev.tetragen.reference.Cast.HOME;
import static dev.tetragen.reference.Cast.OFFICER;
import static dev.tetragen.reference.Cast.RIVAL;
import static dev.tetragen.reference.Cast.SPEECH;
import static dev.tetragen.reference.Cast.SUBJECT;
import static dev.tetragen.reference.Cast.TEAM;
import static dev.tetragen.reference.Cast.dial;
import static dev.tetragen.reference.Cast.local;
import static dev.tetragen.reference.Monitoring.activation;
import static dev.tetragen.reference.Monitoring.deactivation;
import static dev.tetragen.reference.Monitoring.join;
import static dev.tetragen.reference.Restricting.callsOut;
import static dev.tetragen.reference.Restricting.restrict;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tetragen.runtime.Bits;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import tetra.al.primitives.Invoke1Request;
import tetra.al.primitives.Invoke3Request;
import tetra.cad.primitives.AcceptResponse;
import tetra.cad.primitives.RequestIndication;
import tetra.call.HangUpRequest;
import tetra.dl.MonitoringPoint;
import tetra.dl.primitives.InformIndication;
import tetra.ss.TxDemandPriority;

/** A SwMI that is killed, and started again on its store. */
class RestartTest {
  private final World world = new World();
  private final User officer = world.officer;
  private final User subject = world.subject;

  RestartTest() {
    world.allow(OFFICER, SUBJECT, Right.MONITOR, Right.LISTEN, Right.RESTRICT, Right.APPROVE);
  }

  private void restartHome() {
    world.restart(HOME);
    world.settle();
  }

  private boolean aCallAbroadIsOffered() {
    world.lookAway();
    world.connect(subject, world.stranger);
    return officer.shown().stream().anyMatch(InformIndication.class::isInstance);
  }

  @Test
  void aLateApprovalDoesNotFitTheNextCall() {
    officer.does(restrict(SUBJECT, callsOut(OFFICER)));
    subject.does(dial(FRIEND, SPEECH));
    int before = officer.saw(RequestIndication.class).callIdentifier();
    restartHome();
    subject.does(new HangUpRequest());
    world.pass(Duration.ofSeconds(6));
    subject.does(dial(RIVAL, SPEECH));

    officer.does(new AcceptResponse(before));

    assertThat(officer.saw(RequestIndication.class).callIdentifier()).isNotEqualTo(before);
    assertThat(world.rival.shown()).isEmpty();
  }

  @Test
  void aMonitoringPointIsNotHandedOutAgain() {
    officer.does(activation(SUBJECT, SPEECH));
    world.connect(subject, world.friend);
    MonitoringPoint before = officer.saw(InformIndication.class).monitoringPoint();
    subject.does(new HangUpRequest());
    restartHome();

    world.connect(subject, world.friend);

    assertThat(officer.saw(InformIndication.class).monitoringPoint()).isNotEqualTo(before);
  }

  @Test
  void aDeactivationStillReachesTheVisitedSwmi() {
    world.move(SUBJECT, AWAY);
    officer.does(activation(SUBJECT, SPEECH));
    world.lost = parcel -> parcel.user() == 0;
    officer.does(deactivation(SUBJECT));
    world.lost = parcel -> false;

    restartHome();

    assertThat(aCallAbroadIsOffered()).isFalse();
  }

  @Test
  void aLateAckDoesNotFitAProfileThatIsSentAfterIt() {
    world.move(SUBJECT, AWAY);
    List<World.Parcel> late = new ArrayList<>();
    world.lost = parcel -> parcel.way().equals("away>home") && late.add(parcel);
    officer.does(activation(SUBJECT, SPEECH));
    world.lost = parcel -> parcel.user() == 0;
    restartHome();
    world.lookAway();
    officer.does(deactivation(SUBJECT));

    late.forEach(World.Parcel::deliver);
    world.settle();

    assertThat(late).hasSize(1);
    assertThat(officer.shown()).isEmpty();
  }

  @Test
  void aVisitorIsStillMonitored() {
    world.move(SUBJECT, AWAY);
    officer.does(activation(SUBJECT, SPEECH));

    world.restart(AWAY);

    assertThat(aCallAbroadIsOffered()).isTrue();
  }

  @Test
  void aVisitorWhoHasLeftMeanwhileIsNot() {
    world.move(SUBJECT, AWAY);
    officer.does(activation(SUBJECT, SPEECH));
    world.directory.move(SUBJECT, HOME);
    world.home.moved(SUBJECT);
    officer.does(deactivation(SUBJECT));

    world.restart(AWAY);

    assertThat(aCallAbroadIsOffered()).isFalse();
  }

  @Test
  void aProfileFollowsAUserWhoHasLeftHomeMeanwhile() {
    officer.does(activation(SUBJECT, SPEECH));
    world.directory.move(SUBJECT, AWAY);

    restartHome();

    assertThat(aCallAbroadIsOffered()).isTrue();
  }

  @Test
  void anAmbienceListeningCallEnds() {
    officer.does(new Invoke1Request(local(SUBJECT)));
    assertThat(subject.isHeard()).isTrue();

    restartHome();

    assertThat(subject.isHeard()).isFalse();
    assertThat(subject.shown()).isEmpty();
  }

  @Test
  void aSpeechItemEnds() {
    officer.does(dial(TEAM, GROUP));
    officer.does(new Invoke3Request(local(SUBJECT), TxDemandPriority.LOW, false));
    assertThat(subject.isHeard()).isTrue();

    restartHome();

    assertThat(subject.isHeard()).isFalse();
  }

  @Test
  void aMonitoringUserIsSwitchedOut() {
    officer.does(activation(SUBJECT, SPEECH));
    world.connect(subject, world.friend);
    officer.does(join(officer.saw(InformIndication.class)));
    assertThat(world.bridges).hasSize(1);

    restartHome();

    assertThat(world.bridges).isEmpty();
  }

  @Test
  void aDamagedRecordIsNamed() {
    world.store.putRecord("901-1/visitor/300/10", Optional.of(Bits.parse("1")));

    assertThatThrownBy(() -> world.restart(HOME))
        .hasMessage("the store's record '901-1/visitor/300/10' is damaged");
  }

  @Test
  void listeningThatIsOverLeavesNothingToDo() {
    officer.does(new Invoke1Request(local(SUBJECT)));
    officer.does(new HangUpRequest());
    world.lookAway();

    restartHome();

    world.assertFlow();
    world.assertAtRest();
  }
}
