package dev.tetragen.benchmarks.hand;

import dev.tetragen.benchmarks.hand.Cursor.Rows;
import dev.tetragen.benchmarks.hand.Values.*;
import dev.tetragen.runtime.DecodeException;
import java.util.AbstractList;
import java.util.Optional;
import java.util.RandomAccess;

/** Decodes DL INFORM and LE DEFINE. */
public final class SsReader {
  static final int INFORM = 20 << 5 | 7;
  static final int DEFINE = 14 << 5 | 5;

  private static final Rows POINT = Rows.of("mni.countryCode:10 mni.networkCode:14 ssi:24");
  private static final Rows RIGHTS = Rows.of("intrusionAllowed:1 forcedReleaseAllowed:1 $o:1");
  private static final Rows SETTINGS =
      Rows.of("usedOverIsi:1 callBehaviour:2 basicServiceType:2 repetitionRate:2");

  /** Immutable, without the copy that {@code List.of} makes. */
  private static final class Groups extends AbstractList<Address> implements RandomAccess {
    private final Address[] groups;

    Groups(Address[] groups) {
      this.groups = groups;
    }

    @Override
    public Address get(int index) {
      return groups[index];
    }

    @Override
    public int size() {
      return groups.length;
    }
  }

  private SsReader() {}

  public static Inform decodeInform(byte[] buffer, int bitOffset, int bitLength) {
    Cursor in = new Cursor(buffer, bitOffset, bitLength);
    header(in, INFORM);
    Inform inform = inform(in);
    in.expectEnd();
    return inform;
  }

  public static Define decodeDefine(byte[] buffer, int bitOffset, int bitLength) {
    Cursor in = new Cursor(buffer, bitOffset, bitLength);
    header(in, DEFINE);
    Define define = define(in);
    in.expectEnd();
    return define;
  }

  private static void header(Cursor in, int expected) {
    if (in.remaining() >= 11 && in.peek(11) == expected) {
      in.skip(11);
    } else {
      in.constant(6, expected >>> 5, "ssType");
      in.constant(5, expected & 31, "pduType");
    }
  }

  static SsPdu facility(Cursor in) {
    int header = in.remaining() < 11 ? -1 : (int) in.peek(11);
    if (header != INFORM && header != DEFINE) {
      throw new UnsupportedOperationException("an SS PDU that the benchmarks do not use");
    }
    in.skip(11);
    try {
      return header == INFORM ? inform(in) : define(in);
    } catch (DecodeException refused) {
      throw refused.within(header == INFORM ? "DlPdu.Inform" : "LePdu.Define");
    }
  }

  private static Inform inform(Cursor in) {
    int stage = in.read(1, "", "callStage");
    Address monitoredUser = ElementReader.address(in, "monitoredUser", true);
    int inGroup = in.read(2, "", "monitoredInGroup");
    Address otherUser = ElementReader.address(in, "otherUser", true);
    int callReference = in.read(14, "", "callReference");
    long point = in.read(48, "monitoringPoint", POINT);
    BasicService basicService = ElementReader.basicService(in);
    long rights = in.read(3, "", RIGHTS);
    return new Inform(
        Codes.STAGE[stage],
        monitoredUser,
        Codes.IN_GROUP[inGroup],
        otherUser,
        callReference,
        new MonitoringPoint(ElementReader.mni(point >>> 24), (int) point & 0xFFFFFF),
        basicService,
        (rights & 4) != 0,
        (rights & 2) != 0,
        (rights & 1) != 0 ? ElementReader.tail(in, 0) : Tail.NONE);
  }

  private static Define define(Cursor in) {
    int rangeType = in.read(4, "", "groups.rangeType");
    if (rangeType == 0) {
      throw in.notAllowed("groups.rangeType", 4, 0, "1..15");
    }
    int count = rangeType == 15 ? 2 : rangeType;
    in.requireRoom(10 * count, "groups.addresses", 0);
    Address[] groups = new Address[count];
    int index = 0;
    try {
      for (; index < count; index++) {
        groups[index] = ElementReader.address(in, "", true);
      }
    } catch (DecodeException refused) {
      throw refused.within("groups.addresses[" + index + "]");
    }
    Optional<Settings> settings = Optional.empty();
    if (in.flag("definition.$tag")) {
      int word = (int) in.read(7, "definition.Defined.settings", SETTINGS);
      settings =
          Optional.of(
              new Settings(
                  word >>> 6 != 0,
                  Codes.BEHAVIOUR[word >>> 4 & 3],
                  Codes.SERVICE[word >>> 2 & 3],
                  Codes.RATE[word & 3]));
    }
    Tail tail = in.flag("$o") ? ElementReader.tail(in, 0) : Tail.NONE;
    return new Define(rangeType, new Groups(groups), settings, tail);
  }
}
