package dev.tetragen.internal.checker;

import dev.tetragen.internal.checker.result.SystemResult;
import dev.tetragen.internal.checker.tlc.Progress;
import dev.tetragen.internal.language.model.SystemDef;
import java.time.Duration;

/** Follows a check. Systems are checked side by side, but calls come one at a time. */
public interface CheckListener {
  default void progressed(SystemDef system, Progress progress) {}

  /** {@code cached} if the system was unchanged, so that TLC did not run. */
  default void finished(SystemResult result, Duration took, boolean cached) {}
}
