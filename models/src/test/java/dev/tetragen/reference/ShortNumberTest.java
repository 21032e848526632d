package dev.tetragen.reference;

import static dev.tetragen.reference.Cast.DEPUTY;
import static dev.tetragen.reference.Cast.FRIEND;
import static dev.tetragen.reference.Cast.GROUP;
import static dev.tetragen.reference.Cast.OFFICER;
import static dev.tetragen.reference.Cast.RIVAL;
import static dev.tetragen.reference.Cast.SPEECH;
import static dev.tetragen.reference.Cast.STRANGER;
import static dev.tetragen.reference.Cast.SUBJECT;
import static dev.tetragen.reference.Cast.TEAM;
import static dev.tetragen.reference.Monitoring.activation;
import static dev.tetragen.reference.Restricting.callsIn;
import static dev.tetragen.reference.Restricting.restrict;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import tetra.al.primitives.Invoke1Request;
import tetra.cad.primitives.RequestIndication;
import tetra.call.ClearedIndication;
import tetra.call.ConnectIndication;
import tetra.call.SetupIndication;
import tetra.call.SetupRequest;
import tetra.cmce.CallPriority;
import tetra.cmce.DisconnectCause;
import tetra.dl.primitives.ActivateRequest;
import tetra.ss.Address;

/** A user's own abbreviations. */
class ShortNumberTest {
  private static final Address SEVEN = new Address.Short(7);

  private final World world = new World();

  @Test
  void reachAUserOfAnotherNetworkAndAGroup() {
    world.directory.addShortNumber(RIVAL, 7, STRANGER);
    world.directory.addShortNumber(OFFICER, 7, TEAM);

    world.rival.does(new SetupRequest(SEVEN, SPEECH, CallPriority.PRIORITY1));
    world.officer.does(new SetupRequest(SEVEN, GROUP, CallPriority.PRIORITY1));

    world.stranger.saw(SetupIndication.class);
    world.friend.saw(ConnectIndication.class);
  }

  @Test
  void meanNothingToAnotherUser() {
    world.directory.addShortNumber(RIVAL, 7, FRIEND);

    world.officer.does(new SetupRequest(SEVEN, SPEECH, CallPriority.PRIORITY1));

    assertThat(world.officer.saw(ClearedIndication.class).cause())
        .isEqualTo(DisconnectCause.UNKNOWN_IDENTITY);
  }

  @Test
  void doNotPassARestriction() {
    world.directory.addShortNumber(RIVAL, 7, FRIEND);
    world.allow(DEPUTY, FRIEND, Right.RESTRICT, Right.APPROVE);
    world.deputy.does(restrict(FRIEND, callsIn(DEPUTY)));

    world.rival.does(new SetupRequest(SEVEN, SPEECH, CallPriority.PRIORITY1));

    assertThat(world.friend.shown()).isEmpty();
    world.deputy.saw(RequestIndication.class);
  }

  @Test
  void nameWhomToListenToAndToMonitor() {
    world.directory.addShortNumber(OFFICER, 7, SUBJECT);
    world.allow(OFFICER, SUBJECT, Right.LISTEN, Right.MONITOR);

    world.officer.does(new ActivateRequest(SEVEN, SPEECH, activation(SUBJECT, SPEECH).request()));
    world.officer.does(new Invoke1Request(SEVEN));

    assertThat(world.store.monitored()).containsExactly(SUBJECT);
    assertThat(world.subject.isHeard()).isTrue();
  }
}
