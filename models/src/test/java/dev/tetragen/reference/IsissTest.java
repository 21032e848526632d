package dev.tetragen.reference;

import static dev.tetragen.reference.Cast.AWAY;
import static dev.tetragen.reference.Cast.GROUP;
import static dev.tetragen.reference.Cast.HOME;
import static dev.tetragen.reference.Cast.OFFICER;
import static dev.tetragen.reference.Cast.STRANGER;
import static dev.tetragen.reference.Cast.SUBJECT;
import static dev.tetragen.reference.Cast.TEAM;
import static dev.tetragen.reference.Cast.list;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import tetra.facility.SsPdu;
import tetra.isi.CallUnrelatedIsiss;
import tetra.isi.CallUnrelatedRouteing;
import tetra.isi.IsiFacility;
import tetra.isi.IsiGroupSetup;
import tetra.isi.IsiPdu;
import tetra.isi.IsiSs;
import tetra.isi.Relayed;
import tetra.le.CallBehaviour;
import tetra.le.Inform4;
import tetra.le.Interrogate;
import tetra.le.primitives.BroadcastLeIndication;
import tetra.le.primitives.InterrogateIndication;
import tetra.le.primitives.InterrogateRequest;
import tetra.ss.Identity;

/** SS PDUs between two SwMIs (EN 300 392-9, 10.3). */
class IsissTest {
  private static final SsPdu QUESTION = new SsPdu.LePdu(new Interrogate(list(TEAM)));

  private final World world = new World();

  IsissTest() {
    world.move(OFFICER, AWAY);
  }

  private void fromAway(IsiPdu pdu) {
    world.home.fromSwmi(AWAY, pdu.encode());
    world.settle();
  }

  private static IsiSs asking(CallUnrelatedRouteing routeing) {
    return new IsiSs(new CallUnrelatedIsiss(routeing, 1, List.of(QUESTION)));
  }

  private static IsiSs askedBy(Identity user) {
    return asking(new CallUnrelatedRouteing.FromTerminal(user));
  }

  @Test
  void aRequestAndItsAnswerNameTheUserInFull() {
    List<CallUnrelatedRouteing> routeings = new ArrayList<>();
    world.medium =
        world.medium.andThen(
            parcel -> {
              if (parcel.decoder().apply(parcel.bits()) instanceof IsiSs carrier) {
                routeings.add(carrier.isiss().routeing());
              }
            });

    world.officer.does(new InterrogateRequest(list(TEAM)));

    Identity officer = new Identity.Full(OFFICER, HOME);
    assertThat(routeings)
        .containsExactly(
            new CallUnrelatedRouteing.FromTerminal(officer),
            new CallUnrelatedRouteing.ToTerminal(officer));
  }

  @Test
  void anSsiAloneIsOneOfTheReceiversOwn() {
    fromAway(askedBy(new Identity.Local(OFFICER)));
    world.officer.saw(InterrogateIndication.class);

    fromAway(askedBy(new Identity.Local(STRANGER)));
    assertThat(world.stranger.shown()).isEmpty();
    assertThat(world.dropped).hasSize(1);
  }

  @Test
  void aUserOfAnotherNetworkWithTheSameSsiAndAnUnusedRouteingAreDropped() {
    fromAway(askedBy(new Identity.Full(OFFICER, AWAY)));
    fromAway(asking(new CallUnrelatedRouteing.BetweenSwmis()));

    assertThat(world.flow()).isEmpty();
    assertThat(world.dropped).hasSize(2);
  }

  @Test
  void theCarriersOfTheFirstReleaseAreStillUnderstood() {
    fromAway(new IsiFacility(OFFICER, new Relayed.Up(CallPdus.uplink(QUESTION))));
    world.officer.saw(InterrogateIndication.class);

    List<SsPdu> inform4 = List.of(new SsPdu.LePdu(new Inform4(CallBehaviour.ALL_SITES)));
    world.lost = parcel -> true;
    world.away.fromSwmi(HOME, new IsiGroupSetup(1, TEAM, SUBJECT, GROUP, inform4).encode());
    world.settle();
    world.lost = parcel -> false;
    world.pass(Duration.ofSeconds(5));
    world.officer.saw(BroadcastLeIndication.class);
  }
}
