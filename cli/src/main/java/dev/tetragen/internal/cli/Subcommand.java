package dev.tetragen.internal.cli;

import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParentCommand;

/** A command of {@link Tetragen}, which returns its exit code. */
abstract class Subcommand implements Callable<Integer> {
  @ParentCommand private @Nullable Tetragen parent;

  final Streams streams() {
    return Objects.requireNonNull(parent).streams;
  }
}
