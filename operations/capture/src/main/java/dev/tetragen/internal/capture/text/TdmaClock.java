package dev.tetragen.internal.capture.text;

import dev.tetragen.internal.capture.air.MacBlock;
import java.time.Duration;
import java.util.Optional;

/** Makes a time that starts at 0 and never goes back from a count of timeslots that wraps. */
final class TdmaClock {
  static final int SLOTS_A_FRAME = 4;

  /** A slot lasts 85/6 ms. */
  private static final long MICROS_IN_SIX_SLOTS = 85_000;

  /**
   * The uplink lags, so lines are a little out of order. A longer step back is a wrap or a restart.
   */
  private static final int DISORDER = SLOTS_A_FRAME * MacBlock.FRAMES_A_MULTIFRAME;

  private final long period;
  private long last = -1;
  private long elapsed;

  TdmaClock(long hyperframes) {
    period = hyperframes * MacBlock.FRAMES_A_HYPERFRAME * SLOTS_A_FRAME;
  }

  Optional<Duration> at(long frame, int timeslot) {
    long slot = Math.floorMod(frame * SLOTS_A_FRAME + timeslot, period);
    long step = last < 0 ? 0 : Math.floorMod(slot - last, period);
    if (step < period - DISORDER) {
      // With hyperframes to count by, only a restart of the program leads so far round.
      elapsed += step > Math.max(period / 2, 60L * DISORDER) ? 0 : step;
      last = slot;
    }
    return Optional.of(Duration.ofNanos(elapsed * MICROS_IN_SIX_SLOTS / 6 * 1000));
  }
}
