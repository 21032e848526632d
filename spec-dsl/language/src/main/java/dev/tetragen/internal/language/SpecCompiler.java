package dev.tetragen.internal.language;

import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.parse.ParsedFile;
import dev.tetragen.internal.language.parse.SpecParser;
import dev.tetragen.internal.language.resolve.Resolver;
import dev.tetragen.internal.language.source.Diagnostics;
import dev.tetragen.internal.language.source.Position;
import dev.tetragen.internal.language.source.SourceFile;
import dev.tetragen.internal.language.syntax.FileNode;
import dev.tetragen.internal.language.syntax.Name;
import dev.tetragen.internal.language.syntax.NameIndex;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses and checks specs. The command line and the Maven plugin both start here. */
public final class SpecCompiler {
  private static final Pattern HEADER = Pattern.compile("(?m)^[ \\t]*spec[ \\t]+([\\w.]+)");

  private final Diagnostics diagnostics = new Diagnostics();
  private final Map<String, List<SourceFile>> library;

  private SpecCompiler(List<SourceFile> libraryFiles) {
    library = Imports.byNamespace(libraryFiles);
  }

  /**
   * Compiles {@code named}. A library file is parsed only if its namespace is imported and no named
   * file takes that namespace, so an error elsewhere in the library does no harm.
   */
  public static Compilation compile(List<SourceFile> named, List<SourceFile> library) {
    SpecCompiler compiler = new SpecCompiler(library);
    Model model = DeepStack.call(() -> compiler.run(named));
    Diagnostics diagnostics = compiler.diagnostics;
    return new Compilation(
        diagnostics.hasErrors() ? Optional.empty() : Optional.of(model), diagnostics.sorted());
  }

  /** Returns a model without the declarations that have errors, for an editor to describe. */
  public static Model salvage(List<SourceFile> files) {
    return DeepStack.call(() -> new SpecCompiler(List.of()).run(files));
  }

  /** Returns what the names of {@code file}, which is one of {@code files}, mean. */
  public static NameIndex namesIn(ParsedFile file, List<ParsedFile> files) {
    return DeepStack.call(
        () -> Resolver.namesIn(file.tree(), files.stream().map(ParsedFile::tree).toList()));
  }

  /** Finds a file's namespace without parsing it. */
  public static Optional<String> namespaceOf(SourceFile file) {
    Matcher header = HEADER.matcher(file.text());
    return header.find() ? Optional.of(header.group(1)) : Optional.empty();
  }

  /** Returns where a file names its namespace, or else its start. */
  public static Position headerOf(SourceFile file) {
    Matcher header = HEADER.matcher(file.text());
    if (!header.find()) {
      return new Position(file, 1, 1, 1);
    }
    int line = (int) file.text().substring(0, header.end()).lines().count();
    return new Position(file, line, header.start(1) - header.start() + 1, header.group(1).length());
  }

  private Model run(List<SourceFile> named) {
    List<FileNode> files = new ArrayList<>();
    named.forEach(file -> files.add(SpecParser.parse(file, diagnostics)));
    Set<String> namedSpecs = new HashSet<>();
    files.forEach(file -> file.spec().ifPresent(name -> namedSpecs.add(name.text())));

    Set<String> loaded = new HashSet<>(namedSpecs);
    for (int next = 0; next < files.size(); next++) {
      for (Name imported : files.get(next).imports()) {
        if (loaded.add(imported.text())) {
          for (SourceFile file : library.getOrDefault(imported.text(), List.of())) {
            files.add(SpecParser.parse(file, diagnostics));
          }
        }
      }
    }
    return Resolver.resolve(files, namedSpecs, library.keySet(), diagnostics);
  }
}
