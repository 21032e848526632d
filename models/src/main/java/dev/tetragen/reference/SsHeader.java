package dev.tetragen.reference;

import java.util.Optional;
import tetra.facility.SsPdu;
import tetra.ss.ActionNotSupported;
import tetra.ss.IsiProblem;
import tetra.ss.SsNotSupported;
import tetra.ss.SsType;
import tetra.ss.provisional.AlActionNotSupported;
import tetra.ss.provisional.AlIsiProblem;
import tetra.ss.provisional.CadActionNotSupported;
import tetra.ss.provisional.CadIsiProblem;

/**
 * How any SS PDU starts, known or not, and so which generic reply it gets (EN 300 392-9, 8.2).
 *
 * @param isPrivate whether it is in the library's private encoding
 */
record SsHeader(boolean isPrivate, int ssType, int pduType) {
  private static final int FIRST_PROPRIETARY = 48;
  private static final String PRIVATE_PREFIX = "111111" + "11111111";
  private static final int SS_TYPE_WIDTH = 6;
  private static final int WIDTH = SS_TYPE_WIDTH + 5;
  private static final int LAST_REPLY = 2;

  /** Returns nothing for another manufacturer's PDU, whose contents are free. */
  static Optional<SsHeader> of(SsPdu content) {
    String all = content.encode().toString();
    boolean isPrivate = all.startsWith(PRIVATE_PREFIX);
    String bits = isPrivate ? all.substring(PRIVATE_PREFIX.length()) : all;
    if (bits.length() < WIDTH) {
      return Optional.empty();
    }
    SsHeader header =
        new SsHeader(
            isPrivate,
            Integer.parseInt(bits, 0, SS_TYPE_WIDTH, 2),
            Integer.parseInt(bits, SS_TYPE_WIDTH, WIDTH, 2));
    boolean known =
        isPrivate
            ? header.is(SsType.AMBIENCE_LISTENING)
                || header.is(SsType.CALL_AUTHORIZED_BY_DISPATCHER)
            : header.ssType < FIRST_PROPRIETARY;
    return known ? Optional.of(header) : Optional.empty();
  }

  /** Returns the reply to a PDU that no procedure takes. A reply gets none, or it would not end. */
  static Optional<SsPdu> notSupported(SsPdu content) {
    return of(content).filter(header -> header.pduType > LAST_REPLY).map(SsHeader::notSupported);
  }

  private SsPdu notSupported() {
    if (isPrivate) {
      return new SsPdu.PrivateReply(
          is(SsType.AMBIENCE_LISTENING)
              ? new AlActionNotSupported(pduType)
              : new CadActionNotSupported(pduType));
    }
    return new SsPdu.GenericReply(
        is(SsType.DISCREET_LISTENING) || is(SsType.LATE_ENTRY)
            ? new ActionNotSupported(ssType, pduType)
            : new SsNotSupported(ssType));
  }

  /** Returns the reply to a PDU for a SwMI that there is no way to. */
  static Optional<SsPdu> isiProblem(SsPdu content) {
    return of(content).filter(header -> header.pduType > LAST_REPLY).map(SsHeader::isiProblem);
  }

  private SsPdu isiProblem() {
    if (isPrivate) {
      return new SsPdu.PrivateReply(
          is(SsType.AMBIENCE_LISTENING) ? new AlIsiProblem() : new CadIsiProblem());
    }
    return new SsPdu.GenericReply(new IsiProblem(ssType));
  }

  boolean is(SsType service) {
    return ssType == service.code();
  }
}
