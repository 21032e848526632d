package dev.tetragen.conformance.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.conformance.Specs;
import dev.tetragen.internal.importer.Document;
import dev.tetragen.internal.importer.audit.Audit;
import dev.tetragen.internal.importer.audit.AuditReport;
import dev.tetragen.internal.importer.draft.SpecDraft;
import dev.tetragen.internal.importer.formats.DocumentFile;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.source.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Any document is refused in words, or gives a draft that parses, and compiles unless it is marked.
 */
final class ImportTarget implements Target {
  private static final String CITED = "TS 999 001-7";
  private static final String SHEET =
      """
      Table 1: Ping PDU
      Information element;Length;Type;C/O/M;Remark
      PDU type;5;1;M;"Value 3"
      Count;4;1;M;
      User;24;1;C;Repeated Count times
      Extra;8;2;O;
      """;

  @Override
  public List<String> guides() {
    return List.of("dev.tetragen.internal.importer.**", "dev.tetragen.internal.importer.formats.*");
  }

  @Override
  public List<byte[]> seeds() throws IOException {
    Path folder = Specs.ROOT.resolve("spec-dsl/importer/src/test/resources/document");
    List<byte[]> seeds = new ArrayList<>();
    for (String name : List.of("beacon.md", "beacon-layout.txt", "beacon-flowed.txt")) {
      seeds.add(Files.readAllBytes(folder.resolve(name)));
    }
    seeds.add(SHEET.getBytes(UTF_8));
    String rows = SHEET.substring(SHEET.indexOf('\n')).replace(";", "</td><td>");
    seeds.add(
        ("<p>Table 1: Ping PDU</p><table>"
                + rows.replaceAll("(?m)^.+$", "<tr><td>$0</td></tr>")
                + "</table>")
            .getBytes(UTF_8));
    return seeds;
  }

  @Override
  public List<String> words() {
    return List.of(
        "NOTE 1: ",
        "See note",
        "Table 2: ",
        "Value",
        "Reserved",
        "variable",
        "Conditional on ",
        " if ",
        " or ",
        " to ",
        "Repeatable",
        " (continued)",
        "99999999999999999999",
        "colspan=");
  }

  @Override
  public void run(byte[] input) {
    Document document;
    try {
      document = DocumentFile.read(Path.of("fuzzed.txt"), input);
    } catch (IOException refused) {
      assertThat(refused).hasMessageStartingWith("fuzzed.txt: ");
      return;
    }
    SpecDraft draft = SpecDraft.of(document, CITED, "draft");
    // What is marked may stand for a name that is not there yet.
    assertThat(SpecTarget.compile(draft.text()).diagnostics())
        .as(draft.text())
        .filteredOn(
            error ->
                error.code() == Code.SYNTAX
                    || (draft.unsettled() == 0 && error.code() != Code.LIMIT))
        .map(Diagnostic::render)
        .isEmpty();
    SpecTarget.compile(draft.text().replace("@unsettled(", "@provisional("))
        .model()
        .ifPresent(model -> AuditReport.json(Audit.of(model, document, CITED)));
  }
}
