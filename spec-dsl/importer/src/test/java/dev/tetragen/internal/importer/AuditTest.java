package dev.tetragen.internal.importer;

import static dev.tetragen.internal.importer.Drafts.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.internal.importer.audit.Audit;
import dev.tetragen.internal.importer.audit.AuditFinding;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AuditTest {
  private static final String BEACON = fixture("beacon.md");

  /** The same bits as the tables, in names and shapes of its own. */
  private static final String SPEC =
      """
      spec beacon
      choice Keeper : 2 {
        0 Short { sna : u8 }
        1 Local { ssi : u24 }
        2 Full { ssi : u24, extension : Network }
      }
      element Network { country : u10, code : u14 }
      @ref("TS 999 001-7 V1.0.0, 5.1, table 1")
      pdu Light {
        service : u6 = 45
        kind : u5 = 5
        keeper : Keeper
        spare 2
        optional {
          type2 mark : u3
          height : u7 when mark > 4
          type3(2) greeting : bits
          type4(5) sightings : u6
        }
      }
      @ref("TS 999 001-7, table 2")
      pdu Answer {
        service : u6 = 45
        kind : u5 = 6
        lit : bool  @ref("TS 999 001-7, table 5")
        fault : u4 when not lit
        lamps : counted(3) Lamp
        place : Place
        optional {}
      }
      element Lamp { colour : Colour, period : u5 when colour != White }
      @ref("TS 999 001-7, 6.4")
      enum Colour : 2 { 0 White, 1 Red, 2 Green, 3 Amber }
      @ref("TS 999 001-7, table 7")
      element Place { northing : u5, easting : u7 }
      @ref("TS 999 002, table 7")
      element OfAnotherDocument { other : u1 }
      """;

  private static Audit audit(String spec, String document) {
    return Audit.of(model(spec), document(document), CITED);
  }

  private static List<String> told(List<AuditFinding> findings) {
    return findings.stream()
        .map(finding -> finding.table() + ", " + finding.row() + ": " + finding.message())
        .toList();
  }

  @Test
  void theSameBitsInAnotherShapeDoNotDiffer() {
    Audit audit = audit(SPEC, BEACON);

    assertThat(audit.findings()).isEmpty();
    assertThat(audit.compared())
        .containsExactly("table 1", "table 2", "table 5", "table 6", "table 7");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          fault : u4      | fault : u3      | table 2, Fault code: 'fault': 4 bits in the document, 3 bits in the spec
          u5 = 6          | u5 = 7          | 'kind': always 6 in the document, always 7 in the spec
          when not lit    | when lit        | 'fault': when lit is 0, only the document has the row
          when not lit    | ``              | 'fault': conditional in the document, always there in the spec
          mark > 4        | mark >= 4       | 'height': when mark is 4, only the spec has the row
          place : Place   | ``              | table 2, Position: the spec lacks this row of 12 bits
          spare 2         | spare 2, x : u9 | table 1, x: the document lacks this row of 9 bits
          type3(2)        | type3(3)        | identifier 2 in the document, 3 in the spec
          type4(5)        | type3(5)        | type 4 in the document, type 3 in the spec
          3 Amber         | ``              | table 6, Lamp colour: the spec lacks the value 3, 'Amber'
          1 Red, 2 Green  | 2 Red, 1 Green  | 'Red' is 2 in the spec, and 1 in the document
          counted(3) Lamp | Lamp            | sent once in the spec
          optional {}     | ``              | the spec has no `optional` block
          ssi : u24, extension : Network | extension : Network, ssi : u24 | table 1, Keeper
          """)
  void aChangedSpecDiffers(String before, String after, String expected) {
    assertThat(told(audit(SPEC.replace(before, after), BEACON).unexplained()))
        .anyMatch(line -> line.contains(expected));
  }

  @Test
  void anErratumExplainsItsOwnRowAndNoOther() {
    String spec = SPEC.replace("fault : u4", "fault : u3").replace("u5 = 6", "u5 = 7");

    for (String noted :
        List.of(
            spec.replace("  fault :", "  @erratum(\"Misprinted.\") fault :"),
            spec.replace("pdu Answer", "@erratum(\"The fault code is misprinted.\") pdu Answer"))) {
      Audit audit = audit(noted, BEACON);

      assertThat(audit.of(AuditFinding.Kind.DIFFERENCE)).hasSize(2);
      assertThat(audit.unexplained())
          .extracting(AuditFinding::row)
          .containsExactly("Beacon PDU type");
    }
  }

  @Test
  void aDocumentMayContradictItself() {
    String document =
        BEACON
            .replace("| Outcome | 1 | 1 |", "| Outcome | 2 | 1 |")
            .replace("| 11₂ | Amber", "| 10₂ | Amber")
            .replace("| | LIGHT ACK, see", "| 00101 | LIGHT ACK, see");

    assertThat(told(audit(SPEC, document).of(AuditFinding.Kind.CONTRADICTION)))
        .containsExactly(
            "table 2, Beacon PDU type: the value is 5 here, but 'LIGHT ACK' is 6 in table 3",
            "table 6, Lamp colour: the value 10₂ is listed twice",
            "table 2, Outcome: one element has several widths: 2 bits in table 2; 1 bit in table"
                + " 5");
  }

  @Test
  void whatCannotBeComparedIsListed() {
    Audit audit =
        audit(
            SPEC.replace("5.1, table 1", "4"),
            BEACON.replace("has the value \"dark\"", "is in doubt"));

    assertThat(told(audit.findings()))
        .containsExactly(
            "table 1, : no spec cites the table of 'LIGHT'",
            "table 2, Fault code: the document's condition could not be worked out");
    assertThat(audit.unexplained()).isEmpty();
  }
}
