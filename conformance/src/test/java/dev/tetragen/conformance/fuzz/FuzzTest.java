package dev.tetragen.conformance.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.Jazzer;
import dev.tetragen.conformance.Specs;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A short pass of Jazzer from a fixed seed. {@code -Dfuzz.times=N} makes it so many times longer,
 * and {@code -Dfuzz.seed=N} another. A find is left in {@code target/fuzz}; once it is fixed, it
 * belongs in {@code src/test/resources/fuzz}, from where every pass starts with it.
 */
@Tag("slow")
class FuzzTest {
  private static final int TIMES = Integer.getInteger("fuzz.times", 1);
  private static final int SEED = Integer.getInteger("fuzz.seed", 1);
  private static final Path MODULE = Specs.ROOT.resolve("conformance").toAbsolutePath();

  @ParameterizedTest
  @CsvSource({"spec, 600", "import, 300", "decoder, 15000", "capture, 3000"})
  void noInputIsMishandled(String name, int runs, @TempDir Path folder) throws Exception {
    Target target = Entry.target(name);
    Path finds = Files.createDirectories(MODULE.resolve("target/fuzz").resolve(name));
    Path words = folder.resolve("words");
    Files.write(words, target.words().stream().map(word -> '"' + word + '"').toList());
    Path log = finds.resolve("log");

    Process jazzer =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+IgnoreUnrecognizedVMOptions",
                "-XX:+NeverActAsServerClassMachine",
                "-XX:+EnableDynamicAgentLoading",
                "-XX:+IgnoreUnrecognizedVMOptions",
                "-Xmx256m",
                "-Dproject.root=" + MODULE.getParent(),
                "-Djava.io.tmpdir=" + folder,
                "-cp",
                System.getProperty("java.class.path"),
                Jazzer.class.getName(),
                "--target_class=" + Entry.class.getName(),
                "--target_args=" + name,
                "--instrumentation_includes=" + String.join(File.pathSeparator, target.guides()),
                "--custom_hook_includes=" + String.join(File.pathSeparator, target.guides()),
                // The importer's many patterns and comparisons make these hooks very slow.
                "--disabled_hooks=com.code_intelligence.jazzer.sanitizers.RegexRoadblocks",
                "--trace=cov",
                "-seed=" + SEED,
                "-runs=" + (long) runs * TIMES,
                "-timeout=120",
                "-dict=" + words,
                corpus(name, target, folder).toString())
            .directory(finds.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      int exit = jazzer.waitFor();
      String said = Files.readString(log, ISO_8859_1).replaceAll("(?m)^(INFO|#\\d).*\\R", "");

      assertThat(exit).as(said).isZero();
      assertThat(said).contains("Done " + (long) runs * TIMES + " runs");
    } finally {
      jazzer.destroyForcibly();
    }
  }

  private static Path corpus(String name, Target target, Path folder) throws IOException {
    Path corpus = Files.createDirectory(folder.resolve("corpus"));
    List<byte[]> seeds = target.seeds();
    for (int index = 0; index < seeds.size(); index++) {
      Files.write(corpus.resolve("seed" + index), seeds.get(index));
    }
    Path kept = MODULE.resolve("src/test/resources/fuzz").resolve(name);
    try (Stream<Path> finds = Files.isDirectory(kept) ? Files.list(kept) : Stream.empty()) {
      for (Path find : finds.toList()) {
        Files.copy(find, corpus.resolve(find.getFileName()));
      }
    }
    return corpus;
  }
}
