package dev.tetragen.internal.capture.air;

import dev.tetragen.log.LoggedPdu.Direction;
import dev.tetragen.log.Skipped.Reason;
import dev.tetragen.runtime.Bits;
import java.util.Optional;

/** Joins the fragments of one timeslot in one direction. Only the first of them has an address. */
final class Fragments {
  /** N.202 of TS 100 392-2, annex B.2. */
  private static final int LONGEST = 2632;

  /** T.202 is 9 signalling frames, and a traffic channel has only one in each multiframe. */
  private static final int LONGEST_GAP = 9 * MacBlock.FRAMES_A_MULTIFRAME;

  /** A TM-SDU, which is {@code doubtful} if there was time for a fragment that was not recorded. */
  record Joined(int ssi, Bits tmSdu, boolean doubtful) {}

  private enum State {
    IDLE,
    JOINING,
    /** The TM-SDU has been reported as skipped, and its other fragments need not be. */
    DROPPING,
    /** As that, and the rest of each header may be encrypted too. */
    ENCRYPTED
  }

  private final Harvest harvest;
  private final byte[] joined = new byte[LONGEST / 8 + 8];
  private State state = State.IDLE;
  private int ssi;
  private int length;
  private int lastFrame;
  private boolean doubtful;

  Fragments(Harvest harvest) {
    this.harvest = harvest;
  }

  boolean isEncrypted() {
    return state == State.ENCRYPTED;
  }

  void start(MacBlock block, int address, MacPdu pdu) {
    // Radios share an uplink, and which of two goes on is told only by the downlink's grants.
    boolean contested =
        block.direction() == Direction.UP
            && state == State.JOINING
            && address != ssi
            && gapTo(block) <= MacBlock.FRAMES_A_MULTIFRAME;
    abandon();
    ssi = address;
    length = 0;
    lastFrame = block.frame();
    doubtful = false;
    state = pdu.encrypted() ? State.ENCRYPTED : State.JOINING;
    if (contested && state == State.JOINING) {
      drop(Reason.INCOMPLETE, "two radios send fragments at once");
    }
    append(block, pdu.tmSdu());
  }

  void append(MacBlock block, Bits fragment) {
    if (state == State.IDLE) {
      drop(Reason.INCOMPLETE, "a fragment comes without the first");
    }
    if (state != State.JOINING) {
      return;
    }
    if (gapTo(block) > LONGEST_GAP) {
      drop(Reason.INCOMPLETE, "the next fragment for " + ssi + " comes too late to be its own");
    } else if (length + fragment.length() > LONGEST) {
      drop(Reason.DAMAGED, "the fragments for " + ssi + " are longer than " + LONGEST + " bits");
    } else {
      doubtful |= gapTo(block) > 1;
      lastFrame = block.frame();
      length = fragment.copyTo(joined, length);
    }
  }

  Optional<Joined> end(MacBlock block, Bits fragment) {
    append(block, fragment);
    boolean whole = state == State.JOINING;
    state = State.IDLE;
    return whole
        ? Optional.of(new Joined(ssi, Bits.copyOf(joined, 0, length), doubtful))
        : Optional.empty();
  }

  /** Notes a block that could not be read, and so may have had a fragment. */
  void miss() {
    doubtful = true;
  }

  void abandon() {
    if (state == State.JOINING) {
      drop(Reason.INCOMPLETE, "the fragments for " + ssi + " have no end");
    }
  }

  private void drop(Reason reason, String detail) {
    state = State.DROPPING;
    harvest.skip(reason, detail);
  }

  private int gapTo(MacBlock block) {
    return Math.floorMod(block.frame() - lastFrame, MacBlock.FRAMES_A_HYPERFRAME);
  }
}
