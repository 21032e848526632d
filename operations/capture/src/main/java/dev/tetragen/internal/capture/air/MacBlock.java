package dev.tetragen.internal.capture.air;

import dev.tetragen.log.LoggedPdu.Direction;
import dev.tetragen.runtime.Bits;

/**
 * What one slot, or half of one, carries on a channel with π/4-DQPSK.
 *
 * @param size the channel's block size, which is more than the bits if their start is missing
 * @param frame a count of TDMA frames, which may start again with each hyperframe
 */
public record MacBlock(Direction direction, int size, int timeslot, int frame, Bits bits) {
  public static final int SUBSLOT = 92;
  public static final int HALF_SLOT = 124;
  public static final int FULL_SLOT = 268;
  public static final int FRAMES_A_MULTIFRAME = 18;
  public static final int FRAMES_A_HYPERFRAME = 60 * FRAMES_A_MULTIFRAME;
}
