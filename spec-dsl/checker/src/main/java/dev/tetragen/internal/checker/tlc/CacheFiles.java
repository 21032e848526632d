package dev.tetragen.internal.checker.tlc;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tetragen.internal.generator.OutputFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collection;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Files that start with the digest of the rest: one that lost a line could otherwise pass. */
public final class CacheFiles {
  private CacheFiles() {}

  /** Returns what was written, unless the file is missing or damaged. */
  public static Optional<String> read(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    String[] parts = new String(Files.readAllBytes(file), UTF_8).split("\n", 2);
    return parts.length == 2 && parts[0].equals(digestOf(parts[1]))
        ? Optional.of(parts[1])
        : Optional.empty();
  }

  public static void write(Path file, String text) throws IOException {
    OutputFolder.write(file, digestOf(text) + "\n" + text);
  }

  /** Deletes the files that are named by a digest and {@code ending}, but for those in use. */
  public static void prune(Path folder, String ending, Collection<Path> used) throws IOException {
    if (!Files.isDirectory(folder)) {
      return;
    }
    Pattern name = Pattern.compile("[0-9a-f]{64}" + Pattern.quote(ending));
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path entry : entries.toList()) {
        if (name.matcher(String.valueOf(entry.getFileName())).matches() && !used.contains(entry)) {
          Files.deleteIfExists(entry);
        }
      }
    }
  }

  public static String digestOf(String text) {
    return HexFormat.of().formatHex(sha256().digest(text.getBytes(UTF_8)));
  }

  public static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException everyJvmHasIt) {
      throw new IllegalStateException(everyJvmHasIt);
    }
  }
}
