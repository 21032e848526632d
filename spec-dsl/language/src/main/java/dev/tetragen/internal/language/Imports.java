package dev.tetragen.internal.language;

import dev.tetragen.internal.language.source.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The specs that may be imported. As on a class path, the first source of a namespace wins. */
public final class Imports {
  private final Map<String, List<SourceFile>> byNamespace = new TreeMap<>();

  public void add(List<SourceFile> source) {
    byNamespace(source).forEach(byNamespace::putIfAbsent);
  }

  public List<SourceFile> files() {
    return byNamespace.values().stream().flatMap(List::stream).toList();
  }

  /** Leaves out a file with no header, which the compiler reports. */
  public static Map<String, List<SourceFile>> byNamespace(List<SourceFile> files) {
    Map<String, List<SourceFile>> groups = new TreeMap<>();
    for (SourceFile file : files) {
      SpecCompiler.namespaceOf(file)
          .ifPresent(name -> groups.computeIfAbsent(name, key -> new ArrayList<>()).add(file));
    }
    return groups;
  }
}
