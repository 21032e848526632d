package dev.tetragen.internal.checker;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.internal.generator.tla.TlaModel;
import dev.tetragen.internal.language.model.SystemDef;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Our TLA+ stays clear of what TLC 2.18 gets wrong. The numbers are those of tlaplus/tlaplus, and
 * docs/checking.md lists them all.
 */
@Tag("slow")
class KnownTlcBugsTest {
  private static final Pattern COMMENT_OR_STRING = Pattern.compile("\\\\\\*.*|\"[^\"]*\"");

  /** Has each construct that makes the back end write a function. */
  private static final String CONTAINERS =
      """
      element Item { id : u2, spare 1, wide : u2 when id == 1 }
      pdu Batch { items : sized(8) Item[] at most 2 }
      process Store {
        port front { in Batch }
        port back { out Batch }
        var table : map(2) of u2 to Item = {}
        var last : Item[] at most 2 = []
        var sum : u8 = 0
        start state On {
          on Batch batch with Item first {
            last = batch.items
            for item in batch.items { table[item.id] = item }
            table[first.id] = none
            for key in table { sum = table[key].id }
            send Batch(items: last) via back
          }
        }
      }
      system Stores {
        store : Store
        environment { Batch(items: [Item(id: 0), Item(id: 1, wide: 2)]) to store.front }
        progress Sums: size(store.table) > 0 leads to store.sum > 0
      }
      """;

  private static final Map<String, String> MODULES = new TreeMap<>();

  @TempDir Path out;

  @BeforeAll
  static void writeTheLibraryAndTheSamples() throws IOException {
    // The systems with large monitors take most of the time to write.
    List<SystemDef> systems = new ArrayList<>(Checks.systemsIn("models/src/main/tspec"));
    systems.removeIf(system -> system.watches().size() > 2);
    systems.addAll(Checks.samples());
    systems.forEach(system -> add(system.name().toString(), TlaModel.reduced(system)));
    SystemDef stores = Checks.systems(CONTAINERS).get(0);
    add("reduced", TlaModel.reduced(stores));
    add("whole", new TlaModel(stores));
  }

  private static void add(String name, TlaModel model) {
    MODULES.put(
        name,
        COMMENT_OR_STRING.matcher(String.join("\n", model.modules().values())).replaceAll(""));
  }

  private static List<String> all(String pattern, String module) {
    return Pattern.compile(pattern).matcher(module).results().map(found -> found.group(1)).toList();
  }

  /** 1302 and 1145 need an EXCEPT on a lazy function. An instance is a record from the start. */
  @Test
  void exceptOnlyReplacesWholeFieldsOfAnInstance() {
    assertThat(MODULES.get("whole")).contains("EXCEPT", "Without(", "Ascending(");
    MODULES.forEach(
        (name, module) -> {
          List<String> records = all("/\\\\ (\\w+) = \\[state \\|->", module);
          assertThat(all("(?s)(\\w+' = \\[\\w+|.) EXCEPT", module))
              .as(name)
              .isSubsetOf(records.stream().map(record -> record + "' = [" + record).toList());
          assertThat(all("!(\\.\\w+ = |.)", module))
              .as(name)
              .allMatch(path -> path.endsWith(" = "));
        });
  }

  /** 725 needs an INSTANCE, and 742 strong fairness. */
  @Test
  void noModuleHasAnInstanceOrStrongFairness() {
    assertThat(MODULES.values())
        .anyMatch(module -> module.contains("WF_vars") && module.contains("ENABLED"));
    MODULES.forEach(
        (name, module) ->
            assertThat(all("\\b(INSTANCE\\b|LAMBDA\\b|SelectSeq\\b|SF_)", module))
                .as(name)
                .isEmpty());
  }

  /** In 742, more than 32 fairness conditions overflow a count. */
  @Test
  void fortyWeakFairnessConditionsAreJudgedRightly() {
    String chain =
        IntStream.range(0, 40)
            .mapToObj(
                n ->
                    "timer T%1$d = 1 s\nstate S%1$d { on T%1$d { set T%2$d, goto S%2$d } }\n"
                        .formatted(n, (n + 1) % 40))
            .collect(joining());
    List<SystemDef> systems =
        Checks.systems(
            "process Ring {\nstart state Idle { spontaneous Go { set T0, goto S0 } }\n"
                + chain
                + """
                }
                system Round {
                  ring : Ring
                  progress ComesRound: ring in S0 leads to ring in S39
                  progress Stops: ring in S0 leads to ring in Idle
                }
                """);

    assertThat(all("(WF_vars)", TlaModel.reduced(systems.get(0)).modules().get("Round.tla")))
        .hasSize(40);
    assertThat(Checks.run(Checks.warm(out), systems))
        .extracting(Checks::outline)
        .containsExactly("failed; progress Stops");
  }
}
