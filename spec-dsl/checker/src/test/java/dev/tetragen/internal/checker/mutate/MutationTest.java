package dev.tetragen.internal.checker.mutate;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tetragen.internal.checker.result.Verdict;
import dev.tetragen.internal.language.SpecCompiler;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.mutant.Excuse;
import dev.tetragen.internal.language.source.SourceFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MutationTest {
  private static final String DOOR =
      """
      spec door
      signal Knock
      process Door {
        port front { in Knock }
        ask allowed : bool
        var count : u2 = 0
        start state Shut {
          // RECORD
          on Knock when allowed() {
            count = 1
            count = 1
            goto Open
          }
        }
        state Open {}
      }
      system Visit {
        door : Door
        environment { Knock to door.front }
        reachable Opens: door in Open
      }
      // SYSTEM
      """;
  private static final String DENIED =
      """
      system Denied {
        door : Door(allowed: false)
        environment { Knock to door.front }
        invariant StaysShut: door in Shut
      }
      """;
  private static final String IGNORED = "ignore the answer of `allowed()` and take `true`";

  @TempDir Path out;

  private static String recorded(String spec) throws Exception {
    return spec.replace(
        "// RECORD",
        Runs.run(spec).with(Fate.SURVIVED).stream()
            .map(each -> Excuse.template(each.mutant()).replace("<reason>", "harmless: truly"))
            .collect(joining("\n")));
  }

  @Test
  void eachPlaceInTheTextGivesItsMutantsOnceInTheSpecsWords() throws Exception {
    MutationResult result = Runs.run(Files.readString(Runs.GATE));

    assertThat(
            result.mutants().stream()
                .map(
                    each ->
                        "%d %s %s (%s)"
                            .formatted(
                                each.mutant().position().line(),
                                each.fate().word(),
                                each.mutant().change(),
                                each.cause())))
        .containsExactlyElementsOf(Files.readAllLines(Runs.GATE.resolveSibling("gate.txt")));
  }

  @Test
  void aPermissionCheckSurvivesUntilASystemDeniesIt() throws Exception {
    assertThat(Runs.outline(Runs.run(DOOR))).contains("survived " + IGNORED);
    assertThat(Runs.outline(Runs.run(DOOR + DENIED))).contains("caught " + IGNORED);
  }

  @Test
  void thePrintedRecordsCoverTheSurvivorsInAnyLayout() throws Exception {
    assertThat(Runs.run(DOOR).verdict()).isEqualTo(Verdict.FAILED);

    String moved =
        "// \uD83D\uDEAA\n\n"
            + recorded(DOOR)
                .replace("when allowed()", "when  allowed(\n)")
                .replace("1\n", "1 // x\n");
    MutationResult result = Runs.run(moved);

    assertThat(result.verdict()).isEqualTo(Verdict.PASSED);
    assertThat(result.with(Fate.SURVIVED))
        .hasSize(4)
        .allMatch(each -> each.excuse().orElseThrow().reason().equals("harmless: truly"));
  }

  @Test
  void aRecordCoversOneOfTwoTwins() throws Exception {
    MutationResult result =
        Runs.run(DOOR.replace("// RECORD", "@survives(\"drop `count = 1` (2 of 2): twice\")"));

    assertThat(result.mutants().stream().filter(each -> each.excuse().isPresent()))
        .map(each -> each.mutant().position().line())
        .containsExactly(11);
  }

  @Test
  void aRecordFailsTheRunOnceItsMutantIsCaughtOrGoneOrRecordedTwice() throws Exception {
    String spec = recorded(DOOR);

    assertThat(stale(spec + DENIED)).contains("it is caught by Denied: invariant StaysShut");
    assertThat(stale(spec.replaceFirst("count = 1\n", "\n")))
        .contains("there is no such mutant in Door, on Knock");
    assertThat(stale(spec.replaceFirst("@survives.*", "$0\n$0")))
        .containsExactly("that mutant is on record already");
  }

  private static List<String> stale(String spec) throws Exception {
    MutationResult result = Runs.run(spec);
    assertThat(result.verdict()).isEqualTo(Verdict.FAILED);
    return result.stale().stream().map(MutationResult.Stale::cause).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          // RECORD | @survives("drop `goto Open`: <reason>") | arguments
          // RECORD | @survives("drop `f(a: 1)`")             | arguments
          // SYSTEM | @survives("drop `x`: why") signal S     | wrong-kind
          """)
  void aRecordNeedsAReasonAndAPlace(String place, String text, String code) {
    SourceFile file = new SourceFile("case.tspec", DOOR.replace(place, text));

    assertThat(SpecCompiler.compile(List.of(file), List.of()).diagnostics())
        .map(each -> each.code().id())
        .containsExactly(code);
  }

  @Test
  void aSystemThatFailsAsItIsStopsTheRunAndLeavesNoOldReport() throws Exception {
    MutationOptions options = Runs.options(Optional.of(out), 1000);
    Runs.run(DOOR, options);
    assertThat(out.resolve("mutation.html")).content().contains("case.tspec:9", "allowed()");

    assertThatThrownBy(() -> Runs.run(DOOR + DENIED.replace("false", "true"), options))
        .isInstanceOf(NoBaseline.class)
        .hasMessage("door.Denied fails before any fault is planted: invariant StaysShut");
    assertThat(out.resolve("mutation.html")).doesNotExist();
  }

  @Test
  void aMutantThatBlowsUpIsInconclusiveAtThatLimitAlone() throws Exception {
    String counter =
        """
        spec counter
        process Counter {
          var n : u8 = 0
          start state On { spontaneous Tick when n < 3 { n = if n == 255 then 0 else n + 1 } }
        }
        system Counts {
          counter : Counter
          reachable Three: counter.n == 3
        }
        """;

    assertThat(Runs.outline(Runs.run(counter, Runs.options(Optional.of(out), 100))))
        .contains("inconclusive drop the guard `n < 3`");
    assertThat(Runs.outline(Runs.run(counter, Runs.options(Optional.of(out), 1000))))
        .contains("survived drop the guard `n < 3`");
  }

  @Test
  void theCacheAnswersUntilAClaimOrAProcessChanges() throws Exception {
    String spec = DOOR + DENIED;
    List<String> first = Runs.outline(Runs.run(spec, Runs.options(Optional.of(out), 1000)));
    // No search of Visit ends within one state, so these verdicts can only come from the cache.
    MutationOptions noSearch = Runs.options(Optional.of(out), 1);

    assertThat(Runs.outline(Runs.run("\n// moved\n" + recorded(spec), noSearch))).isEqualTo(first);
    for (String edited :
        List.of(
            spec.replace("Opens: door in Open", "Opens: door in Shut"),
            spec.replace("count : u2", "count : u3"),
            spec.replace("signal Knock", "signal Knock {}"))) {
      Runs.run(spec, Runs.options(Optional.of(out), 1000));
      assertThatThrownBy(() -> Runs.run(edited, noSearch)).isInstanceOf(NoBaseline.class);
    }
  }

  @Test
  void aDamagedCacheIsPassedOver() throws Exception {
    MutationOptions options = Runs.options(Optional.of(out), 1000);
    List<String> first = Runs.outline(Runs.run(DOOR, options));
    try (Stream<Path> files = Files.list(out.resolve("cache/mutants"))) {
      Path file = files.findFirst().orElseThrow();
      Files.writeString(file, Files.readString(file).replace("PASSED", "FAILED"));
    }

    assertThat(Runs.outline(Runs.run(DOOR, options))).isEqualTo(first);
  }

  @Test
  void anImportedSpecIsNotMutated() throws Exception {
    SourceFile own =
        new SourceFile(
            "own.tspec",
            """
            spec own
            import door
            process Swing extends Door { state Open { on Knock { goto Shut } } }
            system Swings {
              door : Swing
              environment { Knock to door.front }
            }
            """);
    Model model =
        SpecCompiler.compile(List.of(own), List.of(new SourceFile("door.tspec", DOOR)))
            .model()
            .orElseThrow();

    assertThat(
            Runs.outline(
                new MutationRun(Runs.options(Optional.empty(), 1000), progress -> {}).run(model)))
        .containsExactly("survived drop `goto Shut`");
  }

  @Test
  void anAnswerIsMutatedAndAMonitorIsNot() throws Exception {
    MutationResult result =
        Runs.run(
            """
            spec a
            signal Knock { user : u2 }
            signal Opened { user : u2 }
            abstract process Door {
              port front { in Knock, out Opened }
              ask known(user : u2) : bool
              start state Shut { on Knock knock when known(user: knock.user) { send Opened(..knock) via front } }
            }
            process Picky extends Door { answer known(user : u2) = user > 0 and user < 3 }
            monitor Guard {
              port front { in Opened }
              var last : u2 = 1
              start state Awake { on Opened opened { last = opened.user } }
              invariant NeverZero: last != 0
              reachable Two: last == 2
            }
            system S {
              door : Picky
              guard : Guard
              watch door.front with guard.front
              environment { Knock(user: any) to door.front }
            }
            """);

    assertThat(Runs.outline(result))
        .contains(
            "caught drop the term `user > 0`",
            "survived drop the term `user < 3`",
            "caught drop `send Opened(..knock) via front`")
        .noneMatch(line -> line.contains("last"));
  }
}
