package dev.tetragen.internal.capture.text;

import static java.util.stream.Collectors.joining;

import dev.tetragen.internal.capture.air.EventLabels;
import dev.tetragen.internal.capture.air.Harvest;
import dev.tetragen.internal.capture.air.Layer3;
import dev.tetragen.internal.capture.air.MacBlock;
import dev.tetragen.internal.capture.air.MacReceiver;
import dev.tetragen.log.LoggedPdu.Direction;
import dev.tetragen.log.Skipped.Reason;
import dev.tetragen.runtime.Bits;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The output of osmo-tetra and its forks. Whole blocks are read where it has them, since the forks
 * differ in what they make of one. Its own TL-SDUs count where no block has given them.
 */
final class OsmoLog implements Dialect {
  private static final String TIME = "(\\d\\d)/(\\d\\d)/(\\d)/\\d{3}";

  /** Several may share a line. Each is told by its first word. */
  private enum Item {
    BLOCK(TIME + " type1: ([01]++)"),
    INDICATION("TMV-UNITDATA\\.ind " + TIME + " (\\S{1,20}) CRC=(\\d)"),
    ENCRYPTION("Encr=(\\d)( DECRYPTED)?"),
    ADDRESS("Addr=([^=\\d]{1,60}?)\\((\\d{0,8})(?:/([EU])(\\d{1,4}))?\\)"),
    FRAGMENT("FRAG-(START|END) slot=(\\d)"),
    UNJOINED_FRAGMENT("FRAG/END FRAG"),
    UNADDRESSED("SUPPLEMENTARY MAC-D-BLOCK"),
    BAD_CHECKSUM("(?i:fcs=BAD)"),
    SDU("TL-SDU\\([^)]{0,40}\\): ?+([01]*+)");

    final Pattern pattern;

    Item(String pattern) {
      this.pattern = Pattern.compile(pattern);
    }
  }

  private static final Pattern ANY_ITEM =
      Pattern.compile(
          Arrays.stream(Item.values()).map(item -> item.pattern.pattern()).collect(joining("|")));
  private static final Pattern OTHER_LINES =
      Pattern.compile("CRC COMP: 0x|found SYNC training sequence|TETMON_begin");

  /** So many first bits tell that an SDU is one of the last block's. */
  private static final int TELLING_BITS = 24;

  private final Harvest harvest;
  private final MacReceiver receiver;
  private final TdmaClock clock = new TdmaClock(1);
  private final EventLabels labels = new EventLabels();
  private final int[] fragmentAddresses = new int[10];

  /** The last block, and each SDU that it ended. */
  private final StringBuilder covered = new StringBuilder();

  private int ssi;

  /** Whether the next SDU has been reported as skipped. */
  private boolean spoiled;

  OsmoLog(Harvest harvest) {
    this.harvest = harvest;
    this.receiver = new MacReceiver(harvest, sdu -> covered.append(' ').append(sdu));
  }

  @Override
  public boolean recognizes(String line) {
    return ANY_ITEM.matcher(line).find() || OTHER_LINES.matcher(line).find();
  }

  @Override
  public void read(String line, boolean ended) {
    for (Matcher any = ANY_ITEM.matcher(line); any.find(); ) {
      for (Item item : Item.values()) {
        Matcher found = item.pattern.matcher(any.group());
        if (found.matches()) {
          read(item, found, ended || any.end() < line.length());
        }
      }
    }
  }

  private void read(Item item, Matcher found, boolean whole) {
    switch (item) {
      case BLOCK -> readBlock(found, whole);
      case INDICATION -> readIndication(found);
      case ENCRYPTION -> {
        ssi = 0;
        spoiled = false;
        if (!found.group(1).equals("0") && found.group(2) == null) {
          spoil(Reason.ENCRYPTED, "a MAC PDU");
        }
      }
      case ADDRESS -> readAddress(found);
      case FRAGMENT -> {
        int slot = Integer.parseInt(found.group(2));
        if (found.group(1).equals("START")) {
          fragmentAddresses[slot] = ssi;
        } else {
          ssi = fragmentAddresses[slot];
          spoiled = false;
        }
      }
      case UNJOINED_FRAGMENT -> spoil(Reason.INCOMPLETE, "this fork does not join fragments");
      case UNADDRESSED -> ssi = 0;
      case BAD_CHECKSUM -> spoil(Reason.DAMAGED, "the frame check sequence is wrong");
      case SDU -> readSdu(found.group(1), whole);
    }
  }

  private void spoil(Reason reason, String detail) {
    spoiled = true;
    // Where there are blocks, the receiver has said so already.
    if (covered.isEmpty()) {
      harvest.skip(reason, detail);
    }
  }

  /** Sets the time, and returns the frame's number. */
  private int readTime(Matcher found) {
    int frame =
        Integer.parseInt(found.group(1)) * MacBlock.FRAMES_A_MULTIFRAME
            + Integer.parseInt(found.group(2));
    // Until the first SYNC, which has no time of its own yet, the multiframe is 0.
    if (frame > MacBlock.FRAMES_A_MULTIFRAME) {
      harvest.setTime(clock.at(frame, Integer.parseInt(found.group(3))));
    }
    return frame;
  }

  private void readBlock(Matcher found, boolean whole) {
    String digits = found.group(4);
    int size = digits.length();
    if (!whole && size != MacBlock.FULL_SLOT) {
      harvest.skip(Reason.INCOMPLETE, "the file is cut short");
    } else if (size == MacBlock.HALF_SLOT || size == MacBlock.FULL_SLOT) {
      int frame = readTime(found);
      covered.replace(0, covered.length(), digits);
      receiver.receive(
          new MacBlock(
              Direction.DOWN, size, Integer.parseInt(found.group(3)), frame, Bits.parse(digits)));
    } else if (size != 60 && size != 14) { // Synchronization and access assignment.
      covered.setLength(0);
      harvest.skip(Reason.DAMAGED, "no downlink block has " + size + " bits");
    }
  }

  private void readIndication(Matcher found) {
    readTime(found);
    spoiled = found.group(5).equals("0");
    if (spoiled) {
      harvest.skip(Reason.DAMAGED, "the block's CRC is wrong");
      receiver.miss(Direction.DOWN, Integer.parseInt(found.group(3)));
    }
  }

  private void readAddress(Matcher found) {
    int number = found.group(2).isEmpty() ? 0 : Integer.parseInt(found.group(2));
    ssi = number > Layer3.LARGEST_SSI ? 0 : number;
    boolean hasLabel = "E".equals(found.group(3));
    if (found.group(1).toLowerCase(Locale.ROOT).startsWith("event")) {
      ssi = labels.ownerOf(hasLabel ? Integer.parseInt(found.group(4)) : number);
    } else if (hasLabel) {
      labels.assign(Integer.parseInt(found.group(4)), spoiled ? 0 : ssi);
    }
  }

  private void readSdu(String digits, boolean whole) {
    boolean known =
        !covered.isEmpty()
            && covered.indexOf(digits.substring(0, Math.min(TELLING_BITS, digits.length()))) >= 0;
    if (!spoiled && !known) {
      Layer3.pdu(Direction.DOWN, ssi, Bits.parse(digits), harvest)
          .map(Layer3::withoutFill)
          .ifPresent(
              pdu -> {
                if (whole || Layer3.isWellFormed(pdu)) {
                  harvest.add(pdu);
                } else {
                  harvest.skip(Reason.INCOMPLETE, "the file is cut short");
                }
              });
    }
    spoiled = false;
  }

  @Override
  public void finish() {
    receiver.finish();
  }
}
