package dev.tetragen.internal.checker.tlc;

import dev.tetragen.internal.generator.tla.TlaModel;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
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
  private static final Pattern COMMENT = Pattern.compile("\\\\\\*.*");

  /** Part of every key. Raise it when a run that was cached before can no longer be trusted. */
  private static final String GENERATION = "generation 2";

  private final Path folder;
  private final Set<Path> used = new HashSet<>();
  private boolean missed;

  public OutputCache(Path folder) {
    this.folder = folder;
  }

  /** Comments are left out of the key, so that moving a line of a spec checks nothing again. */
  Path entry(TlaModel model, TlaModel.Setup setup, List<String> options, TlcSettings settings)
      throws IOException {
    MessageDigest digest = CacheFiles.sha256();
    digest.update(Files.readAllBytes(settings.tlcJar()));
    Stream<String> versions =
        Stream.of(
            GENERATION,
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

  Optional<TlcOutput> load(Path entry) throws IOException {
    Optional<String> log = CacheFiles.read(entry);
    if (log.isEmpty()) {
      missed = true;
      return Optional.empty();
    }
    TlcOutput output = new TlcOutput(progress -> {});
    log.get().lines().forEach(output::accept);
    return Optional.of(output);
  }

  void store(Path entry, String log) throws IOException {
    CacheFiles.write(entry, log);
  }

  /** Returns whether every run so far came from here. */
  public boolean answeredAll() {
    return !missed && !used.isEmpty();
  }

  /** Deletes the entries of earlier versions of the system. */
  public void prune() throws IOException {
    CacheFiles.prune(folder, ".log", used);
  }
}
