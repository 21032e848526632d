package dev.tetragen.reference;

import static dev.tetragen.reference.Cast.DEPUTY;
import static dev.tetragen.reference.Cast.OFFICER;
import static dev.tetragen.reference.Cast.SUBJECT;
import static dev.tetragen.reference.Cast.local;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Proxy;
import org.junit.jupiter.api.Test;
import tetra.al.primitives.Invoke1Request;
import tetra.al.primitives.Invoke2Request;
import tetra.call.HangUpRequest;

/** Whatever fails, no microphone stays open for it. */
class FailingCallbackTest {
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
    Store memory = new InMemoryStore();
    Store store =
        (Store)
            Proxy.newProxyInstance(
                Store.class.getClassLoader(),
                new Class<?>[] {Store.class},
                (proxy, method, arguments) -> {
                  failIfDown();
                  return method.invoke(memory, arguments);
                });
    World world = listening(new World(builder -> builder.store(store)));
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
}
