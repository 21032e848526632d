package dev.tetragen.internal.maven;

import dev.tetragen.internal.language.source.SourceFile;
import dev.tetragen.internal.language.source.SpecFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.codehaus.plexus.util.SelectorUtils;

/** The spec files in a folder that match some Ant patterns and not others. */
record SpecFileSet(Path folder, List<String> includes, List<String> excludes) {
  SpecFileSet {
    folder = folder.toAbsolutePath().normalize();
    includes = patterns(includes);
    excludes = patterns(excludes);
  }

  /** An empty element in a POM arrives as null. */
  private static List<String> patterns(List<String> written) {
    return written.stream()
        .filter(Objects::nonNull)
        .map(pattern -> pattern.strip().replace('\\', '/'))
        .filter(pattern -> !pattern.isEmpty())
        .map(pattern -> pattern.endsWith("/") ? pattern + "**" : pattern)
        .toList();
  }

  List<SourceFile> read() throws IOException {
    if (Files.isRegularFile(folder)) {
      throw new IOException(folder + ": not a folder; name single files with includes");
    }
    return Files.exists(folder) ? SpecFiles.read(List.of(folder), this::selects) : List.of();
  }

  /** Returns the files of several selections, each once. */
  static List<SourceFile> read(List<SpecFileSet> selections) throws IOException {
    Map<String, SourceFile> byPath = new LinkedHashMap<>();
    for (SpecFileSet selection : selections) {
      selection.read().forEach(file -> byPath.putIfAbsent(file.path(), file));
    }
    return new ArrayList<>(byPath.values());
  }

  /** Returns a file's path within the folder, alike on every system. */
  String nameOf(SourceFile file) {
    return file.path().substring(folder.toString().length() + 1).replace(File.separatorChar, '/');
  }

  private boolean selects(Path file) {
    String name = folder.relativize(file).toString().replace(File.separatorChar, '/');
    return (includes.isEmpty() || matches(includes, name)) && !matches(excludes, name);
  }

  private static boolean matches(List<String> patterns, String name) {
    return patterns.stream().anyMatch(pattern -> SelectorUtils.matchPath(pattern, name, "/", true));
  }

  @Override
  public String toString() {
    return folder
        + (includes.isEmpty() ? "" : " that matches " + String.join(" or ", includes))
        + (excludes.isEmpty() ? "" : " but for " + String.join(" and ", excludes));
  }
}
