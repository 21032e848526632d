package dev.tetragen.internal.generator.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.internal.language.source.SourceFile;
import dev.tetragen.internal.language.source.SpecFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.*;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class ReferenceFilesTest {
  private static final Path ROOT = Path.of(System.getProperty("project.root", "../.."));
  private static final String MACHINE = " { start state A {}, state a {} }\n";

  private static List<SourceFile> read(String folder) throws IOException {
    return SpecFiles.read(List.of(ROOT.resolve(folder)));
  }

  /** Every address is relative and leads to one place, and no page needs more than the style. */
  private static void assertLinked(Pages pages) {
    Set<String> places = new HashSet<>(pages.files().keySet());
    Set<String> links = new TreeSet<>();
    for (String file : pages.files().keySet()) {
      if (file.endsWith(".html")) {
        List<String> anchors = pages.texts(file, "//@id");
        assertThat(anchors).as(file).doesNotHaveDuplicates();
        anchors.forEach(anchor -> places.add(file + "#" + anchor));
        pages
            .texts(file, "//@href | //@src")
            .forEach(to -> links.add(to.startsWith("#") ? file + to : to));
      }
    }
    assertThat(links).containsAll(pages.files().keySet());
    links.removeAll(places);
    assertThat(links).containsExactly("data:,");
  }

  @Test
  @Tag("slow")
  void theLibraryIsLinkedAndTheSameInAnyFileOrder() throws IOException {
    List<SourceFile> files = new ArrayList<>(read("models/src/main/tspec"));
    Pages pages = Pages.of(files, List.of());
    assertLinked(pages);
    assertThat(String.join("", pages.files().values())).doesNotContain("models/src");

    Collections.reverse(files);
    Map<String, String> reversed = Pages.of(files, List.of()).files();
    assertThat(pages.files().keySet())
        .allMatch(file -> Objects.equals(pages.files().get(file), reversed.get(file)));
  }

  @Test
  void aSpecsTextStaysText() throws IOException {
    Pages pages = Pages.of(read("examples/samples"), List.of());
    assertLinked(pages);
    assertThat(pages.texts("spec-sample.names.html", "//script")).isEmpty();
    assertThat(pages.texts("spec-sample.names.html", "//main/p").get(0))
        .contains("<script>alert(1)</script>", "Grüße, 5 €");
  }

  @Test
  void fileNamesSuitAnyFileSystem() {
    String longName = "P".repeat(300);
    Pages pages =
        Pages.of(
            "spec nul\nprocess Con"
                + MACHINE
                + "process con"
                + MACHINE
                + "element A {}\nelement a {}",
            "spec nul.NUL\nprocess "
                + longName
                + "a"
                + MACHINE
                + "process "
                + longName
                + "b"
                + MACHINE,
            "spec index");
    assertLinked(pages);
    assertThat(pages.files().keySet().stream().map(name -> name.toLowerCase(Locale.ROOT)))
        .hasSize(12)
        .doesNotHaveDuplicates()
        .allMatch(name -> name.length() < 120 && !name.startsWith("nul."));
  }

  @Test
  void whatIsImportedHasPagesTooAndTheRestOfTheLibraryHasNone() {
    Pages pages =
        Pages.of(
            List.of(new SourceFile("own.tspec", "spec own\nimport used\npdu P { e : E }")),
            List.of(
                new SourceFile("a.tspec", "spec used\nelement E {}"),
                new SourceFile("b.tspec", "spec unused")));
    assertLinked(pages);
    assertThat(pages.texts("index.html", "//dt")).containsExactly("own", "used");
    assertThat(pages.texts("index.html", "//section[h2='Imported']//dt")).containsExactly("used");
  }
}
