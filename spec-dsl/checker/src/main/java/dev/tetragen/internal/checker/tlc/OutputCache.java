package dev.tetragen.internal.checker.tlc;

import dev.tetragen.internal.generator.OutputFolder;
import dev.tetragen.internal.generator.tla.TlaModel;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What TLC printed for one system, by everything that it depends on. Traces are replayed and claims
 * matched anew each time, so a result from here is as current as the specs.
 */
public final class OutputCache {
  private static final Pattern ENTRY = Pattern.compile("[0-9a-f]{64}\\.log");

  private static final Pattern COMMENT = Pattern.compile("\\\\\\*.*");

  private final Path folder;
  private final Set<Path> used = new HashSet<>();
  private boolean missed;

  public OutputCache(Path folder) {
    this.folder = folder;
  }

  /** Comments are left out of the key, so that moving a line of a spec checks nothing again. */
  Path entry(TlaModel model, TlaModel.Setup setup, List<String> options, TlcSettings settings)
      throws IOException {
    MessageDigest digest = sha256();
    digest.update(Files.readAllBytes(settings.tlcJar()));
    Stream<String> versions =
        Stream.of(
            Runtime.version().toString(),
            String.valueOf(Tlc.class.getPackage().getImplementationVersion()));
    Stream.of(
            model.modules().values().stream().flatMap(String::lines),
            setup.config().lines(),
            options.stream(),
            versions)
        .flatMap(Function.identity())
        .map(line -> COMMENT.matcher(line).replaceFirst(""))
        .filter(line -> !line.isBlank())
        .forEach(line -> digest.update((line + "\n").getBytes(StandardCharsets.UTF_8)));
    Path entry = folder.resolve(HexFormat.of().formatHex(digest.digest()) + ".log");
    used.add(entry);
    return entry;
  }

  /** An entry starts with the digest of the rest: one that lost a line could otherwise pass. */
  Optional<TlcOutput> load(Path entry) throws IOException {
    String[] parts =
        Files.isRegularFile(entry)
            ? new String(Files.readAllBytes(entry), StandardCharsets.UTF_8).split("\n", 2)
            : new String[0];
    if (parts.length < 2 || !parts[0].equals(digestOf(parts[1]))) {
      missed = true;
      return Optional.empty();
    }
    TlcOutput output = new TlcOutput(progress -> {});
    parts[1].lines().forEach(output::accept);
    return Optional.of(output);
  }

  void store(Path entry, String log) throws IOException {
    OutputFolder.write(entry, digestOf(log) + "\n" + log);
  }

  /** Returns whether every run so far came from here. */
  public boolean answeredAll() {
    return !missed && !used.isEmpty();
  }

  /** Deletes the entries of earlier versions of the system. */
  public void prune() throws IOException {
    if (!Files.isDirectory(folder)) {
      return;
    }
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path entry : entries.toList()) {
        if (ENTRY.matcher(String.valueOf(entry.getFileName())).matches() && !used.contains(entry)) {
          Files.deleteIfExists(entry);
        }
      }
    }
  }

  private static String digestOf(String text) {
    return HexFormat.of().formatHex(sha256().digest(text.getBytes(StandardCharsets.UTF_8)));
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException required) {
      throw new IllegalStateException(required);
    }
  }
}
