package dev.tetragen.benchmarks;

import static org.assertj.core.api.Assertions.assertThatNoException;

import dev.tetragen.benchmarks.codec.CodecAgreement;
import dev.tetragen.benchmarks.codec.Workload;
import dev.tetragen.benchmarks.machine.Stepping;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Keeps the rivals in step with the library between runs of the benchmarks. */
class ContendersTest {
  @ParameterizedTest
  @EnumSource
  void codecsGiveTheSameValuesBitsAndRefusals(Workload workload) {
    assertThatNoException().isThrownBy(() -> CodecAgreement.require(workload));
  }

  @Test
  void machinesTakeTheSameSteps() {
    assertThatNoException().isThrownBy(Stepping::requireAgreement);
  }
}
