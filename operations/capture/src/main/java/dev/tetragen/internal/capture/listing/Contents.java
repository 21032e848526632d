package dev.tetragen.internal.capture.listing;

import dev.tetragen.runtime.DecodeException;
import dev.tetragen.runtime.Encodable;
import java.util.Optional;
import tetra.cmce.DStatus;
import tetra.cmce.ShortData;
import tetra.cmce.UStatus;
import tetra.facility.SsPdu;
import tetra.sds.ShortReport;
import tetra.sds.UserData;
import tetra.tpi.TpiPdu;

/**
 * What call control's types keep as bits or as a number, and another part of the library can read.
 */
final class Contents {
  private static final int STATUS_BITS = 16;

  private Contents() {}

  /** Returns nothing if the value is of another type, or if its bits are nothing that is known. */
  static Optional<Encodable> of(Object value) {
    try {
      if (value instanceof ShortData.Variable message) {
        return Optional.<Encodable>of(UserData.decode(message.data()))
            .filter(data -> !(data instanceof UserData.Unknown));
      } else if (value instanceof SsPdu.Unknown facility) {
        return Optional.of(TpiPdu.decode(facility.bits()));
      } else if (value instanceof DStatus status) {
        return shortReport(status.status());
      }
      return value instanceof UStatus status ? shortReport(status.status()) : Optional.empty();
    } catch (DecodeException somethingElse) {
      return Optional.empty();
    }
  }

  private static Optional<Encodable> shortReport(int status) {
    return Optional.of(
        ShortReport.decode(new byte[] {(byte) (status >> 8), (byte) status}, 0, STATUS_BITS));
  }
}
