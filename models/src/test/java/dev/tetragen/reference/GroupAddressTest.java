package dev.tetragen.reference;

import static dev.tetragen.reference.Cast.AWAY;
import static dev.tetragen.reference.Cast.DEPUTY;
import static dev.tetragen.reference.Cast.FRIEND;
import static dev.tetragen.reference.Cast.GROUP;
import static dev.tetragen.reference.Cast.SUBJECT;
import static dev.tetragen.reference.Cast.TEAM;
import static dev.tetragen.reference.Cast.dial;
import static dev.tetragen.reference.Restricting.callsIn;
import static dev.tetragen.reference.Restricting.restrict;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import tetra.call.ConnectIndication;

/** One PDU for all members, where that reaches just those whom it is for. */
class GroupAddressTest {
  private final World world = new World();

  @Test
  void eachSwmiSendsOnePduToItsMembers() {
    world.move(FRIEND, AWAY);

    world.officer.does(dial(TEAM, GROUP));

    assertThat(world.underGroupAddress).containsExactly("500 DSetup [10, 100]", "500 DSetup [201]");
  }

  @Test
  void theGroupsAddressIsNotUsedIfAMemberIsRestricted() {
    world.allow(DEPUTY, SUBJECT, Right.RESTRICT, Right.APPROVE);
    world.deputy.does(restrict(SUBJECT, callsIn(DEPUTY)));

    world.officer.does(dial(TEAM, GROUP));

    assertThat(world.underGroupAddress).isEmpty();
    assertThat(world.subject.shown()).isEmpty();
    world.friend.saw(ConnectIndication.class);
  }
}
