package dev.tetragen.internal.generator;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The hidden file that lists what one owner wrote into a folder. */
record Manifest(Path root, String owner) {
  private static final String PREFIX = ".tetragen-";
  private static final String MARKED = "\tmarked";

  static List<Manifest> allIn(Path root) throws IOException {
    if (!Files.isDirectory(root)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(root)) {
      return entries
          .map(entry -> String.valueOf(entry.getFileName()))
          .filter(name -> name.startsWith(PREFIX) && Files.isRegularFile(root.resolve(name)))
          .sorted()
          .map(name -> new Manifest(root, name.substring(PREFIX.length())))
          .toList();
    }
  }

  Path file() {
    return root.resolve(PREFIX + owner);
  }

  /** Returns each file's name, and whether it was written with {@link OutputFolder#MARK}. */
  SortedMap<String, Boolean> read() throws IOException {
    SortedMap<String, Boolean> entries = new TreeMap<>();
    if (Files.exists(file())) {
      for (String line :
          new String(Files.readAllBytes(file()), StandardCharsets.UTF_8).lines().toList()) {
        boolean marked = line.endsWith(MARKED);
        String name = marked ? line.substring(0, line.length() - MARKED.length()) : line;
        if (isWithinRoot(name)) {
          entries.put(name, marked);
        }
      }
    }
    return entries;
  }

  private boolean isWithinRoot(String name) {
    return !name.isBlank()
        && name.indexOf(0) < 0
        && root.resolve(name).normalize().startsWith(root);
  }

  static String text(Map<String, Boolean> entries) {
    return entries.entrySet().stream()
        .map(entry -> entry.getKey() + (entry.getValue() ? MARKED : "") + "\n")
        .collect(joining());
  }
}
