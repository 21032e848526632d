package dev.tetragen.internal.capture.air;

import java.util.HashMap;
import java.util.Map;

/** Whom the 10-bit labels of one carrier stand for. */
public final class EventLabels {
  private static final int ALL_ONES = 1023;

  private final Map<Integer, Integer> owners = new HashMap<>();

  public EventLabels() {}

  /** An {@code ssi} of 0 says that the label has gone to somebody unknown. */
  public void assign(int label, int ssi) {
    // The labels of all zeros and all ones are nobody's own.
    if (label > 0 && label < ALL_ONES) {
      owners.put(label, ssi);
    }
  }

  /** Returns 0 if the label's assignment was not seen. */
  public int ownerOf(int label) {
    return owners.getOrDefault(label, 0);
  }
}
