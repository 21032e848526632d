package dev.tetragen.internal.analysis.diff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.tetragen.internal.language.interpret.CodecFault;
import dev.tetragen.internal.language.interpret.Decoder;
import dev.tetragen.internal.language.json.ValueWriter;
import dev.tetragen.internal.language.model.Model;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs the cases in {@code grades.txt}. */
class GradesTest {
  @TestFactory
  Stream<DynamicTest> eachChangeGetsItsGrade() throws IOException {
    List<String> lines =
        Files.readAllLines(Path.of("src/test/resources/diff/grades.txt")).stream()
            .filter(line -> !line.isEmpty() && !line.startsWith("#"))
            .toList();
    List<DynamicTest> tests = new ArrayList<>();
    String heading = "";
    for (int at = 0; at < lines.size(); at += lines.get(at).startsWith("[") ? 1 : 3) {
      if (lines.get(at).startsWith("[")) {
        heading = lines.get(at).replaceAll("\\W", "");
      } else {
        Grade grade = Grade.valueOf(heading.toUpperCase(Locale.ROOT));
        List<String> specs = lines.subList(at + 1, at + 3);
        tests.add(
            dynamicTest(
                lines.get(at), () -> check(grade, model(specs.get(0)), model(specs.get(1)))));
      }
    }
    return tests.stream();
  }

  private static Model model(String line) {
    return Diffs.model("spec a\n" + line.replace(';', '\n'));
  }

  private static void check(Grade grade, Model before, Model after) {
    SpecDiff diff = SpecDiff.of(before, after);

    assertThat(diff.grade()).as("%s", DiffReport.text(diff)).isEqualTo(grade);
    for (Change change : diff.changes()) {
      assertThat(change.witness().isPresent())
          .as(change.message())
          .isEqualTo(change.grade() == Grade.BREAKING);
      if (change.witness().isPresent()) {
        String bits = change.witness().get().bits();
        Optional<Object> old = read(before, change.subject(), bits);
        assertThat(old).contains(change.witness().get().before().json());
        assertThat(read(after, change.subject(), bits)).isNotEqualTo(old);
      }
    }
  }

  private static Optional<Object> read(Model model, String name, String bits) {
    try {
      return model
          .type(name)
          .map(type -> ValueWriter.toJson(type, Decoder.decode(type, bits).value()));
    } catch (CodecFault refused) {
      return Optional.empty();
    }
  }
}
