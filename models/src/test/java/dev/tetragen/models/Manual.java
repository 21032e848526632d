package dev.tetragen.models;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The pages of the manual, whose marked sections {@code -DupdateDocs} rewrites. */
final class Manual {
  static final Path ROOT = Path.of(System.getProperty("project.root"));
  static final boolean UPDATING = System.getProperty("updateDocs") != null;

  private Manual() {}

  static String read(String page) throws IOException {
    return Files.readString(ROOT.resolve(page));
  }

  static void requireSection(String page, String name, String content) throws IOException {
    String text = read(page);
    String opening = "<!-- " + name + " -->\n";
    assertThat(text).contains(opening);
    int start = text.indexOf(opening) + opening.length();
    int end = text.indexOf("<!-- end -->", start);
    if (UPDATING) {
      Files.writeString(
          ROOT.resolve(page), text.substring(0, start) + content + text.substring(end));
    } else {
      assertThat(text.substring(start, end))
          .as("%s is out of date: run with -DupdateDocs", page)
          .isEqualTo(content);
    }
  }
}
