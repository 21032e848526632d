package dev.tetragen.internal.cli;

import dev.tetragen.internal.editor.format.SavedSpec;
import dev.tetragen.internal.editor.format.SpecFormatter;
import dev.tetragen.internal.language.source.Diagnostics;
import dev.tetragen.internal.language.source.IoFaults;
import dev.tetragen.internal.language.source.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.*;

@Command(name = "fmt", description = "Formats specs in place, and lists those that changed.")
final class FmtCommand extends Subcommand {

  @Mixin private SpecOptions specs = new SpecOptions();

  @Parameters(paramLabel = "PATH", description = "The same as --spec PATH.")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = "--check",
      description = "Changes nothing: lists the files that are not formatted, and fails if any is.")
  private boolean check;

  @Override
  public Integer call() throws IOException {
    boolean fine = true;
    for (SourceFile file : specs.files(paths)) {
      try {
        fine &= format(file);
      } catch (IOException fault) {
        streams().note("tetragen: " + IoFaults.describe(fault));
        fine = false;
      }
    }
    return fine ? Exit.OK : Exit.FAILED;
  }

  /** Returns whether the file is formatted now. */
  private boolean format(SourceFile file) throws IOException {
    // The library may lie in a jar, where it can only be checked.
    Path path = Path.of(file.path());
    Optional<SavedSpec> saved =
        Files.isRegularFile(path) ? Optional.of(new SavedSpec(path)) : Optional.empty();
    String text = saved.map(SavedSpec::text).orElse(file.text());
    Diagnostics diagnostics = new Diagnostics();
    Optional<String> formatted = SpecFormatter.format(file.path(), text, diagnostics);
    diagnostics.sorted().forEach(diagnostic -> streams().note(diagnostic.render()));
    if (formatted.isEmpty() || formatted.get().equals(text)) {
      return formatted.isPresent();
    }
    if (!check) {
      saved
          .orElseThrow(() -> new IOException(file + ": not a file that can be rewritten"))
          .replace(formatted.get());
    }
    streams().out().println(file.path());
    return !check;
  }
}
