package dev.tetragen.internal.cli;

import dev.tetragen.internal.analysis.diff.DiffReport;
import dev.tetragen.internal.analysis.diff.Grade;
import dev.tetragen.internal.analysis.diff.SpecDiff;
import dev.tetragen.internal.language.Compilation;
import dev.tetragen.internal.language.SpecCompiler;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.source.SourceFile;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.*;

@Command(name = "diff", description = "Grades a change: none, api, compatible or breaking.")
final class DiffCommand extends Subcommand {
  /** The forms of the report. */
  enum Format {
    TEXT,
    JSON,
    MARKDOWN
  }

  @Parameters(
      index = "0",
      paramLabel = "OLD",
      description =
          "A spec file, a folder or a jar; REV:PATH in git; or REV alone, for the other's path.")
  private String before = "";

  @Parameters(index = "1", paramLabel = "NEW", description = "As OLD.")
  private String after = "";

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (default), json or markdown.")
  private Format format = Format.TEXT;

  @Override
  public Integer call() throws IOException {
    SpecVersion first = SpecVersion.of(before);
    SpecVersion second = SpecVersion.of(after);
    List<SourceFile> oldFiles = first.read(second);
    List<SourceFile> newFiles = second.read(first);
    List<SourceFile> library = Library.read();
    Optional<Model> old = compile(oldFiles, library);
    Optional<Model> now = compile(newFiles, library);
    if (old.isEmpty() || now.isEmpty()) {
      return Exit.FAILED;
    }
    SpecDiff diff = SpecDiff.of(old.get(), now.get());
    List<String> lines =
        switch (format) {
          case TEXT -> DiffReport.text(diff);
          case JSON -> List.of(DiffReport.json(diff));
          case MARKDOWN -> DiffReport.markdown(diff);
        };
    lines.forEach(streams().out()::println);
    return diff.grade() == Grade.BREAKING ? Exit.FAILED : Exit.OK;
  }

  /** Warnings are left to {@code lint}: most would come twice. */
  private Optional<Model> compile(List<SourceFile> files, List<SourceFile> library) {
    Compilation compilation = SpecCompiler.compile(files, library);
    if (compilation.model().isEmpty()) {
      compilation.diagnostics().forEach(diagnostic -> streams().note(diagnostic.render()));
    }
    return compilation.model();
  }
}
