package dev.tetragen.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.internal.checker.replay.JavaValues;
import dev.tetragen.internal.language.model.Model;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class SamplesCompileTest {
  @Test
  void theJavaOfTheSamplesCompilesWithEveryLintAsAnError(@TempDir Path folder) {
    Model model = Specs.samples();

    JavaValues java = new JavaValues(model, GeneratedJava.compile(model, folder));

    assertThat(model.types())
        .isNotEmpty()
        .allSatisfy(
            type ->
                assertThat(java.classOf(type).getPackageName()).isEqualTo(type.name().namespace()));
  }
}
