package dev.tetragen.internal.editor.assist;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.internal.editor.Corpus;
import dev.tetragen.internal.language.SpecCompiler;
import dev.tetragen.internal.language.parse.Lexeme;
import dev.tetragen.internal.language.parse.Lexemes;
import dev.tetragen.internal.language.parse.ParsedFile;
import dev.tetragen.internal.language.source.Diagnostic;
import dev.tetragen.internal.language.source.Position;
import dev.tetragen.internal.language.source.SourceFile;
import java.util.*;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AssistantTest {
  private static final String BUILT_IN =
      "i\\d+|latin1|utf16|gsm7|octets|tag|u\\d+|bool|bits|true|false|none|any|size|ms|s|min|h|ref|erratum|provisional";
  private static final SourceFile NAMES = Corpus.read(Corpus.NAMES).get(0);
  private static final ParsedFile OTHER = new ParsedFile(Corpus.read(Corpus.NAMES).get(1));

  private static Assistant assistant(String text) {
    ParsedFile file = new ParsedFile(new SourceFile("edited.tspec", text));
    return new Assistant(file, List.of(file, OTHER));
  }

  /** Returns the line and the column of the {@code ^} in a quotation from a text. */
  private static int[] place(String text, String quotation) {
    assertThat(text).contains(quotation.replace("^", ""));
    String before =
        text.substring(0, text.indexOf(quotation.replace("^", "")) + quotation.indexOf('^'));
    return new int[] {before.split("\n", -1).length, before.length() - before.lastIndexOf('\n')};
  }

  private static List<String> proposals(String text, int line, int column) {
    return assistant(text).proposals(line, column, List.of("editing.other", "more")).stream()
        .map(Proposal::word)
        .toList();
  }

  /**
   * The compiler is the judge: one wrong definition leaves a name unknown, or of the wrong type.
   */
  @ParameterizedTest
  @ValueSource(strings = {Corpus.NAMES, Corpus.SAMPLES, Corpus.STRUCTURE})
  void specsStillCompileWithEachNameRenamedAfterItsDefinition(String folder) {
    List<ParsedFile> files = Corpus.read(folder).stream().map(ParsedFile::new).toList();
    Map<Position, String> newNames = new HashMap<>();
    List<SourceFile> renamed = new ArrayList<>();
    for (ParsedFile file : files) {
      Assistant assistant = new Assistant(file, files);
      StringBuilder text = new StringBuilder();
      int line = 1;
      for (Lexeme lexeme : Lexemes.of(file.source())) {
        text.append("\n".repeat(lexeme.line() - line)).append(' ').append(lexeme.text());
        line = lexeme.line();
        if (lexeme.isName() && !lexeme.text().matches(BUILT_IN)) {
          List<Position> found = assistant.definitions(line, lexeme.position().column());
          assertThat(found).as("%s at %s", lexeme.text(), lexeme.position()).isNotEmpty();
          if (!found.get(0).file().line(found.get(0).line()).startsWith("spec ")) {
            text.append(newNames.computeIfAbsent(found.get(0), key -> "_" + newNames.size()));
          }
        }
      }
      renamed.add(new SourceFile(file.source().path(), text.toString()));
    }
    assertThat(newNames).hasSizeGreaterThan(folder.equals(Corpus.STRUCTURE) ? 30 : 50);
    assertThat(SpecCompiler.compile(renamed, List.of()).diagnostics())
        .map(Diagnostic::render)
        .isEmpty();
  }

  @Test
  @Tag("slow")
  void eachUseOfANameIsProposedWhileTheRestOfItsLineIsMissing() {
    Assistant whole = assistant(NAMES.text());
    List<String> missed = new ArrayList<>();
    int tried = 0;
    for (Lexeme name : Lexemes.of(NAMES).stream().filter(Lexeme::isName).toList()) {
      int column = name.position().column();
      List<Position> definitions = whole.definitions(name.line(), column);
      if (definitions.isEmpty()
          || name.text().matches("editing|other|names")
          || NAMES.line(name.line()).startsWith("  state ")
          || (definitions.get(0).line() == name.line() && definitions.get(0).column() == column)) {
        continue;
      }
      List<String> lines = new ArrayList<>(NAMES.text().lines().toList());
      String line = lines.get(name.line() - 1);
      lines.set(name.line() - 1, line.substring(0, column - 1));
      tried++;
      if (!proposals(String.join("\n", lines), name.line(), column).contains(name.text())) {
        missed.add(line.substring(0, column - 1).strip() + " " + name.text());
      }
    }
    assertThat(tried).isGreaterThan(150);
    // Only what follows them says which type, or which process, these belong to.
    assertThat(missed)
        .containsExactly("on Note note when Accepted", "} else if Red", "expect range range");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          goto ^Waiting              | Idle Waiting
          set Re^ply                 | Reply
          via ^air from              | app air
          note.^text and             | text service
          answer.^groups {           | count groups result rate colours caller extra digits
          if first is ^Local         | Nobody Local Full
          Full(ssi: 1, ^colour       | ssi colour
          connect one.^air           | app air
          at one.^Waiting            | Idle Waiting
          invariant Calm: one.^result| retries colour result range seen colours last
          extends ^Rehearsal         | Studio Rehearsal
          connect ^singer            | recorder singer
          Studio(^keen: true         | keen turns
          violation ^Modest          | Over Sings Modest
          import ^editing.other      | editing.other more
          import editing.^other      | other
          editing.other.^Ssi         | Ssi Limit Colour Note
          @^ref("table 9")           | ref erratum provisional survives
          var ^result                | ''
          /// The ^answer            | ''
          "table ^9"                 | ''
          """)
  void proposesOnlyWhatFits(String quotation, String expected) {
    int[] at = place(NAMES.text(), quotation);
    assertThat(String.join(" ", proposals(NAMES.text(), at[0], at[1]))).isEqualTo(expected);
  }

  @Test
  void proposesEachKeywordWhereItStands() {
    Set<String> seen = new HashSet<>();
    List<Lexeme> keywords =
        Lexemes.of(NAMES).stream()
            .filter(each -> each.kind() == Lexeme.Kind.KEYWORD && seen.add(each.text()))
            .toList();
    assertThat(keywords)
        .hasSizeGreaterThan(50)
        .filteredOn(
            word ->
                !proposals(NAMES.text(), word.line(), word.position().column())
                    .contains(word.text()))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          var result : Result = Rejected | var result : Result =  | { ^result = Usual   | var result
          rate    : u2 when              | rate    : Lost when    | answer.^groups {    | groups  :
          match group {                  | match lost {           | judge(^user: 1      | ask judge
          Full(ssi: 1, colour: Red)      | Full(colour: Red       | Full(colour: ^Red   | 0 Red
          Peer(retries: 1, colour: Acc   | Peer(lost: Acc         | connect one.^air    | port air
          start state Idle               | state Idle             | at one.^Waiting     | state Waiting
          system Concert extends Rehea   | system Concert //      | isLoud(^recorder.   | recorder :
          key == Accepted and            | lost(seen) ==          | lost(^seen)         | var seen
          """)
  void findsADefinitionInAndThroughAFaultyItem(
      String right, String wrong, String quotation, String declaration) {
    assertThat(NAMES.text()).contains(right);
    String text = NAMES.text().replace(right, wrong);
    int[] at = place(text, quotation);
    assertThat(assistant(text).definitions(at[0], at[1]))
        .map(found -> found.file().line(found.line()).strip())
        .singleElement()
        .asString()
        .startsWith(declaration);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ^kind    : u5 | kind : u5 = 6 / Width: 5 bits / Offset: 0 bits from the start of Answer
          Address[^count] | count : u4 in 1..Limit / Width: 4 bits / Offset: 5 bits from the start of Answer
          answer.^result | result : Verdict / Width: 2 bits / Offset: 11 to 65 bits from the start of Answer / How it went.
          ^rate | rate : u2 when result == Accepted / Width: 2 bits if present / Offset: 13 to 67 bits from the start of Answer
          when ^caller | type2 caller : Address / Width: 2 to 28 bits if present, after a P-bit / Offset: 19 to 93 bits from the start of Answer
          ^digits | type3(2) digits : u4[] at most 24 / Width: 1 to 96 bits if present, after an M-bit, an identifier and a length / Offset: 35 bits or more from the start of Answer
          full.^colour | colour : Colour / Width: 2 bits / Offset: 26 bits from the start of Address
          on ^Answer | pdu Answer / Width: 18 bits or more / The answer. It is *final*. / Or so. / @ref("table 9")
          ssi : ^Ssi | type Ssi = u24 / Width: 24 bits / A subscriber.
          = ^Rejected | 0 Rejected / Width: 2 bits / No reason given.
          Verdict = ^Accepted | 1 Accepted / Width: 2 bits / @ref("table 2")
          is ^Local | 1 Local / Width: 24 bits, after the tag
          < ^retries | retries : u2
          import editing.^other | spec editing.other / What the other fixture imports.
          """)
  void describesANameThoughAnotherDeclarationIsFaulty(String quotation, String expected) {
    String text = NAMES.text() + "pdu Faulty { x :\n";
    int[] at = place(text, quotation);
    Assistant.Description about = assistant(text).describe(at[0], at[1]).orElseThrow();
    List<String> parts = new ArrayList<>(List.of(about.heading().replaceAll(" +", " ")));
    parts.addAll(about.paragraphs());
    assertThat(String.join(" / ", parts)).isEqualTo(expected);
  }

  @Test
  @Tag("slow")
  void findsADefinitionInTextOfAnyShape() {
    String end = "\nconst Last = Limit";
    List<String> texts =
        new ArrayList<>(
            List.of(
                "type A = B\ntype B = A\nconst C : A = C.x + C",
                "const D = " + "(".repeat(5000) + "x",
                "process P " + "{ if x ".repeat(3000),
                "family F { F.x, F }\nconst G : F = F.x.y"));
    Random random = new Random(1);
    for (int round = 0; round < 40; round++) {
      List<String> words = new ArrayList<>(List.of(NAMES.text().split("\\b")));
      for (int edit = 0; edit < 40; edit++) {
        words.set(random.nextInt(words.size()), words.get(random.nextInt(words.size())));
      }
      texts.add(String.join("", words));
    }
    for (String middle : texts) {
      String text = "spec a\nimport editing.other" + end + "\n" + middle;
      Assistant assistant = assistant(text);
      List<Lexeme> all = Lexemes.of(new SourceFile("", text));
      for (int probe = 0; probe < 40; probe++) {
        Position at = all.get(random.nextInt(all.size())).position();
        assistant.definitions(at.line(), at.column());
        if (probe == 0) {
          assistant.proposals(at.line(), at.column(), List.of());
          assistant.describe(at.line(), at.column());
        }
      }
      assertThat(assistant.definitions(3, 7)).extracting(Position::line).containsExactly(3);
    }
  }
}
