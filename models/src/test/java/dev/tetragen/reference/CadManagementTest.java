package dev.tetragen.reference;

import static dev.tetragen.reference.Cast.DEPUTY;
import static dev.tetragen.reference.Cast.NOBODY;
import static dev.tetragen.reference.Cast.OFFICER;
import static dev.tetragen.reference.Cast.RIVAL;
import static dev.tetragen.reference.Cast.SUBJECT;
import static dev.tetragen.reference.Cast.list;
import static dev.tetragen.reference.Cast.local;
import static dev.tetragen.reference.Restricting.ALL_SPEECH;
import static dev.tetragen.reference.Restricting.NO_SERVICES;
import static dev.tetragen.reference.Restricting.callsIn;
import static dev.tetragen.reference.Restricting.callsOut;
import static dev.tetragen.reference.Restricting.restrict;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tetra.cad.FailureReason;
import tetra.cad.InterrogationResult;
import tetra.cad.RequestResult;
import tetra.cad.RestrictionChange;
import tetra.cad.Restrictions;
import tetra.cad.primitives.ActivateIndication;
import tetra.cad.primitives.ActivateRequest;
import tetra.cad.primitives.DeactivateIndication;
import tetra.cad.primitives.DeactivateRequest;
import tetra.cad.primitives.DefineIndication;
import tetra.cad.primitives.DefineRequest;
import tetra.cad.primitives.InterrogateIndication;
import tetra.cad.primitives.InterrogateRequest;

/** Definition, activation, deactivation and interrogation (EN 300 392-12-6, 5.2). */
class CadManagementTest {
  private static final RequestResult DONE = new RequestResult.Successful();

  private final World world = new World();
  private final User officer = world.officer;
  private final User deputy = world.deputy;

  CadManagementTest() {
    world.allow(OFFICER, SUBJECT, Right.RESTRICT, Right.APPROVE);
    world.allow(DEPUTY, SUBJECT, Right.APPROVE);
  }

  private RequestResult define(User user, DefineRequest request) {
    user.does(request);
    return user.saw(DefineIndication.class).result();
  }

  private void assertDefined(boolean active, Restrictions restrictions) {
    deputy.does(new InterrogateRequest(list(SUBJECT)));
    assertThat(deputy.saw(InterrogateIndication.class).result())
        .isEqualTo(new InterrogationResult.Successful(active, restrictions));
  }

  @Test
  void definesActivatesAndDeactivates() {
    assertThat(
            define(
                officer,
                new DefineRequest(
                    list(SUBJECT), RestrictionChange.REPLACE, false, callsOut(OFFICER))))
        .isEqualTo(DONE);
    world.assertFlow("officer>home UFacility:Define", "home>officer DFacility:DefineAck");
    assertDefined(false, callsOut(OFFICER));

    deputy.does(new ActivateRequest(list(SUBJECT), List.of(local(DEPUTY))));
    assertThat(deputy.saw(ActivateIndication.class).result()).isEqualTo(DONE);
    assertDefined(true, callsOut(DEPUTY));

    officer.does(new DeactivateRequest(list(SUBJECT)));
    assertThat(officer.saw(DeactivateIndication.class).result()).isEqualTo(DONE);
    assertDefined(false, callsOut(DEPUTY));
    world.assertAtRest();
  }

  @Test
  void addsAndRemovesRestrictions() {
    define(officer, restrict(SUBJECT, callsOut(OFFICER)));

    define(officer, new DefineRequest(list(SUBJECT), RestrictionChange.ADD, true, callsIn(DEPUTY)));
    assertDefined(
        true,
        new Restrictions(
            List.of(local(OFFICER), local(DEPUTY)),
            ALL_SPEECH,
            ALL_SPEECH,
            List.of(),
            List.of(),
            List.of()));

    define(
        officer,
        new DefineRequest(list(SUBJECT), RestrictionChange.REMOVE, true, callsOut(OFFICER)));
    assertDefined(true, callsIn(DEPUTY));
  }

  @Test
  void anAdditionThatNoAnswerCouldHoldIsRefused() {
    Restrictions many =
        new Restrictions(
            List.of(local(OFFICER)),
            NO_SERVICES,
            NO_SERVICES,
            List.of(),
            List.of(),
            IntStream.range(0, 15).boxed().toList());
    Restrictions oneMore =
        new Restrictions(List.of(), NO_SERVICES, NO_SERVICES, List.of(), List.of(), List.of(15));
    define(officer, restrict(SUBJECT, many));

    assertThat(
            define(officer, new DefineRequest(list(SUBJECT), RestrictionChange.ADD, true, oneMore)))
        .isEqualTo(new RequestResult.Unsuccessful(FailureReason.UNDEFINED));
    assertDefined(true, many);
  }

  @Test
  void eachRefusalHasItsReason() {
    assertThat(define(deputy, restrict(SUBJECT, callsOut(DEPUTY))))
        .isEqualTo(new RequestResult.Unsuccessful(FailureReason.USER_NOT_AUTHORIZED));
    assertThat(define(officer, restrict(NOBODY, callsOut(OFFICER))))
        .isEqualTo(new RequestResult.Unsuccessful(FailureReason.INVALID_IDENTITY));
    assertThat(define(officer, restrict(SUBJECT, callsOut(RIVAL))))
        .isEqualTo(new RequestResult.Unsuccessful(FailureReason.DISPATCHER_NOT_AUTHORIZED));
    assertThat(world.store.restrictionsOf(SUBJECT)).isEmpty();
  }

  @Test
  void aRestrictedUserCannotLiftTheirOwnRestriction() {
    define(officer, restrict(SUBJECT, callsOut(OFFICER)));

    world.subject.does(new DeactivateRequest(list(SUBJECT)));

    assertDefined(true, callsOut(OFFICER));
  }
}
