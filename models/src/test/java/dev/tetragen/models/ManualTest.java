package dev.tetragen.models;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.checker.CheckListener;
import dev.tetragen.checker.CheckOptions;
import dev.tetragen.checker.Checker;
import dev.tetragen.checker.SearchMode;
import dev.tetragen.checker.SystemFilter;
import dev.tetragen.checker.report.Story;
import dev.tetragen.checker.report.TextReport;
import dev.tetragen.checker.result.Finding;
import dev.tetragen.checker.result.SystemResult;
import dev.tetragen.checker.tlc.TlcSettings;
import dev.tetragen.language.SpecCompiler;
import dev.tetragen.language.model.Spec;
import dev.tetragen.language.source.SourceFile;
import dev.tetragen.language.source.SpecFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Keeps the manual in step with the specs. {@code -DupdateDocs} rewrites it instead. */
class ManualTest {
  private static final Path ROOT = Path.of(System.getProperty("project.root"));

  private static void requireSection(String page, String name, String content) throws IOException {
    String text = Files.readString(ROOT.resolve(page));
    String opening = "<!-- " + name + " -->\n";
    assertThat(text).contains(opening);
    int start = text.indexOf(opening) + opening.length();
    int end = text.indexOf("<!-- end -->", start);
    if (System.getProperty("updateDocs") != null) {
      Files.writeString(
          ROOT.resolve(page), text.substring(0, start) + content + text.substring(end));
    } else {
      assertThat(text.substring(start, end))
          .as("%s is out of date: run with -DupdateDocs", page)
          .isEqualTo(content);
    }
  }

  @Test
  void everyErratumAndProvisionalChoiceIsListed() throws IOException {
    StringBuilder page = new StringBuilder();
    for (Spec spec : Library.MODEL.specs()) {
      List<String> rows = Remarks.of(spec);
      if (!rows.isEmpty()) {
        page.append("\n## ")
            .append(spec.name())
            .append("\n\n| Where | Kind | |\n|---|---|---|\n")
            .append(String.join("\n", rows))
            .append('\n');
      }
    }

    Pattern annotation = Pattern.compile("@(?:erratum|provisional)\\(\"([^\"\\\\|<]*)");
    List<String> written =
        SpecFiles.read(List.of(Path.of("src/main/tspec"))).stream()
            .flatMap(file -> annotation.matcher(file.text()).results().map(found -> found.group(1)))
            .toList();
    assertThat(page).contains(written);
    requireSection("docs/errata.md", "from the specs", page + "\n");
  }

  @Test
  void theReadmeShowsTheRaceAsTheCheckerDrawsIt(@TempDir Path out)
      throws IOException, InterruptedException {
    TlcSettings tlc = new TlcSettings(Duration.ofMinutes(5), 512, Optional.empty());
    CheckOptions options =
        new CheckOptions(out, out, OptionalInt.of(1), tlc, new SearchMode.Local());

    SystemResult result =
        new Checker(options, new CheckListener() {})
            .check(SystemFilter.named(Library.MODEL.systems(), List.of("MonitoringAsWritten")))
            .get(0);

    Finding race =
        result.findings().stream()
            .filter(each -> each.id().name().equals("OnlyTheChosenCallIsHeard"))
            .findFirst()
            .orElseThrow();
    requireSection(
        "README.md",
        "from the checker",
        "```text\n"
            + String.join("\n", TextReport.finding(new Story(result.system(), race)))
            + "\n```\n");
  }

  @Test
  void theSpecsInTheManualCompile() throws IOException {
    Pattern block = Pattern.compile("```tspec\n(spec .*?|///.*?\nspec .*?)```", Pattern.DOTALL);
    List<SourceFile> specs =
        block
            .matcher(Files.readString(ROOT.resolve("docs/language.md")))
            .results()
            .map(found -> new SourceFile("language.md", found.group(1)))
            .toList();

    assertThat(specs).hasSize(4);
    assertThat(SpecCompiler.compile(specs, List.of()).diagnostics()).isEmpty();
  }

  @Test
  void theReadmesTableIsTheLibrarys() throws IOException {
    Matcher table =
        Pattern.compile("```tspec\n(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(ROOT.resolve("README.md")));

    assertThat(table.find()).isTrue();
    assertThat(Files.readString(Path.of("src/main/tspec/dl/pdus.tspec"))).contains(table.group(1));
  }
}
