package dev.tetragen.internal.capture.packets;

import dev.tetragen.log.Skipped.Reason;

/** A packet that holds no MAC block. */
final class Unreadable extends Exception {
  private static final long serialVersionUID = 1L;

  final Reason reason;
  final String detail;

  Unreadable(Reason reason, String detail) {
    super(detail, null, false, false);
    this.reason = reason;
    this.detail = detail;
  }
}
