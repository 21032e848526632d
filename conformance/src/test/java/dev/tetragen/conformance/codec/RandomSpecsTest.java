package dev.tetragen.conformance.codec;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.tetragen.conformance.GeneratedJava;
import dev.tetragen.conformance.Specs;
import dev.tetragen.internal.checker.replay.JavaValues;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.Ranges;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Random specs. {@code -Dtetragen.seed=N -Dtetragen.specs=N} tries others, and more. */
@Tag("slow")
class RandomSpecsTest {
  private static final long SEED = Long.getLong("tetragen.seed", 1);
  private static final int SPECS = Integer.getInteger("tetragen.specs", 12);

  private static final String NESTED_BUILDER =
      """
      spec hidden.builder
      enum Builder : 1 { 0 No, 1 Yes }
      element Wide { a : Builder, b : counted(2) Builder when a == Yes }
      """;
  private static final String OBSCURED_ROOT = "spec in.org\npdu Far { kind : u1 = 0 }";
  private static final String OBSCURING = "spec near\nimport in.org\nopen family All { Far }";

  @TestFactory
  Stream<DynamicTest> javaAndTheInterpreterAgree(@TempDir Path folder) {
    List<String> files =
        LongStream.range(SEED, SEED + SPECS)
            .mapToObj(RandomSpec::files)
            .flatMap(List::stream)
            .toList();
    Model model = Specs.of(files.toArray(String[]::new));
    assertThat(String.join("", files))
        .as("what the compiler accepted")
        .contains(
            "open enum",
            "choice",
            "open family",
            "sized(",
            "counted(",
            "[]",
            " when ",
            "type2",
            "repeated type3",
            "type4",
            "spare",
            " is ",
            "[if ",
            "within(",
            "bits(",
            "latin1",
            "utf16",
            "gsm7",
            " : i",
            "flagged ",
            "trailing ",
            "align ",
            "fill ",
            "unordered",
            "unterminated",
            "require ",
            "advise ",
            "\nelse ",
            " * ",
            " / ",
            " % ");
    JavaValues java = new JavaValues(model, GeneratedJava.compile(model, folder));
    return Agreement.typesOf(model).stream()
        .map(type -> dynamicTest(type.name().toString(), () -> check(java, type, files)));
  }

  private static void check(JavaValues java, NamedType type, List<String> files) {
    try {
      new Agreement(java, type, VectorSet.of(type, SEED, 4).vectors(), SEED).check();
    } catch (AssertionError | RuntimeException failure) {
      String header = "spec " + type.name().namespace() + "\n";
      throw new AssertionError(
          type.name()
              + " in\n"
              + files.stream().filter(file -> file.startsWith(header)).collect(joining()),
          failure);
    }
  }

  @TestFactory
  Stream<DynamicTest> everyWidthAndEveryAwkwardNameWorks(@TempDir Path folder) {
    StringBuilder widths = new StringBuilder("spec every.width\n");
    for (int first = 1; first <= 64; first += 8) {
      widths.append("element From").append(first).append(" {\n");
      for (int width = first; width < first + 8; width++) {
        widths.append(
            """
            plain# : u#, high# : u# in TOP..MAX, fixed# : u# = TOP
            maybe# : u# when plain# >= TOP
            list# : counted(2) u#
            """
                .replace("#", String.valueOf(width))
                .replace("TOP", BigInteger.ONE.shiftLeft(width - 1).toString())
                .replace("MAX", Ranges.ofWidth(width).max().toString()));
      }
      widths.append("}\n");
    }
    List<String> names = AwkwardNames.ALL;
    String named =
        "spec every.name\n"
            + IntStream.range(0, names.size())
                .mapToObj(index -> index + " " + names.get(index))
                .collect(joining("\n", "enum Closed : 8 {\n", "\n}\nopen enum Opened : 8 {\n"))
            + IntStream.range(0, names.size())
                .mapToObj(index -> index + " " + names.get(index))
                .collect(joining("\n", "", "\n}\n"))
            + names.stream()
                .map(name -> name + " : u1 in 1..1")
                .collect(joining("\n", "pdu Fields {\n", "\n"))
            + "closed : Closed, opened : counted(2) Opened, optional { repeated type3(1) more : bits }\n}\n";
    Model model = Specs.of(widths.toString(), named, NESTED_BUILDER, OBSCURED_ROOT, OBSCURING);
    return AgreementTest.eachType(model, GeneratedJava.compile(model, folder));
  }
}
