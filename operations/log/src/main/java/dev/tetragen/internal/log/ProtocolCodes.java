package dev.tetragen.internal.log;

import dev.tetragen.log.LoggedPdu.Protocol;
import java.util.Optional;

/** The three bits that stand before a layer 3 PDU, and say whose it is. */
public final class ProtocolCodes {
  public static final int WIDTH = 3;

  private ProtocolCodes() {}

  public static Optional<Protocol> protocolOf(int code) {
    return switch (code) {
      case 1 -> Optional.of(Protocol.MM);
      case 2 -> Optional.of(Protocol.CMCE);
      case 5 -> Optional.of(Protocol.MLE);
      default -> Optional.empty();
    };
  }

  public static String describe(int code) {
    String owner = protocolOf(code).map(Protocol::name).orElse(code == 4 ? "packet data" : "");
    return "protocol discriminator " + code + (owner.isEmpty() ? "" : " (" + owner + ")");
  }
}
