package dev.tetragen.internal.capture.text;

import dev.tetragen.internal.capture.air.Harvest;
import dev.tetragen.internal.capture.air.Layer3;
import dev.tetragen.internal.capture.air.MacBlock;
import dev.tetragen.log.LoggedPdu;
import dev.tetragen.log.LoggedPdu.Direction;
import dev.tetragen.log.LoggedPdu.Protocol;
import dev.tetragen.log.Skipped.Reason;
import dev.tetragen.runtime.Bits;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The log of BlueStation and FlowStation. */
final class BlueStationLog implements Dialect {
  /**
   * The time, the module, and the place in the source. Whatever stands before the level is passed
   * over.
   */
  private static final Pattern HEAD =
      Pattern.compile(
          "(?:TRACE|DEBUG|INFO|WARN|ERROR)\\s++(?:(\\d{1,5})/(\\d\\d)/(\\d\\d)/(\\d)\\s++)?"
              + "\\[([^\\]]{1,80})\\]\\s*+([\\w/]{1,80}\\.rs:\\d++):\\s*+");

  private static final Pattern LAYER_3 = Pattern.compile("(?<![a-z])(cmce|mm|mle)(?![a-z])");
  private static final Pattern ARROW =
      Pattern.compile("(->|<-) (?:FACCH )?(?!DMleS)([DU][A-Z]\\w*+|CmceFunction\\w*+|MmPdu\\w*+)");
  private static final Pattern SENT_BITS = Pattern.compile(" sdu:? ([01^]++)(?!\\S)");
  private static final Pattern RECEIVED_BITS =
      Pattern.compile("\\bsdu: BitBuffer \\{ <(\\d{1,6}) \\^(\\d{1,6}) >\\d++ ([01^]*+) ?\\}");
  private static final Pattern SENDER =
      Pattern.compile("received_(tetra_)?address: [^}]{0,200}?\\bssi: (\\d{1,8})[, }]");

  private final Harvest harvest;
  private final TdmaClock clock = new TdmaClock(1 << 16);

  /**
   * The PDU that has been received and has had no arrow yet, and the source lines that logged it.
   */
  private @Nullable LoggedPdu received;

  private String receivedAt = "";

  BlueStationLog(Harvest harvest) {
    this.harvest = harvest;
  }

  @Override
  public boolean recognizes(String line) {
    return HEAD.matcher(line).find();
  }

  @Override
  public void read(String line, boolean ended) {
    Matcher head = HEAD.matcher(line);
    if (!head.find()) {
      return;
    }
    if (head.group(1) != null) {
      long frame =
          Long.parseLong(head.group(1)) * MacBlock.FRAMES_A_HYPERFRAME
              + Long.parseLong(head.group(2)) * MacBlock.FRAMES_A_MULTIFRAME
              + Long.parseLong(head.group(3));
      harvest.setTime(clock.at(frame, Integer.parseInt(head.group(4))));
    }
    String message = line.substring(head.end());
    String source = head.group(6);
    Matcher arrow = ARROW.matcher(message);
    Matcher layer = LAYER_3.matcher(head.group(5) + " " + source);
    if (message.startsWith("rx_prim")
        && (message.contains("received_") || message.contains("MleUnitdataInd"))) {
      readReceived(message, source);
    } else if (arrow.lookingAt() && layer.find()) {
      if (arrow.group(1).equals("->")) {
        Protocol protocol = Protocol.valueOf(layer.group(1).toUpperCase(Locale.ROOT));
        readSent(message, arrow.group(2), protocol, ended);
      } else if (received == null) {
        harvest.skip(Reason.INCOMPLETE, "no rx_prim line has the bits of this " + arrow.group(2));
      } else {
        received = null;
      }
    }
  }

  private void readSent(String message, String name, Protocol protocol, boolean ended) {
    // A user's text may stand in the PDU's fields, so the bits are the last that look like them.
    Matcher bits = SENT_BITS.matcher(message);
    if (!bits.find(Math.max(0, message.lastIndexOf(" sdu")))) {
      harvest.skip(Reason.INCOMPLETE, "the line lacks the bits of its " + name);
      return;
    }
    Direction direction = name.startsWith("U") ? Direction.UP : Direction.DOWN;
    LoggedPdu pdu =
        new LoggedPdu(direction, 0, protocol, Bits.parse(bits.group(1).replace("^", "")));
    if (ended || Layer3.isWellFormed(pdu)) {
      harvest.add(pdu);
    } else {
      harvest.skip(Reason.INCOMPLETE, "the file is cut short");
    }
  }

  private void readReceived(String message, String source) {
    if (message.contains("Ltpd")) {
      harvest.skip(Reason.UNKNOWN, "packet data is not read");
      return;
    }
    Matcher buffer = RECEIVED_BITS.matcher(message);
    Matcher sender = SENDER.matcher(message);
    if (!buffer.find()
        || !sender.find()
        || Integer.parseInt(sender.group(2)) > Layer3.LARGEST_SSI) {
      harvest.skip(Reason.DAMAGED, "the rx_prim line lacks its bits or its sender");
      return;
    }
    // Before the cursor is what the layers below have read.
    String digits = buffer.group(3).replace("^", "");
    int cursor =
        buffer.group(3).contains("^")
            ? buffer.group(3).indexOf('^')
            : Integer.parseInt(buffer.group(2)) - Integer.parseInt(buffer.group(1));
    if (cursor < 0 || cursor > digits.length()) {
      harvest.skip(Reason.DAMAGED, "the cursor is outside the bits");
      return;
    }
    LoggedPdu pdu =
        new LoggedPdu(
            source.contains("_ms.rs") ? Direction.DOWN : Direction.UP,
            Integer.parseInt(sender.group(2)),
            message.contains("Lmm") || source.startsWith("mm") || sender.group(1) == null
                ? Protocol.MM
                : Protocol.CMCE,
            Bits.parse(digits.substring(cursor)));
    // A part of the program that is handed the PDU may log it again.
    if (!pdu.equals(received) || source.equals(receivedAt)) {
      harvest.add(pdu);
      received = pdu;
      receivedAt = source;
    }
  }
}
