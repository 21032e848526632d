package dev.tetragen.internal.language.simulate;

import java.util.Optional;

/** What can happen to one message in a queue. */
public enum QueueEvent {
  DELIVERY,
  /** It is delivered, and stays at its place. */
  DUPLICATION,
  /** It is delivered, and its sender is to be told that it failed. */
  UNACKNOWLEDGED_DELIVERY,
  LOSS,
  /** It is lost, and its sender is to be told. */
  REPORTED_LOSS,
  /** Its sender takes the report that is due. */
  REPORT,
  /** Its sender takes a report while it is still on its way. */
  EARLY_REPORT;

  public boolean isLoss() {
    return this == LOSS || this == REPORTED_LOSS;
  }

  public boolean isReport() {
    return this == REPORT || this == EARLY_REPORT;
  }

  /** Returns what is left at the place of {@code message}. */
  public Optional<Envelope> remainsOf(Envelope message) {
    return switch (this) {
      case DELIVERY, LOSS, REPORT -> Optional.empty();
      case DUPLICATION -> Optional.of(message);
      case UNACKNOWLEDGED_DELIVERY, REPORTED_LOSS ->
          Optional.of(message.in(Envelope.Standing.FAILED));
      case EARLY_REPORT -> Optional.of(message.in(Envelope.Standing.REPORTED));
    };
  }
}
