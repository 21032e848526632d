package dev.tetragen.internal.cli;

import dev.tetragen.internal.language.Compilation;
import dev.tetragen.internal.language.json.Json;
import dev.tetragen.internal.language.source.Diagnostic;
import dev.tetragen.internal.language.source.Position;
import dev.tetragen.internal.language.source.Spelling;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.*;

@Command(name = "lint", description = "Reads and validates specs.")
final class LintCommand extends Subcommand {

  @Mixin private SpecOptions specs = new SpecOptions();

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (default) or json.")
  private ReportFormat format = ReportFormat.TEXT;

  @Override
  public Integer call() throws IOException {
    Compilation compilation = specs.compile();
    List<Diagnostic> diagnostics = compilation.diagnostics();
    if (format == ReportFormat.JSON) {
      streams()
          .out()
          .println(
              Json.line(
                  Json.object(
                      "diagnostics", diagnostics.stream().map(LintCommand::toJson).toList())));
    } else {
      diagnostics.forEach(diagnostic -> streams().note(diagnostic.render()));
      streams().out().println(summary(diagnostics));
    }
    return compilation.model().isPresent() ? Exit.OK : Exit.FAILED;
  }

  private static String summary(List<Diagnostic> diagnostics) {
    return diagnostics.isEmpty()
        ? "No problems."
        : Spelling.count(diagnostics.size(), diagnostics.get(0).severity()) + ".";
  }

  private static Object toJson(Diagnostic diagnostic) {
    Position position = diagnostic.position();
    Map<String, Object> json = Json.object("severity", diagnostic.severity());
    json.put("code", diagnostic.code().id());
    json.put("file", position.file().path());
    json.put("line", position.line());
    json.put("column", position.column());
    json.put("message", diagnostic.message());
    return json;
  }
}
