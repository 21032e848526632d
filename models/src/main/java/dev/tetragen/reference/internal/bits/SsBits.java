package dev.tetragen.reference.internal.bits;

import java.util.Collections;
import java.util.Optional;
import tetra.cad.InterrogateAck;
import tetra.cad.InterrogationResult;
import tetra.cad.Restrictions;
import tetra.facility.SsPdu;
import tetra.network.SsHeader;
import tetra.ss.Address;
import tetra.ss.AddressSet;
import tetra.ss.Mni;

/** What only the bits of an SS PDU can tell. */
public final class SsBits {
  private static final String PRIVATE_PREFIX = "111111" + "11111111";
  private static final int SS_TYPE_WIDTH = 6;
  private static final int HEADER_WIDTH = SS_TYPE_WIDTH + 5;
  private static final int LONGEST_SS_PDU = 2047;
  private static final AddressSet WIDEST_ADDRESSES =
      new AddressSet(14, Collections.nCopies(14, new Address.Full(0, new Mni(0, 0))));

  private SsBits() {}

  /** Returns how a PDU starts, known or not, unless it is too short. */
  public static Optional<SsHeader> headerOf(SsPdu content) {
    String all = content.encode().toString();
    boolean isPrivate = all.startsWith(PRIVATE_PREFIX);
    String bits = isPrivate ? all.substring(PRIVATE_PREFIX.length()) : all;
    return bits.length() < HEADER_WIDTH
        ? Optional.empty()
        : Optional.of(
            new SsHeader(
                isPrivate,
                Integer.parseInt(bits, 0, SS_TYPE_WIDTH, 2),
                Integer.parseInt(bits, SS_TYPE_WIDTH, HEADER_WIDTH, 2)));
  }

  /** Returns whether any INTERROGATE ACK of CAD could hold these. */
  public static boolean fitsAnAnswer(Restrictions restrictions) {
    InterrogationResult result = new InterrogationResult.Successful(true, restrictions);
    return new InterrogateAck(WIDEST_ADDRESSES, result).bitLength() <= LONGEST_SS_PDU;
  }
}
