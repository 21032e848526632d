package dev.tetragen.conformance.codec;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.conformance.Specs;
import dev.tetragen.internal.analysis.vectors.Vector;
import dev.tetragen.internal.language.interpret.ExactSizes;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.Size;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class ExactSizesTest {
  @Test
  void everyValueOfARandomSpecHasALengthThatTheReferenceShows() {
    String[] files =
        LongStream.rangeClosed(1, Integer.getInteger("tetragen.specs", 8))
            .mapToObj(RandomSpec::files)
            .flatMap(List::stream)
            .toArray(String[]::new);
    ExactSizes sizes = new ExactSizes();
    int tightened = 0;
    for (NamedType type : Agreement.typesOf(Specs.of(files))) {
      Size size = sizes.of(type);
      if (!size.equals(type.size())) {
        tightened++;
        for (Vector vector : VectorSet.of(type, 1, 4).vectors()) {
          if (vector instanceof Vector.Valid valid) {
            assertThat(valid.bits().length())
                .as("%s", type.name())
                .isBetween(size.min(), size.max());
          }
        }
      }
    }
    assertThat(tightened).isPositive();
  }
}
