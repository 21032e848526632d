package dev.tetragen.internal.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.internal.language.json.Json;
import dev.tetragen.internal.language.parse.Lexemes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TextMateGrammarTest {
  private static final Path FILE =
      Path.of(System.getProperty("project.root"), "editors/vscode/syntaxes/tspec.tmLanguage.json");

  @Test
  void hasTheKeywordsOfTheGrammar() throws IOException {
    Object node = Json.parse(Files.readString(FILE));
    for (String key : new String[] {"repository", "keyword", "match"}) {
      node = ((Map<?, ?>) node).get(key);
    }
    String words = node.toString().replaceFirst("^\\\\b\\(([\\w|]+)\\).*", "$1");
    assertThat(words.split("\\|"))
        .as("the keywords in %s", FILE)
        .containsExactlyInAnyOrderElementsOf(Lexemes.KEYWORDS);
  }
}
