package dev.tetragen.internal.importer;

import static dev.tetragen.internal.importer.Drafts.*;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.internal.importer.audit.Audit;
import dev.tetragen.internal.importer.draft.SpecDraft;
import dev.tetragen.internal.language.Compilation;
import dev.tetragen.internal.language.interpret.Decoder;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.source.Code;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DraftTest {
  private static final String BEACON = fixture("beacon.md");

  private static String decode(String spec, String type, String bits) {
    NamedType named = model(spec).type("draft." + type).orElseThrow();
    return Decoder.decode(named, bits.replace(" ", "")).rows().stream()
        .filter(row -> !row.path().contains("$"))
        .map(
            row ->
                row.path().replaceFirst("^\\p{Lu}\\w+\\.", "")
                    + "="
                    + new BigInteger(row.bits(), 2))
        .collect(joining(" "));
  }

  @Test
  void aDraftDecodesOptionalElementsOfEveryType() {
    String bits =
        "101101 00101 00 00000111 00"
            + " 1 1 101 0001001"
            + " 1 0010 00000000011 110"
            + " 1 0101 00000010010 000010 000001 000010 0";

    assertThat(decode(draft(BEACON), "Pdu", bits))
        .isEqualTo(
            "serviceType=45 beaconPduType=5 keeperAddressType=0 keeperShortNumber=7 tideMark=5"
                + " tideHeight=9 greeting=6 sighting[0]=1 sighting[1]=2");
  }

  @Test
  void aDraftDecodesConditionsAndRepeatedGroups() {
    assertThat(decode(draft(BEACON), "Pdu", "101101 00110 0 1001 010 00 10 00011 00001 0000010 0"))
        .isEqualTo(
            "serviceType=45 beaconPduType=6 outcome=0 faultCode=9 numberOfLamps=2"
                + " items[0].lampColour=0 items[1].lampColour=2 items[1].flashPeriod=3"
                + " position.northing=1 position.easting=2");
  }

  @Test
  void aCountFollowsItsTableOfValues() {
    String spec =
        draft(
            """
            Table 1: FLEET PDU contents
            | Element | Length | Value | Remark |
            | Form | 2 | 00 | One ship |
            | | | 01 | A range, 2 ships |
            | | | 10 | A list of 2 ships |
            | | | 11 | Reserved |
            | Ship | 3 | | Repeated according to the form |
            """);

    assertThat(decode(spec, "Fleet", "01 001 111")).isEqualTo("form=1 ship[0]=1 ship[1]=7");
    assertThat(decode(spec, "Fleet", "00 101")).isEqualTo("form=0 ship[0]=5");
  }

  @Test
  void anOptionalCountTakesItsRowsWithIt() {
    String spec =
        draft(
            """
            Table 1: FLEET PDU contents
            | Element | Length | Type | C/O/M | Remark |
            | Number of ships | 2 | 2 | O | |
            | Ship | 3 | | C | Repeatable |
            | Flag | 1 | | C | Repeatable |
            """);

    assertThat(decode(spec, "Fleet", "1 1 01 110 1 0"))
        .isEqualTo("numberOfShips=1 items[0].ship=6 items[0].flag=1");
    assertThat(decode(spec, "Fleet", "0")).isEmpty();
  }

  @Test
  void anyWordsMakeNamesAndStayText() {
    String document =
        """
        Table 1: "Ünsettled" \\ PDU contents
        | Element | Length | Value | Remark |
        | Not | 1 | 0 | none |
        | | | 1 | 5 % |
        | not | 2 | | @ref("x") } |
        | 3 Größe | 2 | | if "Not" \\ fails |
        | 警報 | 2 | | |
        | Optional | 2 | | |
        """;

    assertThat(compile(draft(document)).diagnostics())
        .singleElement()
        .satisfies(
            error ->
                assertThat(error.position().file().line(error.position().line()))
                    .startsWith("  row3Gro"));
  }

  /** Whatever is lost or moved, a draft has no error but its marks, and agrees with its source. */
  @ParameterizedTest
  @ValueSource(strings = {"beacon.md", "beacon-layout.txt", "beacon-flowed.txt"})
  @Tag("slow")
  void aDamagedDocumentGivesASoundDraft(String name) {
    Random random = new Random(7);
    for (int round = 0; round < Integer.getInteger("rounds", 25); round++) {
      String text = damaged(fixture(name), random);
      Document document = document(text);
      SpecDraft draft = SpecDraft.of(document, CITED, "draft");
      Compilation compilation = compile(draft.text());

      assertThat(compilation.diagnostics())
          .as(draft.text())
          .allMatch(
              error -> error.code() == Code.UNSETTLED || error.message().contains("'Unsettled'"))
          .filteredOn(error -> error.code() == Code.UNSETTLED)
          .hasSize(draft.unsettled());
      assertThat(compilation.model().isPresent())
          .as(draft.text())
          .isEqualTo(draft.unsettled() == 0);
      compilation
          .model()
          .ifPresent(
              model ->
                  assertThat(Audit.of(model, document, CITED).unexplained())
                      .as(draft.text())
                      .isEmpty());
    }
  }

  private static String damaged(String text, Random random) {
    List<String> lines = new ArrayList<>(text.lines().toList());
    List<String> words =
        List.of(
            "",
            "0",
            "2",
            "3",
            "4",
            "70",
            "C",
            "O",
            "M",
            "|",
            "\t",
            "note 2",
            "Repeatable",
            "variable",
            "Reserved",
            "Length");
    for (int edit = random.nextInt(4); edit >= 0; edit--) {
      int at = random.nextInt(lines.size());
      switch (random.nextInt(5)) {
        case 0 -> lines.remove(at);
        case 1 -> lines.add(random.nextInt(lines.size()), lines.get(at));
        default -> {
          String[] parts = lines.get(at).split(" ", -1);
          parts[random.nextInt(parts.length)] = words.get(random.nextInt(words.size()));
          lines.set(at, String.join(" ", parts));
        }
      }
    }
    return String.join("\n", lines);
  }
}
