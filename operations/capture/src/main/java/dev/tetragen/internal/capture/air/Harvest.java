package dev.tetragen.internal.capture.air;

import dev.tetragen.log.LoggedPdu;
import dev.tetragen.log.RecordedPdu;
import dev.tetragen.log.Skipped;
import dev.tetragen.log.Skipped.Reason;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Consumer;

/** Takes what each layer finds, and stamps it with the current place and time. */
public final class Harvest {
  private final Consumer<Skipped> skipped;
  private final Queue<RecordedPdu> found = new ArrayDeque<>();
  private long place;
  private Optional<Duration> time = Optional.empty();

  public Harvest(Consumer<Skipped> skipped) {
    this.skipped = skipped;
  }

  /** Goes on to the next packet or line. */
  public void nextPlace() {
    place++;
  }

  public long place() {
    return place;
  }

  public void setTime(Optional<Duration> time) {
    this.time = time;
  }

  public void add(LoggedPdu pdu) {
    found.add(new RecordedPdu(place, time, pdu));
  }

  public void skip(Reason reason, String detail) {
    skipped.accept(new Skipped(Math.max(1, place), reason, detail));
  }

  public boolean isEmpty() {
    return found.isEmpty();
  }

  public Optional<RecordedPdu> take() {
    return Optional.ofNullable(found.poll());
  }
}
