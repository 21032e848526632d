package dev.tetragen.replay;

import static java.util.stream.Collectors.joining;

import dev.tetragen.internal.language.Compilation;
import dev.tetragen.internal.language.Imports;
import dev.tetragen.internal.language.SpecCompiler;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.source.Diagnostic;
import dev.tetragen.internal.language.source.SourceFile;
import dev.tetragen.internal.language.source.SpecFiles;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compiles a project's specs against those that its dependencies carry, as the plugin does. */
final class ClassPathSpecs {
  private record Compiled(List<List<String>> inputs, Model model) {}

  /**
   * A test replays many traces on the same specs, and to compile those takes longer than a replay.
   */
  private static volatile @Nullable Compiled last;

  private ClassPathSpecs() {}

  /** With no paths, the model is that of the specs on the class path. */
  static Model compile(List<Path> paths, ClassLoader loader) throws IOException {
    List<SourceFile> own = SpecFiles.read(paths);
    // The project's own specs are on its class path too; those that are named replace them.
    Imports imports = new Imports();
    for (URL folder : Collections.list(loader.getResources(SpecFiles.PACKED))) {
      imports.add(read(folder));
    }
    List<SourceFile> packed = imports.files();
    List<SourceFile> named = paths.isEmpty() ? packed : own;
    List<List<String>> inputs = List.of(pathsAndTexts(named), pathsAndTexts(packed));
    Compiled known = last;
    if (known == null || !known.inputs.equals(inputs)) {
      known = new Compiled(inputs, modelOf(SpecCompiler.compile(named, packed)));
      last = known;
    }
    return known.model;
  }

  private static List<String> pathsAndTexts(List<SourceFile> files) {
    return files.stream().flatMap(file -> Stream.of(file.path(), file.text())).toList();
  }

  private static Model modelOf(Compilation compilation) {
    return compilation
        .model()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    compilation.diagnostics().stream()
                        .map(Diagnostic::render)
                        .collect(joining("\n"))));
  }

  private static List<SourceFile> read(URL folder) throws IOException {
    try {
      return folder.openConnection() instanceof JarURLConnection jar
          ? SpecFiles.packedIn(Path.of(jar.getJarFileURL().toURI()))
          : SpecFiles.read(List.of(Path.of(folder.toURI())));
    } catch (URISyntaxException unescaped) {
      throw new IOException(unescaped);
    }
  }
}
