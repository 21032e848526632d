package dev.tetragen.conformance.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.tetragen.conformance.GeneratedJava;
import dev.tetragen.conformance.Specs;
import dev.tetragen.internal.analysis.vectors.Coverage;
import dev.tetragen.internal.analysis.vectors.Goal;
import dev.tetragen.internal.analysis.vectors.Vector;
import dev.tetragen.internal.analysis.vectors.VectorSearch;
import dev.tetragen.internal.checker.replay.JavaValues;
import dev.tetragen.internal.language.model.FamilyDef;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.UnionDef;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Every type of the library and of the samples, in Java and in the interpreter. */
@Tag("slow")
class AgreementTest {
  private static final long SEED = Long.getLong("tetragen.seed", 1);
  private static final int RANDOM_VALUES = 12;

  /** Their families hold whole other families, which take long to cover again in each place. */
  private static final Set<String> CARRIERS = Set.of("tetra.mle", "tetra.isi");

  private static final Set<String> IMPOSSIBLE_IN_PLACES =
      Set.of(
          // These lists fill a type 3 element, which cannot be empty.
          "sample.tables.Number.digits has 0 items",
          "tetra.ss.ExternalSubscriberNumber.digits has 0 items",
          // No field may hold these: the first is a constant, and the second is an unknown PDU.
          "tetra.sds.Protocol is Lip",
          "tetra.sds.Protocol is 255",
          // The mask has a bit for each name, and there is at least one name.
          "tetra.tpi.InterrogateByNameAck where successful and mask != none and not (0 < size(mask))",
          "tetra.tpi.InterrogateByNameAck where successful and mask != none and 0 == size(mask)");

  @TestFactory
  Stream<DynamicTest> theLibrary() {
    return eachType(
        Specs.library(),
        AgreementTest.class.getClassLoader(),
        type -> Boolean.getBoolean("library.whole") || !CARRIERS.contains(type.name().namespace()));
  }

  @TestFactory
  Stream<DynamicTest> theSamples(@TempDir Path folder) {
    Model model = Specs.samples();
    return eachType(model, GeneratedJava.compile(model, folder));
  }

  static Stream<DynamicTest> eachType(Model model, ClassLoader classes) {
    return eachType(model, classes, type -> true);
  }

  private static Stream<DynamicTest> eachType(
      Model model, ClassLoader classes, Predicate<NamedType> covered) {
    JavaValues java = new JavaValues(model, classes);
    Set<NamedType> members =
        model.types().stream()
            .flatMap(
                type ->
                    type instanceof FamilyDef family ? family.variants().stream() : Stream.empty())
            .map(UnionDef.Variant::type)
            .collect(Collectors.toSet());
    assertThat(Agreement.typesOf(model)).isNotEmpty();
    // A family's vectors cover its members, so on their own these get random values only.
    return Agreement.typesOf(model).stream()
        .map(
            type ->
                dynamicTest(
                    type.name().toString(),
                    () ->
                        new Agreement(
                                java,
                                type,
                                members.contains(type) || !covered.test(type)
                                    ? random(type)
                                    : covering(type),
                                SEED)
                            .check()));
  }

  private static List<Vector> random(NamedType type) {
    List<Vector> vectors = new ArrayList<>();
    new VectorSearch(type, SEED, vectors::add).addRandom(RANDOM_VALUES);
    assertThat(vectors).hasSize(RANDOM_VALUES);
    return vectors;
  }

  private static List<Vector> covering(NamedType type) {
    List<Vector> vectors = VectorSet.of(type, SEED, RANDOM_VALUES).vectors();
    Coverage coverage = new Coverage(List.of(type));
    for (Vector vector : vectors) {
      if (vector instanceof Vector.Valid valid) {
        coverage.add(type, valid.value());
      }
    }
    assertThat(coverage.missing())
        .map(Goal::text)
        .as("not covered in %s", type.name())
        .isSubsetOf(IMPOSSIBLE_IN_PLACES);
    return vectors;
  }
}
