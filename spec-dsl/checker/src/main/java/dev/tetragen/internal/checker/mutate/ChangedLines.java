package dev.tetragen.internal.checker.mutate;

import dev.tetragen.internal.checker.tlc.BadSetting;
import dev.tetragen.internal.language.source.SourceFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Asks git which lines of the files on disk differ from a revision. */
final class ChangedLines {
  private static final Pattern HUNK = Pattern.compile("(?m)^@@ -\\S+ \\+(\\d+)(?:,(\\d+))? @@");

  private final String revision;
  private final Map<SourceFile, BitSet> byFile = new HashMap<>();

  ChangedLines(String revision) {
    this.revision = revision;
  }

  boolean anyIn(SourceFile file, int firstLine, int lastLine) {
    return !byFile.computeIfAbsent(file, this::linesOf).get(firstLine, lastLine + 1).isEmpty();
  }

  private BitSet linesOf(SourceFile file) {
    Path path = onDisk(file);
    String tree =
        git(path, "rev-parse", "--verify", "--quiet", "--end-of-options", revision + "^{tree}")
            .orElseThrow(
                () ->
                    new BadSetting(
                        "'" + revision + "' is no revision of a git repository that holds " + file))
            .strip();
    String name = "./" + path.getFileName();
    BitSet lines = new BitSet();
    if (git(path, "cat-file", "-e", tree + ":" + name).isEmpty()) {
      lines.set(1, (int) file.text().lines().count() + 1);
      return lines;
    }
    String patch =
        git(
                path,
                "diff",
                "--no-ext-diff",
                "--no-textconv",
                "--no-color",
                "--unified=0",
                "--inter-hunk-context=0",
                tree,
                "--",
                name)
            .orElseThrow(() -> new BadSetting("'git diff " + revision + "' failed for " + file));
    Matcher hunk = HUNK.matcher(patch);
    while (hunk.find()) {
      int first = Integer.parseInt(hunk.group(1));
      lines.set(first, first + (hunk.group(2) == null ? 1 : Integer.parseInt(hunk.group(2))));
    }
    // Git has no lines for a file in UTF-16, and others than ours where they end in a bare CR.
    if (!patch.isEmpty() && (!hunk.find(0) || Pattern.compile("\r[^\n]").matcher(patch).find())) {
      lines.set(1, (int) file.text().lines().count() + 1);
    }
    return lines;
  }

  private static Path onDisk(SourceFile file) {
    try {
      return Path.of(file.path()).toRealPath();
    } catch (IOException | InvalidPathException packed) {
      throw new BadSetting(file + " is no file on disk, so git cannot tell what has changed in it");
    }
  }

  /** Runs git beside {@code file}. Returns its output, or nothing if it refuses. */
  private static Optional<String> git(Path file, String... arguments) {
    return Git.run(
            file.resolveSibling(""),
            missing -> new BadSetting("a revision needs git installed: " + missing.getMessage()),
            arguments)
        .map(bytes -> new String(bytes, StandardCharsets.UTF_8));
  }
}
