package dev.tetragen.internal.checker.mutate;

import dev.tetragen.internal.checker.tlc.CacheFiles;
import dev.tetragen.internal.checker.tlc.TlcSettings;
import dev.tetragen.internal.generator.reduce.Reduction;
import dev.tetragen.internal.language.Mutator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The outcomes in one system. They are kept in a file that is named after all that the system rests
 * on, Tetragen's own code included.
 */
final class OutcomeCache {
  private final Optional<Path> file;
  private final Map<String, Outcome> outcomes = new TreeMap<>();
  private boolean changed;

  OutcomeCache(Optional<Path> file) throws IOException {
    this.file = file;
    if (file.isPresent()) {
      for (String line : CacheFiles.read(file.get()).orElse("").lines().toList()) {
        String[] cells = line.split("\t", 3);
        outcomes.put(cells[0], new Outcome(Outcome.Kind.valueOf(cells[1]), cells[2]));
      }
    }
  }

  /** Returns the file of each footing, and deletes those of earlier versions. */
  static <K> Map<K, Path> filesFor(Path out, Map<K, Mutator.Footing> footings) throws IOException {
    Path folder = out.resolve("cache").resolve("mutants");
    String code = digestOfCode();
    Map<K, Path> files = new HashMap<>();
    footings.forEach(
        (system, footing) ->
            files.put(
                system,
                folder.resolve(CacheFiles.digestOf(code + system + footing.text()) + ".tsv")));
    CacheFiles.prune(folder, ".tsv", files.values());
    return files;
  }

  synchronized Optional<Outcome> get(String key) {
    return Optional.ofNullable(outcomes.get(key));
  }

  synchronized void put(String key, Outcome outcome) {
    changed |= !outcome.equals(outcomes.put(key, outcome));
  }

  synchronized void save() throws IOException {
    if (changed && file.isPresent()) {
      StringBuilder text = new StringBuilder();
      outcomes.forEach(
          (key, outcome) ->
              text.append(String.join("\t", key, outcome.kind().name(), outcome.cause()))
                  .append('\n'));
      CacheFiles.write(file.get(), text.toString());
      changed = false;
    }
  }

  /** A version's number does not tell one build of it from the next. */
  private static String digestOfCode() throws IOException {
    MessageDigest digest = CacheFiles.sha256();
    for (Class<?> member : List.of(Mutator.class, Reduction.class, OutcomeCache.class)) {
      try (Stream<Path> files = Files.walk(TlcSettings.locationOf(member))) {
        for (Path each : files.filter(Files::isRegularFile).sorted().toList()) {
          digest.update(Files.readAllBytes(each));
        }
      }
    }
    return HexFormat.of().formatHex(digest.digest());
  }
}
