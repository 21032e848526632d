package dev.tetragen.internal.cli;

import static java.util.stream.Collectors.joining;

import dev.tetragen.internal.language.Compilation;
import dev.tetragen.internal.language.SpecCompiler;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.source.SourceFile;
import dev.tetragen.internal.language.source.SpecFiles;
import dev.tetragen.internal.language.source.Spelling;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import picocli.CommandLine.Option;

/** The specs that a command works on. */
final class SpecOptions {
  @Option(
      names = "--spec",
      paramLabel = "PATH",
      description = "A spec file, or a folder of them. Repeatable. Default: the TETRA library.")
  private List<Path> paths = new ArrayList<>();

  Compilation compile() throws IOException {
    List<SourceFile> library = Library.read();
    return SpecCompiler.compile(paths.isEmpty() ? library : named(), library);
  }

  /** Returns the files themselves, with {@code more} taken as if each followed {@code --spec}. */
  List<SourceFile> files(List<Path> more) throws IOException {
    paths.addAll(more);
    return paths.isEmpty() ? Library.read() : named();
  }

  /** Returns the model, or prints the errors and ends the command. */
  Model model(Streams streams) throws IOException {
    return checked(compile(), streams);
  }

  /** Returns a type with a layout, from the named specs or else from the library. */
  NamedType wireType(String name, Streams streams) throws IOException {
    List<SourceFile> library = Library.read();
    List<SourceFile> named = new ArrayList<>(named());
    Optional<String> namespace = Optional.of(name.substring(0, Math.max(0, name.lastIndexOf('.'))));
    Predicate<SourceFile> declaresIt = file -> SpecCompiler.namespaceOf(file).equals(namespace);
    if (named.stream().noneMatch(declaresIt)) {
      library.stream().filter(declaresIt).forEach(named::add);
    }
    Model model =
        checked(SpecCompiler.compile(named.isEmpty() ? library : named, library), streams);
    NamedType type = model.type(name).orElseThrow(() -> unknownType(name, model));
    if (type instanceof StructDef struct && struct.kind() == StructDef.Kind.SIGNAL) {
      throw new Exit(Exit.WRONG_CALL, "'" + name + "' is a signal, which has no encoding");
    }
    if (!type.standsAlone()) {
      throw new Exit(Exit.WRONG_CALL, "'" + name + "' has parameters; name a type that holds it");
    }
    return type;
  }

  private static Exit unknownType(String name, Model model) {
    String suggestion =
        model.types().stream()
            .filter(type -> type.name().simple().equals(name))
            .findFirst()
            .map(type -> "; did you mean '" + type.name() + "'?")
            .orElseGet(
                () ->
                    Spelling.suggest(
                        name, model.types().stream().map(type -> type.name().toString()).toList()));
    return new Exit(Exit.WRONG_CALL, "unknown type '" + name + "'" + suggestion);
  }

  private List<SourceFile> named() throws IOException {
    for (Path path : paths) {
      if (!Files.exists(path)) {
        throw new Exit(Exit.WRONG_CALL, path + ": no such file or folder");
      }
    }
    List<SourceFile> files = SpecFiles.read(paths);
    if (files.isEmpty() && !paths.isEmpty()) {
      throw new Exit(
          Exit.WRONG_CALL,
          "no .tspec file in " + paths.stream().map(Path::toString).collect(joining(", ")));
    }
    return files;
  }

  private static Model checked(Compilation compilation, Streams streams) {
    compilation.diagnostics().forEach(diagnostic -> streams.note(diagnostic.render()));
    return compilation.model().orElseThrow(() -> new Exit(compilation.diagnostics()));
  }
}
