package dev.tetragen.internal.editor.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.internal.editor.Corpus;
import dev.tetragen.internal.language.parse.Lexeme;
import dev.tetragen.internal.language.parse.Lexemes;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.source.Diagnostic;
import dev.tetragen.internal.language.source.Diagnostics;
import dev.tetragen.internal.language.source.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpecFormatterTest {
  private static final List<String> SPACES = List.of("", "", " ", "   ", "\t", " \u00A0");

  private static String format(String text) {
    Diagnostics diagnostics = new Diagnostics();
    return SpecFormatter.format("test.tspec", text, diagnostics)
        .orElseThrow(() -> new AssertionError(diagnostics.sorted().get(0).render()));
  }

  @ParameterizedTest
  @ValueSource(strings = {Corpus.SAMPLES, Corpus.NAMES})
  void leavesFormattedSpecsAsTheyAre(String folder) {
    assertThat(Corpus.read(folder))
        .isNotEmpty()
        .allSatisfy(file -> assertThat(format(file.text())).isEqualTo(file.text()));
  }

  @ParameterizedTest
  @ValueSource(strings = {Corpus.SAMPLES, Corpus.NAMES, Corpus.LIBRARY})
  @Tag("slow")
  void spacesDecideNeitherTheResultNorTheMeaning(String folder) throws Exception {
    List<SourceFile> originals = Corpus.read(folder);
    Random random = new Random(1);
    List<SourceFile> results = new ArrayList<>();
    for (SourceFile file : originals) {
      String formatted = format(respaced(file, random, false));
      assertThat(formatted).isEqualTo(format(file.text())).isEqualTo(format(formatted));
      assertThat(texts(formatted)).isEqualTo(texts(file.text()));
      results.add(new SourceFile(file.path(), formatted));
    }
    assertThat(Meaning.of(results)).isEqualTo(Meaning.of(originals));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
  void anyLineBreaksAndCommentsAreKept(int seed) throws Exception {
    Random random = new Random(seed);
    List<SourceFile> broken = new ArrayList<>();
    List<SourceFile> results = new ArrayList<>();
    for (SourceFile file : Corpus.read(seed % 4 == 0 ? Corpus.SAMPLES : Corpus.NAMES)) {
      String text = respaced(file, random, true);
      String formatted = format(text);
      assertThat(format(formatted)).isEqualTo(formatted);
      assertThat(squeezedLines(formatted)).isEqualTo(squeezedLines(text));
      assertThat(texts(formatted)).isEqualTo(texts(text));
      broken.add(new SourceFile(file.path(), text));
      results.add(new SourceFile(file.path(), formatted));
    }
    assertThat(Meaning.of(results)).isEqualTo(Meaning.of(broken));
  }

  @Test
  void theComparisonSeesDocumentationThatHasComeLoose() throws Exception {
    assertThat(Meaning.of(List.of(new SourceFile("a", "spec a\n/// Doc.\n\nsignal S"))))
        .isNotEqualTo(Meaning.of(List.of(new SourceFile("a", "spec a\n/// Doc.\nsignal S"))));
  }

  @Test
  void indentsLinesThatGoOn() {
    String expected =
        """
        spec a
        process P(
          a : u1,
          // The last.
          b : u1
          // No more.
        )
        {
          port p {
            in A,
              B
          }
          start state S {
            @ref("x")
            on A when a == 1 and
                b == 1 {
              if (a == 1 or
                b == 1) { goto S }
              else {
                send B(
                  x: a +
                    b,
                  y: [{}, {1, 2}]
                ) via p
                // Done.
              }
            }
          }
        }
        """;
    assertThat(format(expected.replaceAll("(?m)^ +", ""))).isEqualTo(expected);
  }

  @Test
  void alignsTablesAndTheirComments() {
    assertThat(
            format(
                """


                spec a


                enum E:4{
                9 A///One.
                10 Longer//Two.

                11 B   /// Apart.
                }
                pdu P{
                not:u1
                spare 3

                longer:u1 in{0,1}when not(x)
                }"""))
        .isEqualTo(
            """
            spec a

            enum E : 4 {
              9  A       ///One.
              10 Longer  //Two.

              11 B  /// Apart.
            }
            pdu P {
              not    : u1
              spare 3

              longer : u1 in {0, 1} when not (x)
            }
            """);
  }

  @Test
  void keepsEachLineEndAndTheSpacesOfProse() {
    assertThat(
            format("\uFEFFspec  a\r\n \r\n///\u200B 5\u00A0€ 😀 \n@ref( \"a\u202Fb\" )\rsignal  S"))
        .isEqualTo("\uFEFFspec a\r\n\r\n///\u200B 5\u00A0€ 😀\n@ref(\"a\u202Fb\")\rsignal S\r");
  }

  @Test
  void refusesTextThatDoesNotParse() {
    Diagnostics diagnostics = new Diagnostics();
    assertThat(SpecFormatter.format("a.tspec", "spec a\npdu P { x u1 }", diagnostics)).isEmpty();
    assertThat(diagnostics.sorted()).extracting(Diagnostic::code).containsExactly(Code.SYNTAX);
  }

  private static List<String> texts(String text) {
    return Lexemes.of(new SourceFile("", text)).stream().map(Lexeme::text).toList();
  }

  private static List<String> squeezedLines(String text) {
    return text.replaceAll("\\h", "").lines().filter(line -> !line.isEmpty()).toList();
  }

  /** With {@code newLines}, also breaks lines and adds comments where the grammar allows it. */
  private static String respaced(SourceFile file, Random random, boolean newLines) {
    StringBuilder text = new StringBuilder();
    Lexeme last = null;
    int parentheses = 0;
    for (Lexeme lexeme : Lexemes.of(file)) {
      int lineEnds = last == null ? 0 : lexeme.line() - last.line();
      if (newLines && lineEnds == 0 && last != null && random.nextInt(3) == 0) {
        boolean afterBrace = last.is("{") && last.has(Lexeme.Role.BLOCK);
        boolean beforeBrace = lexeme.has(Lexeme.Role.BLOCK);
        lineEnds = parentheses > 0 || afterBrace || beforeBrace || last.isAny("and", "+") ? 1 : 0;
      }
      if (newLines && lineEnds > 0 && !last.isComment() && random.nextInt(4) == 0) {
        text.append(random.nextBoolean() ? "// { (" : "/// \" }");
      }
      for (int count = lineEnds > 1 ? 2 + random.nextInt(3) : lineEnds; count > 0; count--) {
        text.append(SPACES.get(random.nextInt(SPACES.size()))).append('\n');
      }
      boolean wouldJoin =
          last != null && last.kind() != Lexeme.Kind.SIGN && lexeme.kind() != Lexeme.Kind.SIGN;
      text.append(wouldJoin ? " " : "").append(SPACES.get(random.nextInt(SPACES.size())));
      text.append(lexeme.text());
      parentheses += lexeme.isAny("(", "[") ? 1 : lexeme.isAny(")", "]") ? -1 : 0;
      last = lexeme;
    }
    return text.toString();
  }
}
