package dev.tetragen.internal.checker.mutate;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Runs git. */
public final class Git {
  private Git() {}

  /** Returns the output, or nothing if git refuses; {@code ifMissing} says that it cannot start. */
  public static Optional<byte[]> run(
      Path folder, Function<IOException, RuntimeException> ifMissing, String... arguments) {
    List<String> command = new ArrayList<>(List.of("git", "--literal-pathspecs"));
    command.addAll(List.of(arguments));
    ProcessBuilder git =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    // A hook sets these, but the path alone says which repository is meant.
    git.environment()
        .keySet()
        .removeAll(Set.of("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE", "GIT_DIFF_OPTS"));
    try {
      Process process = git.start();
      process.getOutputStream().close();
      try (InputStream output = process.getInputStream()) {
        byte[] bytes = output.readAllBytes();
        return process.onExit().join().exitValue() == 0 ? Optional.of(bytes) : Optional.empty();
      }
    } catch (IOException notInstalled) {
      throw ifMissing.apply(notInstalled);
    }
  }
}
