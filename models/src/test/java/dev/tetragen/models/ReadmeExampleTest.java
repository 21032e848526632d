package dev.tetragen.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tetragen.runtime.Bits;
import dev.tetragen.runtime.DecodeException;
import org.junit.jupiter.api.Test;
import tetra.dl.*;
import tetra.ss.Mni;

class ReadmeExampleTest {
  @Test
  void theJavaInTheReadmeDoesWhatItSays() {
    Monitor monitor = new Monitor(new MonitoringPoint(new Mni(901, 1), 900), 7);
    Bits bits = monitor.encode();

    assertThat(bits.length()).isEqualTo(74);
    assertThat(DlPdu.decode(bits)).isEqualTo(monitor);
    assertThatThrownBy(() -> DlPdu.decode(Bits.parse("010100010111110")))
        .isInstanceOf(DecodeException.class)
        .hasMessage("Monitor.monitoringPoint.mni.countryCode at bit 11: cut short: 4 of 10 bits");
  }
}
