package dev.tetragen.internal.checker.mutate;

import dev.tetragen.internal.checker.tlc.BadSetting;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * What to mutate, and within which limits.
 *
 * @param processes bare or qualified names; none stands for all
 * @param systems likewise
 * @param since a git revision: only lines that differ from it are mutated
 * @param out the folder for the reports and the cache
 * @param maxStates for one search
 * @param timeLimit for the whole run
 */
public record MutationOptions(
    List<String> processes,
    List<String> systems,
    Optional<String> since,
    String shard,
    Optional<Path> out,
    OptionalInt workers,
    int maxStates,
    Duration timeLimit) {
  public static final int DEFAULT_STATES = 2_000_000;
  public static final long DEFAULT_SECONDS = 3600;

  public MutationOptions {
    BadSetting.requireInRange(workers.orElse(1), 1, 1024, "the number of workers");
    BadSetting.requireInRange(maxStates, 1, 500_000_000, "the limit on states");
    BadSetting.requireInRange(timeLimit.toSeconds(), 1, Integer.MAX_VALUE, "the time limit");
  }
}
