package dev.tetragen.internal.cli;

import dev.tetragen.internal.importer.Document;
import dev.tetragen.internal.importer.audit.Audit;
import dev.tetragen.internal.importer.audit.AuditReport;
import dev.tetragen.internal.language.model.Model;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "audit", description = "Compares specs with the document that they cite.")
final class AuditCommand extends Subcommand {

  @Mixin private DocumentOptions source = new DocumentOptions();
  @Mixin private SpecOptions specs = new SpecOptions();

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (default) or json.")
  private ReportFormat format = ReportFormat.TEXT;

  @Override
  public Integer call() throws IOException {
    Document document = source.read();
    Model model = specs.model(streams());
    List<String> cited = Audit.documentsCitedBy(model);
    // An excerpt bears no number. It can only be of the one document that the specs cite.
    String name =
        source.statedName(document).orElse(cited.size() == 1 ? cited.get(0) : source.fileName());
    Audit audit = Audit.of(model, document, name);
    if (format == ReportFormat.JSON) {
      streams().out().println(AuditReport.json(audit));
    } else {
      AuditReport.text(audit, source.file().toString()).forEach(streams().out()::println);
    }
    if (audit.compared().isEmpty()) {
      String advice =
          cited.isEmpty() || cited.equals(List.of(name))
              ? ""
              : "; if it is one of " + String.join(", ", cited) + ", say which with --document";
      throw new Exit(
          Exit.FAILED,
          source.file() + ": no @ref cites any of these tables of '" + name + "'" + advice);
    }
    return audit.unexplained().isEmpty() ? Exit.OK : Exit.FAILED;
  }
}
