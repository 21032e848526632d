package dev.tetragen.reference;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.runtime.Bits;
import dev.tetragen.runtime.DecodeException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import tetra.cmce.Uplink;
import tetra.ss.Mni;

/**
 * Many calls on the virtual clock, over ways that delay, lose, repeat, reorder and garble, with
 * SwMIs that restart.
 */
@Tag("slow")
class SoakTest {
  private static final int CALLS = Integer.getInteger("soak.calls", 20_000);
  private static final int CALLS_BETWEEN_RESTS = 500;

  private final Random random = new Random(Long.getLong("soak.seed", 1));
  private final World world = new World();
  private final Audit audit = new Audit(world);
  private final Crowd crowd = new Crowd(world, random);
  private final Map<String, Duration> lastArrival = new HashMap<>();
  private int lost;
  private int garbled;
  private int repeated;
  private int overtaking;
  private int restarts;

  @Test
  void theClaimsHoldAndNothingIsLeftBehind() {
    world.medium = this::carry;

    while (audit.count("call") < CALLS) {
      int until = audit.count("call") + CALLS_BETWEEN_RESTS;
      while (audit.count("call") < until) {
        crowd.act();
        audit.checkListening();
        if (random.nextInt(200) == 0) {
          restart(random.nextBoolean() ? Cast.HOME : Cast.AWAY);
        }
        world.clock.advance(Duration.ofMillis(random.nextInt(2000)));
      }
      world.clock.advance(Duration.ofMinutes(30));
      world.assertAtRest();
      world.dropped.clear();
      world.underGroupAddress.clear();
    }

    assertThat(audit.occasions)
        .hasSize(9)
        .allSatisfy((claim, count) -> assertThat(count).as(claim).isGreaterThan(CALLS / 1000));
    assertThat(List.of(lost, garbled, repeated, overtaking)).allMatch(count -> count > CALLS / 10);
    assertThat(restarts).isGreaterThan(CALLS / 200);
  }

  private void restart(Mni network) {
    restarts++;
    world.restart(network);
    world.clock.advance(Duration.ZERO);
  }

  /** A way between SwMIs may only lose. */
  private void carry(World.Parcel parcel) {
    audit.sent(parcel);
    boolean overTheAir = parcel.user() != 0;
    if (random.nextInt(40) == 0) {
      lost++;
    } else if (overTheAir && random.nextInt(40) == 0) {
      overtaking++;
      world.clock.schedule(Duration.ofMillis(random.nextInt(400)), () -> audit.deliver(parcel));
    } else {
      after(parcel.way(), () -> audit.deliver(parcel));
    }
    if (overTheAir && random.nextInt(40) == 0) {
      repeated++;
      after(parcel.way(), () -> audit.deliver(parcel));
    }
    if (random.nextInt(40) == 0) {
      garbled++;
      garble(parcel);
    }
  }

  /** A terminal's garbage may happen to make sense. A SwMI is trusted not to send such. */
  private void garble(World.Parcel parcel) {
    StringBuilder digits = new StringBuilder(parcel.bits().toString());
    for (int flips = 1 + random.nextInt(3); flips > 0; flips--) {
      int index = random.nextInt(digits.length());
      digits.setCharAt(index, digits.charAt(index) == '0' ? '1' : '0');
    }
    if (random.nextInt(4) == 0) {
      digits.setLength(random.nextInt(digits.length()));
    }
    World.Parcel garbage = parcel.with(Bits.parse(digits));
    try {
      if (garbage.decoder().apply(garbage.bits()) instanceof Uplink) {
        after(parcel.way(), () -> audit.deliver(garbage));
      }
    } catch (DecodeException malformed) {
      after(parcel.way(), garbage::deliver);
    }
  }

  /** Mostly soon, now and then after seconds, and in order. */
  private void after(String way, Runnable arrival) {
    Duration now = world.clock.now();
    Duration due = now.plusMillis(random.nextInt(random.nextInt(100) == 0 ? 8000 : 200));
    Duration inOrder =
        lastArrival.merge(way, due, (last, next) -> next.compareTo(last) > 0 ? next : last);
    world.clock.schedule(inOrder.minus(now), arrival);
  }
}
