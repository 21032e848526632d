package dev.tetragen.internal.generator.docs;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ReferenceContentTest {
  private static final String SPEC = "spec-demo.html";
  private static final String PROCESS = "process-demo.Desk.html";
  private static final Pages PAGES =
      Pages.of(
          """
          spec demo
          @erratum("Two widths.")
          type Id = u4
          enum Result : 2 { 0 Rejected, 1 Accepted }
          choice Address : 2 { 0 Nobody, 1 Local { ssi : Id } }
          pdu Answer {
            kind   : u3 = 6
            count  : u2 in 1..3  /// How many.
            result : Result
            groups : Address[count]
            rate   : u2 when result == Accepted
            spare 2 = 1
            optional {
              type2 caller : Id
              extra : bool when caller == 1
              repeated type3(2) note : u8
              type4(5) items : u4
            }
          }
          pdu Text { kind : u3 = 1, data : sized(4) bits }
          open family Service { Answer, Text }
          signal Call { who : u4, far : bool }

          process Desk {
            port line[2] { in Call, Text, out Text }
            timer Wait = 900 ms
            ask allowed(who : u4) : bool
            var seen : map(2) of u4 to bool = {}
            procedure rest() { goto Idle }
            start state Idle {
              @ref("5.1")
              on Call call from peer when allowed(who: call.who) {
                seen[call.who] = true
                if call.far { set Wait } else if allowed(who: 0) { goto Busy } else { rest() }
                send Text(data: "01") via line[peer]
              }
            }
            state Busy {
              @provisional("Our own.")
              save Call
              on Wait { rest() }
            }
            state * { ignore Call, Wait }
          }

          system Alone {
            desk : Desk
            environment { Call(who: any(1, 2), far: false) to desk.line[0] at most 2 }
            @erratum("Cannot hold.")
            progress Rests: desk in Busy leads to desk in Idle
            expect violation Rests
          }
          """);

  @Test
  void aPduHasTheColumnsOfTheStandard() {
    assertThat(PAGES.rows(SPEC, "//*[@id='Answer']//tr"))
        .containsExactly(
            "Information element | Length | Type | C/O/M | Value | Remark",
            "kind | 3 | 1 | M | 1102 (6) |",
            "count | 2 | 1 | M | 1..3 | How many.",
            "result | 2 | 1 | M | Result |",
            "groups | 2 to 18 | 1 | M | count (up to 3) × Address |",
            "rate | 2 | 1 | C | 0..3 | When result == Accepted",
            "spare | 2 | 1 | M | 012 | Ignored on reading.",
            "caller | 4 | 2 | O | 0..15 | erratum Two widths.",
            "extra | 1 |  | C | false, true | When caller != none and caller == 1",
            "note | 8 | 3 | O | 0..255 | Identifier 2; repeatable.",
            "items | 10 to 258 | 4 | O | a count of 6 bits, then up to 63 × 0..15 | Identifier 5.");
  }

  @Test
  void aLayoutHasOffsetsAsFarAsTheyAreFixedAndEveryFramingRow() {
    assertThat(PAGES.rows(SPEC, "//*[@id='Answer']//li"))
        .startsWith(
            "kind | 110 | 3 bits at 0",
            "count | xx | 2 bits at 3",
            "result | xx | 2 bits at 5",
            "groups | xx… | 2 to 18 bits at 7",
            "rate | xx | 2 bits");
    assertThat(
            String.join(
                " ", PAGES.texts(SPEC, "//*[@id='Answer']//li[contains(@class, 'maybe')]/span")))
        .isEqualTo(
            "rate P-bit caller extra M-bit identifier length note M-bit identifier length count items M-bit");
  }

  @Test
  void choicesEnumsAndFamiliesSayWhatTheyRefuse() {
    assertThat(PAGES.rows(SPEC, "//*[@id='Address']//tbody/tr"))
        .containsExactly(
            "tag | 2 | 1 | M | 0..1 | Says which rows follow.",
            "Nobody, when the tag is 002",
            "Local, when the tag is 012",
            "ssi | 4 | 1 | C | 0..15 | erratum Two widths.");
    assertThat(PAGES.rows(SPEC, "//*[@id='Result']//tbody/tr"))
        .containsExactly(
            "Rejected | 002 | 0 |", "Accepted | 012 | 1 |", "any other |  | 2..3 | Refused.");
    assertThat(PAGES.rows(SPEC, "//*[@id='Service']//tbody/tr"))
        .contains("Text | 7 to 22 | kind = 1");
    assertThat(PAGES.texts(SPEC, "//*[@id='Service']/p"))
        .contains("A PDU that matches no member is kept as raw bits.");
    assertThat(PAGES.texts(SPEC, "//*[@id='Text']/p"))
        .containsExactly("Part of Service", "Sent by Desk", "Taken by Desk");
  }

  @Test
  void aRuleReadsAsItWasWritten() {
    assertThat(PAGES.texts(PROCESS, "//*[@id='rule-1']/td[2]/div/div"))
        .containsExactly("Call call from peer", "when allowed(who: call.who)");
    assertThat(PAGES.texts(PROCESS, "//*[@id='rule-1']//div[@class='line']"))
        .containsExactly(
            "seen[call.who] = true",
            "if call.far",
            "set Wait",
            "else ",
            "if allowed(who: 0)",
            "goto Busy",
            "else ",
            "rest()",
            "send Text(data: \"01\") via line[peer]");
    assertThat(PAGES.texts(PROCESS, "//*[@id='rule-1']/td[position() > 3]"))
        .containsExactly("same, Busy, Idle", "5.1");
  }

  @Test
  void theGridLeavesOutHiddenRulesAndShowsWhatIsUnexpected() {
    assertThat(PAGES.rows(PROCESS, "//table[@class='grid']//tr"))
        .containsExactly(
            "Input | Idle | Busy", "Call | 1?, 4i | 2s", "Text |  |", "Wait expires | 4i | 3");
    assertThat(PAGES.texts(PROCESS, "//svg/text"))
        .containsExactly("Idle", "Call", "Busy", "Wait expires");
  }

  @Test
  void aSystemShowsItsClaimsAndWhichAreKnownToFail() {
    assertThat(PAGES.texts("system-demo.Alone.html", "//p"))
        .contains(
            "Call(who: any(1, 2), far: false) to desk.line[0], at most 2 times.",
            "Rests known to fail",
            "desk in Busy leads to desk in Idle");
  }

  @Test
  void constantsFunctionsAndWhatIsExtendedAreShown() {
    Pages pages =
        Pages.of(
            """
            spec demo
            /// How often.
            @provisional("No clause says.")
            const Tries : u2 = 3
            function isLast(n : u2) : bool = n == Tries
            @erratum("Two clauses differ.")
            abstract process Base { start state Idle {} }
            process Plain extends Base {}
            process Desk extends Plain {}
            abstract system Cast(turns : u2) { desk : Desk }
            system Alone extends Cast(turns: Tries) {}
            """);

    assertThat(pages.texts(SPEC, "//div[@class='source']"))
        .containsExactly("const Tries : u2 = 3", "function isLast(n : u2) : bool = n == 3");
    assertThat(pages.texts(SPEC, "//*[@id='Tries']//p")).contains("How often.");
    assertThat(pages.texts(SPEC, "//*[@id='Base']//a")).containsExactly("Plain", "Desk");
    assertThat(pages.texts(PROCESS, "//p[starts-with(., 'Extends')]//@href"))
        .containsExactly("process-demo.Plain.html", SPEC + "#Base");
    assertThat(pages.texts("process-demo.Plain.html", "//p")).contains("Extended by Desk");
    assertThat(pages.texts("system-demo.Alone.html", "//p")).contains("Extends Cast(turns: 3)");
    assertThat(pages.rows("errata.html", "//dl/div")).containsExactly("Base | Two clauses differ.");
    assertThat(pages.rows("provisional.html", "//dl/div"))
        .containsExactly("Tries | No clause says.");
  }

  @Test
  void rowsThatTakeEachOthersPlaceCountOnceAndAListIsAList() {
    Pages pages =
        Pages.of(
            """
            spec demo
            /// Holds:
            /// - a `mode`, which
            ///   decides
            /// - a rate
            element Bearer { mode : u2, slots : u2 when mode != 0, codec : u2 when mode == 0 }
            pdu Setup { bearer : Bearer, call : u3 }
            """);

    assertThat(pages.texts(SPEC, "//*[@id='Setup']//small"))
        .containsExactly("4 bits at 0", "3 bits at 4");
    assertThat(pages.texts(SPEC, "//*[@id='Bearer']//ul/li")).hasSize(2).endsWith("a rate");
  }

  @Test
  void errataAndProvisionalPartsAreGatheredOnceEach() {
    assertThat(PAGES.rows("errata.html", "//dl/div"))
        .containsExactly(
            "Answer.caller, Address.Local.ssi | Two widths.", "Alone.Rests | Cannot hold.");
    assertThat(PAGES.rows("provisional.html", "//dl/div"))
        .containsExactly("Desk, rule 2 | Our own.");
  }
}
