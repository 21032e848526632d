package dev.tetragen.internal.checker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tetragen.internal.checker.result.SystemResult;
import dev.tetragen.internal.checker.result.Verdict;
import dev.tetragen.internal.language.model.SystemDef;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The cache, shards, and runs that share a folder. */
@Tag("slow")
class OutputFolderUseTest {
  private static final String SPEC = Checks.GRID.formatted(31);

  @TempDir Path out;

  /** Returns whether the result, which must be the right one, came from the cache. */
  private boolean wasCached(String spec, Path folder) {
    AtomicBoolean hit = new AtomicBoolean();
    CheckListener listener =
        new CheckListener() {
          @Override
          public void finished(SystemResult result, Duration took, boolean cached) {
            hit.set(cached);
          }
        };
    assertThat(Checks.run(Checks.local(folder, 1), Checks.systems(spec), listener))
        .extracting(Checks::outline)
        .containsExactly("passed; invariant Avoids in 50");
    return hit.get();
  }

  private List<File> entries() {
    return List.of(out.resolve("cache/test.Walk").toFile().listFiles());
  }

  @Test
  void onlyAnUnchangedModelInTheSameFolderComesFromTheCache() throws IOException {
    assertThat(wasCached(SPEC, out)).isFalse();
    assertThat(wasCached("// A comment moves every line.\n" + SPEC, out)).isTrue();
    assertThat(wasCached(SPEC, out.resolve("elsewhere"))).isFalse();
    assertThat(wasCached(Checks.GRID.formatted(32), out)).isFalse();
    assertThat(entries()).hasSize(1);

    Path entry = entries().get(0).toPath();
    Files.writeString(entry, Files.readString(entry).replace("\"invariant Avoids\"\n", ""));

    assertThat(wasCached(Checks.GRID.formatted(32), out)).isFalse();
  }

  @Test
  void aCachedSearchIsJudgedByTodaysExpectations() {
    wasCached(SPEC, out);

    List<SystemResult> results =
        Checks.run(
            Checks.local(out, 1), Checks.systems(SPEC.replace("expect violation Avoids", "")));

    assertThat(results).extracting(SystemResult::verdict).containsExactly(Verdict.FAILED);
  }

  @Test
  void runsSideBySideShareAFolderWithASpaceAndAnAccent() {
    boolean canNameAccents =
        Charset.forName(System.getProperty("sun.jnu.encoding")).newEncoder().canEncode('é');
    Path folder = out.resolve(canNameAccents ? "mes modèles" : "my models");

    List<CompletableFuture<Boolean>> runs =
        Stream.generate(
                () ->
                    CompletableFuture.supplyAsync(
                        () -> wasCached(SPEC, folder), task -> new Thread(task).start()))
            .limit(3)
            .toList();

    assertThat(runs.stream().map(CompletableFuture::join).toList()).contains(false);
  }

  @Test
  void shardsCoverEverySystemOnce() throws IOException {
    List<SystemDef> all = Checks.samples();

    List<List<SystemDef>> shards =
        Stream.of("1/3", "2/3", "3/3").map(shard -> SystemFilter.shard(all, shard)).toList();

    assertThat(shards).extracting(List::size).containsExactly(2, 2, 1);
    assertThat(shards.stream().flatMap(List::stream)).containsExactlyInAnyOrderElementsOf(all);
    assertThatThrownBy(() -> SystemFilter.shard(all, "0/3"))
        .hasMessage("the shard is 0, but must be 1..3");
  }
}
