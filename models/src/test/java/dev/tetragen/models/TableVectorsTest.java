package dev.tetragen.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tetragen.internal.analysis.vectors.Coverage;
import dev.tetragen.internal.analysis.vectors.Goal;
import dev.tetragen.internal.checker.replay.JavaValues;
import dev.tetragen.internal.language.SpecCompiler;
import dev.tetragen.internal.language.interpret.CodecFault;
import dev.tetragen.internal.language.interpret.Decoder;
import dev.tetragen.internal.language.interpret.Encoder;
import dev.tetragen.internal.language.json.Json;
import dev.tetragen.internal.language.json.ValueReader;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Value;
import dev.tetragen.internal.language.source.SpecFiles;
import dev.tetragen.models.vectors.Vector;
import dev.tetragen.models.vectors.Vectors;
import dev.tetragen.runtime.*;
import dev.tetragen.runtime.Bits;
import dev.tetragen.runtime.DecodeException;
import dev.tetragen.runtime.Encodable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * Holds the interpreter and the generated Java to bits that were laid out from the standards'
 * tables.
 */
class TableVectorsTest {
  private static Model library;
  private static JavaValues java;

  @BeforeAll
  static void readLibrary() throws IOException {
    library =
        SpecCompiler.compile(SpecFiles.read(List.of(Path.of("src/main/tspec"))), List.of())
            .model()
            .orElseThrow();
    java = new JavaValues(library, TableVectorsTest.class.getClassLoader());
  }

  private static Object decodeInJava(NamedType type, String bits) {
    return JavaValues.reflect(
        () -> java.classOf(type).getMethod("decode", Bits.class).invoke(null, Bits.parse(bits)));
  }

  @Test
  void eachVectorDecodesToItsValueAndEncodesToItsBits() {
    assertThat(Vectors.all())
        .isNotEmpty()
        .allSatisfy(
            vector -> {
              NamedType type = library.type(vector.type()).orElseThrow();
              Value value = ValueReader.fromJson(type, Json.parse(vector.json()));
              Encodable object = (Encodable) java.toJava(type, value);

              assertThat(Decoder.decode(type, vector.bits()).value()).isEqualTo(value);
              assertThat(Encoder.encode(type, value)).isEqualTo(vector.bits());
              assertThat(decodeInJava(type, vector.bits())).isEqualTo(object);
              assertThat(object.encode()).hasToString(vector.bits());
            });
  }

  @Test
  void theVectorsCoverEveryPduAndBothSidesOfEveryCondition() {
    List<NamedType> pdus =
        library.types().stream()
            .filter(type -> type instanceof StructDef struct && struct.kind() == StructDef.Kind.PDU)
            .toList();
    Coverage coverage = new Coverage(pdus);
    for (Vector vector : Vectors.all()) {
      NamedType type = library.type(vector.type()).orElseThrow();
      coverage.add(type, ValueReader.fromJson(type, Json.parse(vector.json())));
    }

    assertThat(pdus).isNotEmpty();
    assertThat(coverage.missing())
        .filteredOn(goal -> goal.kind() != Goal.Kind.BOUNDARY && goal.kind() != Goal.Kind.UNKNOWN)
        .map(Goal::text)
        .isEmpty();
  }

  @Test
  void eachMalformedPduIsRefusedAtItsOffendingRow() {
    assertThat(Vectors.refused())
        .isNotEmpty()
        .allSatisfy(
            refusal -> {
              NamedType type = library.type(refusal.type()).orElseThrow();

              assertThatThrownBy(() -> Decoder.decode(type, refusal.bits()))
                  .isInstanceOfSatisfying(
                      CodecFault.class,
                      fault -> assertThat(fault.offset()).isEqualTo(refusal.offset()));
              assertThatThrownBy(() -> decodeInJava(type, refusal.bits()))
                  .isInstanceOfSatisfying(
                      DecodeException.class,
                      fault -> assertThat(fault.offset()).isEqualTo(refusal.offset()));
            });
  }
}
