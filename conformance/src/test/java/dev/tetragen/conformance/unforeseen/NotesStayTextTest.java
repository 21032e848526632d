package dev.tetragen.conformance.unforeseen;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.conformance.GeneratedJava;
import dev.tetragen.internal.generator.docs.DocsBackend;
import dev.tetragen.internal.generator.java.JavaBackend;
import dev.tetragen.internal.generator.tla.TlaModel;
import dev.tetragen.internal.generator.wireshark.WiresharkBackend;
import dev.tetragen.internal.language.model.Model;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Whatever notes say, the output differs from that of harmless ones only in its comments. */
@Tag("slow")
class NotesStayTextTest {
  private static final List<String> TEXTS =
      List.of(
          "*/ class Broken { /* **/ /*/ ends in *",
          "@deprecated {@link Nothing} {@code @param x }",
          "\\u000a \\uuu002a\\u002f C:\\users \\\\u00 ends in \\",
          "$L $N $T $> $< $[ $] $$ $1 ${x} %s %n %",
          "(* opens *) *) (* ==== ---- MODULE M ---- --algorithm \\* BEGIN TRANSLATION",
          "]] ]==] --[[ \"quoted\" 'single' \\\" \\z ]]>",
          "<script>alert(1)</script> <!-- --> </style></title></svg> &amp; &#0; \" onload=\"x",
          "@startuml @enduml !include /etc/hosts !define %%{init}%% -> end note",
          "`` ` `*`/ `<b>` `@x` ``` [link](x)",
          "\u0000\u0001\u001b[31m\u007f\u0085\u2028\u2029\u202e\ufffe\uffff \ud83d\ude00 Grüße\f");

  private static final Model HARMLESS = noted("text");
  private static final Model ALL = noted(String.join(" ", TEXTS));

  private static Model noted(String text) {
    return Template.model(Template.copy(0, Template.Role::plain, Template.notes(text)));
  }

  private static String whole(Map<String, String> files) {
    return String.join("\n", files.values());
  }

  private static String javaCode(Model model) {
    String source = whole(JavaBackend.generate(model));
    assertThat(source).doesNotContain("\\u", "@deprecated");
    return source.replaceAll("(?s)/\\*\\*.*?\\*/", "");
  }

  private static String tlaCode(Model model) {
    String source = whole(new TlaModel(model.systems().get(0)).files());
    assertThat(source).doesNotContain("\\u0", "(*", "*)");
    return source.replaceAll("\\\\\\*.*", "");
  }

  private static String luaCode(Model model) {
    return whole(WiresharkBackend.generate(model, Optional.empty()))
        .replaceAll("\"(?:[^\"\\\\\n]|\\\\.)*+\"", "");
  }

  /** Returns each tag with the names of its attributes. Backquotes may add {@code code}. */
  private static String markUp(Model model) {
    return Pattern.compile("<[^>]*>")
        .matcher(whole(DocsBackend.generate(model)))
        .results()
        .map(MatchResult::group)
        .filter(tag -> !tag.matches("</?code>"))
        .map(tag -> tag.replaceAll("\"[^\"]*\"", ""))
        .collect(joining("\n"));
  }

  @ParameterizedTest(name = "text {index}")
  @FieldSource("TEXTS")
  void noCodeDependsOnANote(String text) {
    Model model = noted(text);

    assertThat(javaCode(model)).isEqualTo(javaCode(HARMLESS));
    assertThat(tlaCode(model)).isEqualTo(tlaCode(HARMLESS));
    assertThat(luaCode(model)).isEqualTo(luaCode(HARMLESS));
    assertThat(markUp(model)).isEqualTo(markUp(HARMLESS));
  }

  @Test
  void javacTakesTheJavaAndItsJavadoc(@TempDir Path folder) {
    Map<String, String> sources = JavaBackend.generate(ALL);

    GeneratedJava.compile(sources, folder, "-Xdoclint:all,-missing");

    assertThat(whole(sources)).contains("&lt;script&gt;", "$L $N");
  }

  @Test
  void tlcTakesTheModelAndTheReportsStayWellFormed(@TempDir Path folder) throws Exception {
    Outputs.assertTlcPasses(ALL.systems(), folder);

    assertThat(Files.readString(folder.resolve("report.html")))
        .contains("&lt;script&gt;")
        .doesNotContain("<script>alert", "</style></title>");
    assertThat(
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("junit.xml").toFile())
                .getElementsByTagName("testcase")
                .getLength())
        .isPositive();
  }

  @Test
  void wiresharkTakesTheDissector(@TempDir Path folder) throws Exception {
    Outputs.assertWiresharkLoads(ALL, folder);
  }
}
