package dev.tetragen.reference;

import static dev.tetragen.reference.Cast.DEPUTY;
import static dev.tetragen.reference.Cast.FRIEND;
import static dev.tetragen.reference.Cast.HOME;
import static dev.tetragen.reference.Cast.OFFICER;
import static dev.tetragen.reference.Cast.SPEECH;
import static dev.tetragen.reference.Cast.SUBJECT;
import static dev.tetragen.reference.Cast.local;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tetragen.runtime.Message;
import java.lang.reflect.Proxy;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tetra.al.primitives.Invoke1Request;
import tetra.al.primitives.Invoke2Request;
import tetra.call.ConnectIndication;
import tetra.call.HangUpRequest;
import tetra.call.SetupIndication;
import tetra.dl.behaviour.Presence;
import tetra.dl.primitives.InformIndication;
import tetra.dl.primitives.MonitorConfirm;
import tetra.dl.primitives.ReleaseIndication;

/** Whatever fails, no microphone stays open for it. */
class FailingCallbackTest {
  private final Store memory = new InMemoryStore();
  private final Store fragile =
      (Store)
          Proxy.newProxyInstance(
              Store.class.getClassLoader(),
              new Class<?>[] {Store.class},
              (proxy, method, arguments) -> {
                failIfDown();
                return method.invoke(memory, arguments);
              });
  private boolean down;

  private void failIfDown() {
    if (down) {
      throw new IllegalStateException("the database is down");
    }
  }

  private static World listening(World world) {
    world.allow(OFFICER, SUBJECT, Right.LISTEN);
    world.allow(DEPUTY, SUBJECT, Right.LISTEN);
    world.officer.does(new Invoke1Request(local(SUBJECT)));
    assertThat(world.subject.isHeard()).isTrue();
    return world;
  }

  @Test
  void anAuthorityThatThrowsDenies() {
    World world =
        listening(
            new World(
                builder ->
                    builder.authority(
                        (user, right, subject) -> {
                          failIfDown();
                          return true;
                        })));
    down = true;

    assertThatThrownBy(world.home::authorityChanged).hasMessage("the database is down");

    world.settle();
    world.assertAtRest();
  }

  @Test
  void aStoreThatThrowsEndsTheCallInHandAndNoOther() {
    World world = listening(new World(builder -> builder.store(fragile)));
    world.connect(world.friend, world.rival);
    down = true;

    assertThatThrownBy(() -> world.officer.does(new Invoke2Request(local(DEPUTY))))
        .hasMessage("the database is down");

    world.settle();
    assertThat(world.subject.isHeard()).isFalse();
    assertThat(world.subject.shown()).isEmpty();
    assertThat(world.friend.isHeard()).isTrue();
    world.friend.does(new HangUpRequest());
    world.assertAtRest();
  }

  private static void failOn(User user, Class<? extends Message> type) {
    user.onShown =
        shown -> {
          if (type.isInstance(shown)) {
            throw new IllegalStateException("the display is broken");
          }
        };
  }

  private static World offering() {
    World world = new World();
    world.allow(OFFICER, SUBJECT, Right.MONITOR);
    world.officer.does(Monitoring.activation(SUBJECT, SPEECH));
    world.connect(world.subject, world.friend);
    return world;
  }

  @Test
  void anApplicationThatThrowsReleasesItsCall() {
    World world = new World();
    failOn(world.friend, ConnectIndication.class);

    assertThatThrownBy(() -> world.connect(world.subject, world.friend))
        .hasMessage("the display is broken");

    world.settle();
    world.assertAtRest();
  }

  @Test
  void anApplicationThatThrowsStopsListening() {
    World world = offering();
    Message join = Monitoring.join(world.officer.saw(InformIndication.class));
    failOn(world.officer, MonitorConfirm.class);

    assertThatThrownBy(() -> world.officer.does(join)).hasMessage("the display is broken");

    world.settle();
    assertThat(world.bridges).isEmpty();
    assertThat(world.friend.isHeard()).isTrue();
  }

  @Test
  void anAnswerThatCannotBeShownCostsNoCall() {
    World world = new World();
    world.connect(world.officer, world.friend);
    failOn(world.officer, Message.class);

    assertThatThrownBy(() -> world.officer.does(Monitoring.activation(SUBJECT, SPEECH)))
        .hasMessage("the display is broken");

    world.settle();
    assertThat(world.officer.isHeard()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"home>friend DConnectAcknowledge", "friend>home UConnect"})
  void aLinkThatThrowsReleasesTheCall(String pdu) {
    World world = new World();
    world.onTheWay(
        parcel -> {
          down = parcel.toString().equals(pdu);
          failIfDown();
          return parcel;
        });

    assertThatThrownBy(() -> world.connect(world.subject, world.friend))
        .hasMessage("the database is down");

    world.settle();
    world.assertAtRest();
  }

  @Test
  void speechThatCannotBeSwitchedEndsTheOfferAndNotTheCall() {
    World world = offering();
    Message join = Monitoring.join(world.officer.saw(InformIndication.class));
    world.onBridge =
        bridge -> {
          down = bridge.presence() != Presence.OUT;
          failIfDown();
        };

    assertThatThrownBy(() -> world.officer.does(join)).hasMessage("the database is down");

    world.settle();
    world.officer.saw(ReleaseIndication.class);
    assertThat(world.home.instances()).isOne();
  }

  @Test
  void aSwmiTakesNothingUntilItHasReadItsStore() {
    World world = new World(builder -> builder.store(fragile));
    world.subject.does(Cast.dial(FRIEND, SPEECH));
    int before = world.friend.saw(SetupIndication.class).callIdentifier();
    world.subject.does(new HangUpRequest());
    world.restart(HOME);
    down = true;
    assertThatThrownBy(world::settle).hasMessage("the database is down");
    down = false;

    world.subject.does(Cast.dial(FRIEND, SPEECH));

    assertThat(world.friend.saw(SetupIndication.class).callIdentifier()).isGreaterThan(before);
  }

  @Test
  void aDeactivationWhoseMachineHasFailedIsSentAgainAtTheNextRequest() {
    World world = new World(builder -> builder.store(fragile));
    world.allow(OFFICER, SUBJECT, Right.MONITOR);
    world.move(SUBJECT, Cast.AWAY);
    world.officer.does(Monitoring.activation(SUBJECT, SPEECH));
    world.lost = parcel -> parcel.user() == 0;
    world.officer.does(Monitoring.deactivation(SUBJECT));
    world.pass(Duration.ofSeconds(7));
    down = true;
    assertThatThrownBy(() -> world.officer.does(Monitoring.deactivation(SUBJECT)))
        .hasMessage("the database is down");
    down = false;
    world.lost = parcel -> false;

    world.officer.does(new tetra.dl.primitives.InterrogateRequest(local(SUBJECT)));

    world.lookAway();
    world.connect(world.subject, world.stranger);
    assertThat(world.officer.shown()).isEmpty();
  }
}
