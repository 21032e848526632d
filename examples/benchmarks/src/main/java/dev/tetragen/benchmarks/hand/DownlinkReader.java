package dev.tetragen.benchmarks.hand;

import static dev.tetragen.benchmarks.hand.ElementReader.*;

import dev.tetragen.benchmarks.hand.Cursor.Rows;
import dev.tetragen.benchmarks.hand.Values.*;
import dev.tetragen.runtime.DecodeException;
import java.util.Optional;
import java.util.OptionalInt;
import tetra.cmce.CallPriority;
import tetra.cmce.NotificationIndicator;

/** Decodes the five downlink PDUs of a group call. */
public final class DownlinkReader {
  static final int CONNECT = 2;
  static final int RELEASE = 6;
  static final int SETUP = 7;
  static final int TX_CEASED = 9;
  static final int TX_GRANTED = 11;

  private static final int USUAL = 1 << FACILITY | 1 << PROPRIETARY;
  private static final int ALL = USUAL | 1 << EXTERNAL_NUMBER | 1 << DM_MS_ADDRESS;

  private static final String CALL =
      "callIdentifier:14 callTimeout:4 hookSignalling:1 simplexDuplex:1";
  private static final String GRANT = "transmissionGrant:2 transmissionRequestPermission:1";
  private static final Rows SETUP_HEAD = Rows.of(CALL);
  private static final Rows SETUP_END = Rows.of(GRANT + " callPriority:4 $o:1");
  private static final Rows CONNECT_ROWS = Rows.of(CALL + " " + GRANT + " callOwner:1 $o:1");
  private static final Rows GRANTED_ROWS =
      Rows.of("callIdentifier:14 " + GRANT + " encrypted:1 $spare:1 $o:1");
  private static final Rows CEASED_ROWS =
      Rows.of("callIdentifier:14 transmissionRequestPermission:1 $o:1");
  private static final Rows RELEASE_ROWS = Rows.of("callIdentifier:14 disconnectCause:5 $o:1");

  private DownlinkReader() {}

  public static DSetup decodeSetup(byte[] buffer, int bitOffset, int bitLength) {
    Cursor in = new Cursor(buffer, bitOffset, bitLength);
    in.constant(5, SETUP, "pduType");
    DSetup setup = setup(in);
    in.expectEnd();
    return setup;
  }

  public static Downlink decode(byte[] buffer, int bitOffset, int bitLength) {
    Cursor in = new Cursor(buffer, bitOffset, bitLength);
    int type = in.read(5, "", "pduType");
    Downlink pdu;
    try {
      pdu =
          switch (type) {
            case SETUP -> setup(in);
            case CONNECT -> connect(in);
            case TX_GRANTED -> granted(in);
            case TX_CEASED -> ceased(in);
            case RELEASE -> release(in);
            default -> throw new UnsupportedOperationException("not a PDU of the benchmarks");
          };
    } catch (DecodeException refused) {
      throw refused.within(
          switch (type) {
            case SETUP -> "DSetup";
            case CONNECT -> "DConnect";
            case TX_GRANTED -> "DTxGranted";
            case TX_CEASED -> "DTxCeased";
            default -> "DRelease";
          });
    }
    in.expectEnd();
    return pdu;
  }

  private static DSetup setup(Cursor in) {
    int head = (int) in.read(20, "", SETUP_HEAD);
    BasicService basicService = basicService(in);
    int end = (int) in.read(8, "", SETUP_END);
    boolean more = (end & 1) != 0;
    return new DSetup(
        head >>> 6,
        Codes.TIMEOUT[head >>> 2 & 15],
        (head & 2) != 0,
        Codes.DUPLEX[head & 1],
        basicService,
        Codes.GRANT[end >>> 6],
        Codes.PERMISSION[end >>> 5 & 1],
        Codes.PRIORITY[end >>> 1 & 15],
        more ? notification(in) : Optional.empty(),
        more ? temporaryAddress(in) : OptionalInt.empty(),
        more && in.flag("callingParty.$p")
            ? Optional.of(address(in, "callingParty", false))
            : Optional.empty(),
        more ? tail(in, ALL) : Tail.NONE);
  }

  private static DConnect connect(Cursor in) {
    int word = (int) in.read(25, "", CONNECT_ROWS);
    boolean more = (word & 1) != 0;
    Optional<CallPriority> priority =
        more && in.flag("callPriority.$p")
            ? Optional.of(Codes.PRIORITY[in.read(4, "", "callPriority")])
            : Optional.empty();
    return new DConnect(
        word >>> 11,
        Codes.TIMEOUT[word >>> 7 & 15],
        (word & 64) != 0,
        Codes.DUPLEX[word >>> 5 & 1],
        Codes.GRANT[word >>> 3 & 3],
        Codes.PERMISSION[word >>> 2 & 1],
        (word & 2) != 0,
        priority,
        more && in.flag("basicService.$p") ? Optional.of(basicService(in)) : Optional.empty(),
        more ? temporaryAddress(in) : OptionalInt.empty(),
        more ? notification(in) : Optional.empty(),
        more ? tail(in, USUAL) : Tail.NONE);
  }

  private static DTxGranted granted(Cursor in) {
    int word = (int) in.read(20, "", GRANTED_ROWS);
    boolean more = (word & 1) != 0;
    return new DTxGranted(
        word >>> 6,
        Codes.GRANT[word >>> 4 & 3],
        Codes.PERMISSION[word >>> 3 & 1],
        (word & 4) != 0,
        more ? notification(in) : Optional.empty(),
        more && in.flag("transmittingParty.$p")
            ? Optional.of(address(in, "transmittingParty", false))
            : Optional.empty(),
        more ? tail(in, ALL) : Tail.NONE);
  }

  private static DTxCeased ceased(Cursor in) {
    int word = (int) in.read(16, "", CEASED_ROWS);
    boolean more = (word & 1) != 0;
    return new DTxCeased(
        word >>> 2,
        Codes.PERMISSION[word >>> 1 & 1],
        more ? notification(in) : Optional.empty(),
        more ? tail(in, USUAL | 1 << DM_MS_ADDRESS) : Tail.NONE);
  }

  private static DRelease release(Cursor in) {
    int word = (int) in.read(20, "", RELEASE_ROWS);
    boolean more = (word & 1) != 0;
    return new DRelease(
        word >>> 6,
        Codes.CAUSE[word >>> 1 & 31],
        more ? notification(in) : Optional.empty(),
        more ? tail(in, USUAL) : Tail.NONE);
  }

  private static Optional<NotificationIndicator> notification(Cursor in) {
    return in.flag("notification.$p")
        ? Optional.of(Codes.NOTIFICATION[in.read(6, "", "notification")])
        : Optional.empty();
  }

  private static OptionalInt temporaryAddress(Cursor in) {
    return in.flag("temporaryAddress.$p")
        ? OptionalInt.of(in.read(24, "", "temporaryAddress"))
        : OptionalInt.empty();
  }
}
