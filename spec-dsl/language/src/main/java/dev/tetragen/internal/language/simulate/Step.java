package dev.tetragen.internal.language.simulate;

import dev.tetragen.internal.language.model.FindingId;
import dev.tetragen.internal.language.model.Rule;
import dev.tetragen.internal.language.source.Position;
import java.util.List;
import java.util.Optional;

/** One step of a system. After a range fault, {@code after} is {@code before}: nothing follows. */
public record Step(
    SystemState before, Cause cause, List<Effect> effects, Outcome outcome, SystemState after) {

  /** How a step ends. */
  public sealed interface Outcome {}

  public record Taken(Rule rule) implements Outcome {}

  /** A message is lost, or no rule takes a failure report. */
  public record Lost() implements Outcome {}

  public record Unexpected(FindingId finding) implements Outcome {}

  public record OutOfRange(FindingId finding, Position position, String reason)
      implements Outcome {}

  /** It would overfill a queue, so the model does not take it. */
  public record Blocked() implements Outcome {}

  /** It would overfill a {@code blocking} queue, so its instance waits and nothing changes. */
  public record Waiting() implements Outcome {}

  /** Returns whether it can stand in a trace: a full queue did not hold it up. */
  public boolean happens() {
    return !(outcome instanceof Blocked || outcome instanceof Waiting);
  }

  public Optional<FindingId> finding() {
    if (outcome instanceof Unexpected unexpected) {
      return Optional.of(unexpected.finding);
    }
    return outcome instanceof OutOfRange fault ? Optional.of(fault.finding) : Optional.empty();
  }

  /** Returns whether a behaviour can go on from {@code after}. */
  public boolean continues() {
    return !(outcome instanceof OutOfRange || outcome instanceof Blocked);
  }
}
