package dev.tetragen.internal.importer;

import static dev.tetragen.internal.importer.Drafts.*;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TableFinderTest {
  @Test
  void theLaidOutTextOfAPdfReadsAsItsSourceDoes() {
    assertThat(draft(fixture("beacon-layout.txt"))).isEqualTo(draft(fixture("beacon.md")));
  }

  @Test
  void textWithoutLayoutKeepsEveryRowAndMarksWhatItCannotPlace() {
    String flowed = fixture("beacon-flowed.txt");

    assertThat(outline(flowed)).isEqualTo(outline(fixture("beacon.md")));
    assertThat(draft(flowed))
        .contains("which rows from here on these cells belong to: 1011012; Beacon")
        .contains("the column 'Remark' stands apart from the table")
        .contains("u7 when tideMark in 5..7");
  }

  @Test
  void aRowALineWithSingleSpacesIsRead() {
    assertThat(
            lines(
                """
                Table 4: HAIL PDU contents
                Element Length Type C/O/M Value Remark
                Horn 2 present 1 1 M
                Pitch of the second
                horn
                9 1 C note
                NOTE: Present if horn 2 present is 1.
                """))
        .containsSequence("horn2Present : u1", "pitchOfTheSecondHorn : u9 when horn2Present == 1");
  }

  private static final String CENTRED =
      """
      Table 4: HAIL PDU contents
         Element          Length   C/O/M    Value            Remark
      Service               6        M    1011012 Harbour
                                                    Sounded once, for
                                              0
                                                    one second
      Horn mode             1        M
                                                    Sounded until it is
                                              1
                                                    answered
      Pitch of the
                            9        M
      second horn
      """;

  @Test
  void cellsMayBeCentredFromTopToBottom() {
    assertThat(lines(CENTRED))
        .containsSequence(
            "service : u6 = 45", "hornMode : HornMode", "pitchOfTheSecondHorn : u9", "}")
        .containsSequence("0 SoundedOnceForOneSecond", "1 SoundedUntilItIsAnswered");
  }

  @Test
  void centredLinesThatDoNotAddUpAreMarked() {
    assertThat(draft(CENTRED.replace("Pitch of the\n", "")))
        .contains("@unsettled(\"the cells are centred");
  }

  @Test
  void textWithoutLayoutMayHaveOwnersAndOpenRanges() {
    String header = "Table 4: HAIL PDU contents\nElement Length Type Owner C/O/M\n";

    assertThat(outline(header + "Mode 3 1 CC M\nPitch 9 2 SS O"))
        .isEqualTo(outline(header + "Mode\n3\n1\nCC\nM\nPitch\n9\n2\nSS\nO"))
        .containsExactly("table 4: Mode 3, Pitch 9");
    assertThat(
            lines(
                "Table 5: Mode element contents\nElement Length Value Remark\nMode 3 0002 Soft\n0012 Loud\n> 0012 Reserved"))
        .containsSequence("0 Soft", "1 Loud", "}");
  }

  @Test
  void valuesThatCouldBeAnyRowsAreGivenToNone() {
    String cells =
        "Element|Kind|Tone|Mode||Length|5|4|1||C/O/M|M|M|M||Value|01102|0|1||Remark|Soft|Loud";

    assertThat(lines("Table 4: HAIL PDU contents\n" + cells.replace('|', '\n')))
        .contains("tone : u4", "mode : u1")
        .anyMatch(line -> line.startsWith("kind : u5 @unsettled"));
  }

  @Test
  void columnsGoByTheirHeadingsInAnyOrderAndCase() {
    assertThat(
            lines(
                """
                HAIL PDU\t\t\t\t
                REMARKS\tm/c/o\tOwner\tLENGTH (bits)\tinformation element
                \tM\tMM\t3\tMode
                note\tC\tMM\t8\tPitch
                NOTE: Present if mode is 2.
                """))
        .containsSequence("pdu Hail {", "mode : u3", "pitch : u8 when mode == 2", "}");
  }

  @Test
  void aTableGoesOnOverPagesWithOrWithoutItsHeader() {
    assertThat(
            outline(
                """
                Table 9: HAIL PDU contents
                | Element | Length |
                | Mode | 3 |
                (continued)
                Page 12
                Table 9 (continued): HAIL PDU contents
                | Element | Length |
                | Name of the | 8 |
                | ship | |

                Harbour Board, all rights reserved

                | Draught | 5 |
                |---|---|
                Table 9 (concluded)
                | Element | Length |
                | Beam | 4 |
                """))
        .containsExactly("table 9: Mode 3, Name of the ship 8, Draught 5, Beam 4");
  }

  @Test
  void linesUnderAWholeCaptionAreNoPartOfIt() {
    for (String between : new String[] {"Values", "# Exported: Monday"}) {
      assertThat(
              lines(
                  "Table 1: HAIL PDU contents\n"
                      + between
                      + "\n| Element | Length |\n| Mode | 3 |"))
          .containsSequence("@ref(\"" + Drafts.CITED + ", table 1\")", "pdu Hail {");
    }
  }

  @Test
  void aCaptionMayStandBelowOrBeLost() {
    assertThat(
            outline(
                """
                | Element | Length |
                | Mode | 3 |
                Table 1: HAIL PDU contents
                7.2 Pitch
                The pitch is coded as in table 2.
                | Element | Length |
                | Pitch | 8 |
                """))
        .containsExactly("table 1: Mode 3", "table 2: Pitch 8");
  }

  @Test
  void misplacedBordersAndLookAlikeLettersAreMended() {
    assertThat(
            lines(
                """
                A signal has a duration.
                Table 1: HAIL PDU contents
                | Infor | mation element | Len | igth | Туре | C/O/M |
                | Signal dura | ation | 4 | 4 | 1 | М |
                | Mode | | 3 | | 1 | М |
                Table 2: Mode element contents
                | Information elem | ent Ler | igth | Value | Remark |
                | Mode | 3 | 3 | 0012 | Loud |
                """))
        .containsSequence("signalDuration : u4", "mode : Mode", "optional {}")
        .contains("1 Loud");
  }

  @Test
  void mergedCellsInHtmlSpeakForEachRow() {
    assertThat(
            lines(
                """
                <table><caption>Table 1: HAIL PDU contents</caption>
                <tr><th>Element</th><th>Length</th><th>C/O/M</th><th>Remark</th></tr>
                <tr><td>Mode</td><td>1</td><td>M</td><td></td></tr>
                <tr><td>Pitch</td><td>8</td><td rowspan="2">C</td><td rowspan="2">note</td></tr>
                <tr><td>Volume</td><td>4</td></tr>
                <tr><td colspan="4">NOTE: Present if mode = 1.</td></tr></table>
                """))
        .containsSequence("pitch : u8 when mode == 1", "volume : u4 when mode == 1");
  }

  @Test
  void whatCouldNotBeReadIsNotDroppedInSilence() {
    assertThat(
            draft(
                """
                Table 1: HAIL PDU contents
                | Element | Length | Type | C/O/M |
                | Mode | 3 | 1 | M |
                Pitch 8 1 M
                Table 2: REPLY PDU contents
                ![](picture.png)
                """))
        .contains(
            "looks like one of its rows: Pitch 8 1 M", "only the caption of table 2 could be read");
  }

  @Test
  void otherTablesAreLeftAlone() {
    assertThat(
            outline(
                "Table 1: Timers\n| Timer | Value | Remark |\n| T1 | 5 | seconds |\n\n| Parameter | Request |\n| Mode | M |\n"))
        .isEmpty();
  }
}
