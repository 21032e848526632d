package dev.tetragen.reference;

/** What an {@link Authority} may allow a user to do about another user or a group. */
public enum Right {
  /** DL: activate, interrogate and listen. */
  MONITOR,
  /** DL: keep an activation although an offer got no reply (EN 300 392-12-20, 5.4.2.2). */
  MONITOR_PERMANENTLY,
  /** DL: break into a monitored call, or be added to it. */
  INTRUDE,
  /** DL: end a monitored call. */
  FORCE_RELEASE,
  /** AL: open the microphone, be a second listener, and interrogate. */
  LISTEN,
  /** LE: define and interrogate. */
  DEFINE_LATE_ENTRY,
  /** CAD: define, activate, deactivate and interrogate. */
  RESTRICT,
  /** CAD: decide on calls as a dispatcher; also activate, deactivate and interrogate. */
  APPROVE
}
