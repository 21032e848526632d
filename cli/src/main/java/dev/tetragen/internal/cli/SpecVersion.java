package dev.tetragen.internal.cli;

import dev.tetragen.internal.language.source.SourceFile;
import dev.tetragen.internal.language.source.SpecFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * One argument of {@code diff}: a path on disk, a path in a git revision, or a revision alone.
 *
 * @param fromTop whether the path starts at the top of the repository, as git has it after a colon
 */
record SpecVersion(
    String argument, Optional<String> revision, Optional<Path> path, boolean fromTop) {
  /** A file that exists wins over a revision of the same name. */
  static SpecVersion of(String argument) {
    Optional<Path> onDisk = toPath(argument).filter(Files::exists);
    if (argument.isEmpty()) {
      throw new Exit(Exit.WRONG_CALL, "an empty argument names no file, folder or git revision");
    }
    if (onDisk.isPresent()) {
      return new SpecVersion(argument, Optional.empty(), onDisk, false);
    }
    int colon = argument.indexOf(':', argument.indexOf('}') + 1);
    if (colon < 0) {
      return new SpecVersion(argument, Optional.of(argument), Optional.empty(), false);
    }
    Path path = toPath(argument.substring(colon + 1)).orElseThrow(() -> missing(argument));
    boolean fromTop = !path.isAbsolute() && !path.startsWith(".") && !path.startsWith("..");
    return new SpecVersion(
        argument, Optional.of(argument.substring(0, colon)), Optional.of(path), fromTop);
  }

  private static Optional<Path> toPath(String text) {
    try {
      return Optional.of(Path.of(text));
    } catch (InvalidPathException notAPath) {
      return Optional.empty();
    }
  }

  private static Exit missing(String argument) {
    return new Exit(Exit.WRONG_CALL, argument + ": no such file, folder or git revision");
  }

  /** A revision alone takes the path of {@code other}, or else the current folder. */
  List<SourceFile> read(SpecVersion other) throws IOException {
    SpecVersion located = path.isPresent() ? this : other;
    Path where = located.path.orElse(Path.of("."));
    List<SourceFile> files;
    if (revision.isPresent()) {
      files =
          GitRevision.find(revision.get(), located.fromTop ? Path.of(".") : where)
              .orElseThrow(() -> missing(argument))
              .read(where, located.fromTop);
    } else {
      files = isJar(where) ? SpecFiles.packedIn(where) : SpecFiles.read(List.of(where));
    }
    if (files.isEmpty()) {
      throw new Exit(
          Exit.WRONG_CALL, "no .tspec file in " + argument + (path.isEmpty() ? ":" + where : ""));
    }
    return files;
  }

  private static boolean isJar(Path path) {
    return Files.isRegularFile(path) && path.toString().endsWith(".jar");
  }
}
