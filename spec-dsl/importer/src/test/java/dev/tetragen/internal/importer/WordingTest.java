package dev.tetragen.internal.importer;

import static dev.tetragen.internal.importer.Drafts.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.source.Diagnostic;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WordingTest {
  private static final String DOCUMENT =
      """
      Table 1: HAIL PDU contents
      | Element | Length | Type | C/O/M | Value | Remark |
      | Horn mode | 2 | 1 | M | 00 | Silent |
      | | | | | 01 | Short blast |
      | | | | | 10 | Long blast |
      | | | | | 11 | Reserved |
      | Level | 4 | 1 | M | | |
      | Pitch present | 1 | 1 | M | | |
      | Pitch | 8 | 1 | C | | see note |
      | Echo | 3 | 1 | C | | see note |
      NOTE: %s
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Shall be present only when the value of "horn mode" is equal to "long blast". | hornMode == LongBlast
          This element is included if the horn mode information element has value 01₂.  | hornMode == ShortBlast
          Present if horn mode is "short blast" or "long blast".     | hornMode in {ShortBlast, LongBlast}
          Present if horn mode = 1 (short blast), otherwise absent.  | hornMode == ShortBlast
          Not present when the horn mode indicates silent.           | hornMode != Silent
          Present unless level is 0.                                 | level != 0
          Present if horn mode is 3.                                 | not hornMode in {Silent, ShortBlast, LongBlast}
          Present when level >= 12 and pitch present is set.         | level in 12..15 and pitchPresent == 1
          Present when level is less than 2 or horn mode is silent.  | level in 0..1 or hornMode == Silent
          Only if level is not equal to 1, 2 or 5.                   | level in {0, 3..4, 6..15}
          Present if level is different from 7.                      | level != 7
          If level is 10, this information element shall be present. | level == 10
          The presence of this element is conditional on level being equal to 3. | level == 3
          Present for level value "2".                               | level == 2
          Present if level is neither 0 nor 15, else absent.         | level in 1..14
          If level has the binary value 1 then present.              | level == 1
          Conditional on level = 3.                                  | level == 3
          Shall be present as indicated by "pitch present".          | pitchPresent == 1
          Conditional on the value of level: 0 echo; 1 pitch; 2 pitch + echo; 3 reserved. | level in 1..2
          Conditional on the Horn Mode (HM). HM = 1; Pitch. HM = 2; Echo.                 | hornMode == ShortBlast
          The pitch is present if level is 1. The echo is present if level is 2.          | level == 1
          """)
  void aUsualWordingBecomesACondition(String note, String condition) {
    assertThat(lines(DOCUMENT.formatted(note))).contains("pitch : u8 when " + condition);
    model(draft(DOCUMENT.formatted(note)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Present if the ship is foreign.",
        "May be present if level is 1.",
        "Present if level is 1 and the ship is foreign.",
        "Present if level is 1. It is absent when the ship is foreign.",
        "Present if level is 16.",
        "Present if level is 1 and level is 2.",
        "Present if horn mode is \"blast\".",
        "Present if horn mode is 1 (long blast).",
        "Present if level is 1 (and only at night).",
        "Present if level is 1 or level is 2 and horn mode is 0.",
        "Present if echo is 1.",
        "Conditional on the value of level.",
        "Conditional on the value of level: 0 pitch; 1 bell.",
        "Shall be selected as defined by horn mode.",
        "Gives the pitch."
      })
  void anyOtherWordingFailsLintAtItsRowWithTheWordsBesideIt(String note) {
    String draft = draft(DOCUMENT.formatted(note));
    Diagnostic first = compile(draft).diagnostics().get(0);

    assertThat(first.code()).isEqualTo(Code.UNSETTLED);
    assertThat(first.message()).contains("add `when …`");
    assertThat(first.position().file().line(first.position().line()))
        .startsWith("  pitch ")
        .doesNotContain("u8 when");
    assertThat(first.position().file().line(first.position().line() - 1))
        .isEqualTo("  // NOTE: " + note);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          | X | 6 | 1 | M | 0101002 | |          ; x : u6 = 20
          | X | 6 | 1 | M | 010100<sub>2</sub> | | ; x : u6 = 20
          | X | 6 | 1 | M | 20 | |               ; x : u6 = 20
          | X | 8 | 1 | M | 0x1F | |             ; x : u8 = 31
          | X | 4 | 1 | M | 1 to 14 | |          ; x : u4 in 1..14
          | X | 4 | 1 | M | | Shall be set to 3 | ; x : u4 = 3
          | X | 2 octets | 1 | M | | |           ; x : u16
          | X | 80 | 1 | M | | |                 ; x : u8[10]
          | Spare | 2 | 1 | M | 11 | |           ; spare 2 = 3
          | X | 4 | 1 | C | | Repeatable |       ; x : u4[numberOfXs]
          | X | 4 | 2 | O | 0011 | |             ; type2 x : u4 in {3}
          | X | 8 | 3 | O | | Repeatable, identifier 0011₂ | ; repeated type3(3) x : u8
          | PDU type | 4 | 1 | M | | HAIL = 0110 | ; pduType : u4 = 6
          | X | ~~4~~ 5 | 1 | M | <del>1</del><ins>2</ins> | | ; x : u5 = 2
          | X | 6 | 1 | M | 00101₂ | |           ; has 5 digits, but the row has 6 bits
          | X | 2 | 1 | M | 7 | |                ; does not fit in 2 bits
          | X | 4 | 1 | M | A | |                ; the value 'A' is not a number
          | X | n x 4 | 1 | M | | |              ; is not a number of bits
          | X | 4 | 1 | O | | |                  ; is optional but not of type 2
          | X | 4 | 2 | M | | |                  ; is mandatory, but a type 2 element
          | X | 4 | 3 | O | | |                  ; no identifier
          | X | 4 | 1 | C | | note 4 |           ; the note 4 that it cites is missing
          | X | 4 | 1 | M | | Repeated as needed, depending on the tide | ; how often this repeats
          | PDU type | 4 | 1 | M | | HAIL, see table 8 | ; does not give the number of 'HAIL'
          """)
  void aRowIsWorkedOutOrMarked(String row, String expected) {
    String document =
        "HAIL PDU\n| Element | Length | Type | C/O/M | Value | Remark |\n| Number of Xs | 3 | 1 | M | | |\n"
            + row;
    List<Diagnostic> errors = compile(draft(document)).diagnostics();

    if (expected.matches("spare.*|.* : .*")) {
      assertThat(lines(document)).contains(expected);
      assertThat(errors).isEmpty();
    } else {
      assertThat(errors)
          .anyMatch(error -> error.code() == Code.UNSETTLED && error.message().contains(expected));
    }
  }
}
