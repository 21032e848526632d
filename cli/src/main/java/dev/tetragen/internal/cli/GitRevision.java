package dev.tetragen.internal.cli;

import dev.tetragen.internal.checker.mutate.Git;
import dev.tetragen.internal.language.source.SourceFile;
import dev.tetragen.internal.language.source.SpecFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads specs as a git revision has them, and leaves the working tree alone. */
final class GitRevision {
  /** A line of {@code ls-tree --long}: mode, kind, object, size and path. */
  private static final Pattern ENTRY =
      Pattern.compile("(\\d+) blob (\\w+) +(\\d+)\t(.*)", Pattern.DOTALL);

  private static final String LINK = "120000";

  private final String name;
  private final Path top;
  private final String tree;

  private GitRevision(String name, Path top, String tree) {
    this.name = name;
    this.top = top;
    this.tree = tree;
  }

  /** Looks {@code name} up in the repository that {@code near} lies in, or would lie in. */
  static Optional<GitRevision> find(String name, Path near) throws IOException {
    if (name.isEmpty() || name.startsWith("-")) {
      return Optional.empty();
    }
    Path folder = existingFolder(near.toAbsolutePath().normalize());
    Optional<String> top = line(folder, "rev-parse", "--show-toplevel");
    Optional<String> tree = line(folder, "rev-parse", "--verify", "--quiet", name + "^{tree}");
    return top.isPresent() && tree.isPresent()
        ? Optional.of(new GitRevision(name, Path.of(top.get()).toRealPath(), tree.get()))
        : Optional.empty();
  }

  private static Path existingFolder(Path path) {
    Path parent = path.getParent();
    return Files.isDirectory(path) || parent == null ? path : existingFolder(parent);
  }

  /** Reads a file, or every spec file under a folder. */
  List<SourceFile> read(Path path, boolean fromTop) throws IOException {
    String inside = (fromTop ? path.normalize() : belowTop(path)).toString().replace('\\', '/');
    String listing =
        new String(
            output("ls-tree", "-r", "-z", "--long", tree, "--", inside.isEmpty() ? "." : inside),
            StandardCharsets.UTF_8);
    if (listing.isEmpty()) {
      throw new Exit(Exit.WRONG_CALL, name + ":" + inside + ": no such file or folder");
    }
    List<SourceFile> files = new ArrayList<>();
    for (String line : listing.split("\0", -1)) {
      Matcher entry = ENTRY.matcher(line);
      if (entry.matches() && (entry.group(4).equals(inside) || isSpec(entry.group(4)))) {
        String shown = name + ":" + entry.group(4);
        if (entry.group(1).equals(LINK)) {
          throw new IOException(shown + ": a symbolic link is not followed in a git revision");
        }
        SpecFiles.requireSmall(shown, Long.parseLong(entry.group(3)));
        byte[] bytes = output("cat-file", "blob", entry.group(2));
        files.add(new SourceFile(shown, SpecFiles.decode(bytes)));
      }
    }
    return files;
  }

  private static boolean isSpec(String path) {
    return SpecFiles.isSpec(path.substring(path.lastIndexOf('/') + 1));
  }

  private Path belowTop(Path path) throws IOException {
    Path absolute = path.toAbsolutePath().normalize();
    Path folder = existingFolder(absolute);
    return top.relativize(folder.toRealPath().resolve(folder.relativize(absolute)));
  }

  private byte[] output(String... arguments) throws IOException {
    return git(top, arguments)
        .orElseThrow(() -> new IOException(name + ": 'git " + arguments[0] + "' failed in " + top));
  }

  private static Optional<String> line(Path folder, String... arguments) {
    return git(folder, arguments).map(bytes -> new String(bytes, StandardCharsets.UTF_8).strip());
  }

  /** Returns the output, or nothing if git refuses. */
  private static Optional<byte[]> git(Path folder, String... arguments) {
    return Git.run(
        folder,
        missing ->
            new Exit(
                Exit.WRONG_CALL,
                "an argument names no file or folder, and a revision needs git installed"),
        arguments);
  }
}
