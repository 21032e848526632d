package dev.tetragen.internal.maven;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toSet;

import dev.tetragen.internal.generator.OutputFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;

/**
 * Deletes what other plugins made from files that change or go. Maven never deletes the copy of a
 * resource, and whether it deletes a class depends on the compiler plugin's version and settings.
 */
record ClassFolder(Path root) {
  ClassFolder {
    root = root.toAbsolutePath().normalize();
  }

  void deleteCopiesOf(Set<String> resources) throws IOException {
    for (String name : resources) {
      OutputFolder.deleteWithin(root, root.resolve(name));
    }
  }

  /** Takes paths within a source root. Nested classes go too. */
  void deleteClassesOf(Set<String> sources) throws IOException {
    Map<Path, Set<String>> byPackage =
        sources.stream()
            .map(root::resolve)
            .collect(
                groupingBy(
                    Path::getParent,
                    mapping(source -> String.valueOf(source.getFileName()), toSet())));
    for (Map.Entry<Path, Set<String>> each : byPackage.entrySet()) {
      for (String name : requireNonNullElse(each.getKey().toFile().list(), new String[0])) {
        String source = name.replaceFirst("(\\$.+)?\\.class$", ".java");
        if (!source.equals(name) && each.getValue().contains(source)) {
          OutputFolder.deleteWithin(root, each.getKey().resolve(name));
        }
      }
    }
  }
}
