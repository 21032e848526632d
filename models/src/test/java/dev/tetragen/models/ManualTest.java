package dev.tetragen.models;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.internal.language.SpecCompiler;
import dev.tetragen.internal.language.model.Spec;
import dev.tetragen.internal.language.source.SourceFile;
import dev.tetragen.internal.language.source.SpecFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Keeps the manual in step with the specs. {@code -DupdateDocs} rewrites it instead. */
class ManualTest {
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
    Manual.requireSection("docs/errata.md", "from the specs", page + "\n");
  }

  @Test
  void theSpecsInTheManualCompile() throws IOException {
    Pattern block = Pattern.compile("```tspec\n(spec .*?|///.*?\nspec .*?)```", Pattern.DOTALL);
    List<SourceFile> specs =
        block
            .matcher(Manual.read("docs/language.md"))
            .results()
            .map(found -> new SourceFile("language.md", found.group(1)))
            .toList();

    assertThat(specs).hasSizeGreaterThanOrEqualTo(5);
    assertThat(SpecCompiler.compile(specs, List.of()).diagnostics()).isEmpty();
  }

  @Test
  void theReadmesTableIsTheLibrarys() throws IOException {
    Matcher table =
        Pattern.compile("```tspec\n(.*?)```", Pattern.DOTALL).matcher(Manual.read("README.md"));

    assertThat(table.find()).isTrue();
    assertThat(Files.readString(Path.of("src/main/tspec/dl/pdus.tspec"))).contains(table.group(1));
  }
}
