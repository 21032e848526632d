package dev.tetragen.internal.capture.listing;

import dev.tetragen.log.LoggedPdu.Direction;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** A sequence chart in text, with a lifeline for the SwMI and one for each address. */
final class CallChart {
  static final int MOST_PARTIES = 12;
  static final int MOST_PDUS = 10_000;
  private static final int LANE = 10;

  private final List<DecodedPdu> pdus = new ArrayList<>();
  private final List<String> lanes = new ArrayList<>(List.of("SwMI"));

  /** Returns false, and adds nothing, if the chart is full. */
  boolean add(DecodedPdu pdu) {
    boolean isNew = !lanes.contains(pdu.party());
    if (pdus.size() == MOST_PDUS || (isNew && lanes.size() > MOST_PARTIES)) {
      return false;
    }
    if (isNew) {
      lanes.add(pdu.party());
    }
    return pdus.add(pdu);
  }

  List<String> lines() {
    if (pdus.isEmpty()) {
      return List.of();
    }
    int margin = pdus.stream().mapToInt(pdu -> pdu.when().length()).max().orElseThrow();
    StringBuilder heading = new StringBuilder();
    for (int lane = 0; lane < lanes.size(); lane++) {
      String name = lanes.get(lane);
      heading
          .append(" ".repeat(margin + 2 + lane * LANE - (name.length() - 1) / 2 - heading.length()))
          .append(name);
    }
    List<String> lines = new ArrayList<>(List.of(heading.toString()));
    for (DecodedPdu pdu : pdus) {
      lines.add(
          " ".repeat(margin - pdu.when().length())
              + pdu.when()
              + "  "
              + arrow(pdu)
              + "  "
              + caption(pdu));
    }
    return lines;
  }

  private String arrow(DecodedPdu pdu) {
    int end = LANE * lanes.indexOf(pdu.party());
    char[] row = new char[LANE * (lanes.size() - 1) + 1];
    for (int column = 0; column < row.length; column++) {
      boolean crossed = column > 0 && column < end;
      row[column] = column % LANE == 0 ? (crossed ? '╫' : '║') : (crossed ? '─' : ' ');
    }
    boolean up = pdu.pdu().direction() == Direction.UP;
    row[up ? end : 0] = up ? '╢' : '╟';
    row[up ? 1 : end - 1] = up ? '<' : '>';
    return new String(row);
  }

  private static String caption(DecodedPdu pdu) {
    OptionalInt call = pdu.call("callIdentifier");
    return call.isEmpty() ? pdu.kind() : pdu.kind() + ", call " + call.getAsInt();
  }
}
