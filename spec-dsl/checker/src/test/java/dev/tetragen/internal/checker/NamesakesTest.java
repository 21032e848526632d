package dev.tetragen.internal.checker;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.internal.checker.replay.Replay;
import dev.tetragen.internal.checker.replay.TraceFile;
import dev.tetragen.internal.checker.result.Finding;
import dev.tetragen.internal.checker.result.SystemResult;
import dev.tetragen.internal.language.SpecCompiler;
import dev.tetragen.internal.language.source.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An {@code expect} covers the finding that it names, and no other of that name. */
@Tag("slow")
class NamesakesTest {
  private static final String SPEC =
      """
      spec a
      import b
      signal Ack { n : u1? }
      pdu Part { n : u1 }
      family Whole { Part }
      process Sender(both : bool) {
        port line { out a.Ack, b.Ack }
        start state Idle {
          spontaneous Go {
            send b.Ack via line
            if both { send a.Ack via line }
            goto Sent
          }
        }
        state Sent {}
      }
      process Deaf(timed : bool) {
        port line { in a.Ack, b.Ack }
        timer Ack = 1 s
        start state Idle { spontaneous Start when timed { set Ack } }
      }
      abstract system Pair(both : bool, timed : bool) {
        s : Sender(both: both)
        d : Deaf(timed: timed)
        connect s.line to d.line
      }
      system OneOfThree extends Pair(both: true, timed: true) { expect unexpected a.Ack at d.Idle }
      system BareForTwo extends Pair(both: true, timed: false) { expect unexpected Ack at d.Idle }
      system BareForOne extends Pair(both: false, timed: false) { expect unexpected Ack at d.Idle }
      system TheOther extends Pair(both: false, timed: false) { expect unexpected a.Ack at d.Idle }

      process Faulty(two : u2) {
        port line { out a.Ack, b.Ack, Part }
        var x : u1 = 0
        task note(n : u1)
        procedure pass(note : u1) { x = note }
        start state Idle {
          spontaneous Store { x = two }
          spontaneous StoreMore { x = two + 1 }
          spontaneous Tell { note(n: two) }
          spontaneous Name { let note : u1 = two }
          spontaneous Pass { pass(note: two) }
          spontaneous Own { send a.Ack(n: two) via line }
          spontaneous Foreign { send b.Ack(n: two) via line }
          spontaneous First { if Part(n: two) == Part(n: 0) { x = 0 } }
          spontaneous Second { if Part(n: two) == Part(n: 1) { x = 0 } }
          spontaneous Match { match whole(two) { Part { x = 0 } } }
          spontaneous Send { send whole(two) via line }
        }
      }
      function whole(n : u2) : Whole = Part(n: n)
      system Ranges {
        f : Faulty(two: 2)
        expect range x at f.Idle
        expect range hook.note at f.Idle
        expect range b.Ack at f.Idle
        expect range First.condition at f.Idle
      }
      """;

  @TempDir private static Path out;
  private static List<SystemResult> results;

  @BeforeAll
  static void check() {
    List<SourceFile> files =
        List.of(
            new SourceFile("a.tspec", SPEC),
            new SourceFile("b.tspec", "spec b\nsignal Ack { n : u1? }"));
    var compilation = SpecCompiler.compile(files, List.of());
    assertThat(compilation.diagnostics()).isEmpty();
    results = Checks.run(Checks.local(out, 2), compilation.model().orElseThrow().systems());
  }

  private static SystemResult result(String system) {
    return results.stream()
        .filter(each -> each.system().name().simple().equals(system))
        .findFirst()
        .orElseThrow();
  }

  private static List<String> findings(String system) {
    assertThat(result(system).doubt()).isEmpty();
    return result(system).findings().stream()
        .map(each -> each.id().toString().replaceFirst(" at .*", each.expected() ? " ok" : ""))
        .toList();
  }

  @Test
  void messagesOfTwoSpecsAndATimerAreThreeFindings() {
    assertThat(findings("OneOfThree"))
        .containsExactly("unexpected a.Ack ok", "unexpected b.Ack", "unexpected timer.Ack");
  }

  @Test
  void aBareNameCoversOneFindingOrNone() {
    assertThat(findings("BareForOne")).containsExactly("unexpected Ack ok");
    assertThat(findings("BareForTwo")).containsExactly("unexpected a.Ack", "unexpected b.Ack");
  }

  @Test
  void aNamesakeDoesNotStandInForTheExpectedFinding() {
    assertThat(findings("TheOther")).containsExactly("unexpected b.Ack", "expectation a.Ack");
  }

  @Test
  void eachThingOutOfRangeIsAFindingOfItsOwn() {
    assertThat(findings("Ranges"))
        .containsExactlyInAnyOrder(
            "range x ok",
            "range hook.note ok",
            "range Name.note",
            "range pass",
            "range a.Ack",
            "range b.Ack ok",
            "range First.condition ok",
            "range Second.condition",
            "range match",
            "range Whole");
  }

  @Test
  void eachTraceHasItsOwnFileAndReplaysUnderItsBareNameToo() throws IOException {
    for (SystemResult result : List.of(result("OneOfThree"), result("Ranges"))) {
      for (Finding finding : result.findings()) {
        Path file = out.resolve("traces").resolve(TraceFile.fileName(result.system(), finding));
        assertThat(TraceFile.read(file).finding()).isEqualTo(finding.id());
        assertThat(Replay.of(TraceFile.read(file), result.system()).occurs()).isTrue();

        Path bare = out.resolve("bare.json");
        Files.writeString(
            bare, Files.readString(file).replace(finding.id().name(), finding.id().bare().name()));
        assertThat(Replay.of(TraceFile.read(bare), result.system()).occurs()).isTrue();
      }
    }
  }
}
