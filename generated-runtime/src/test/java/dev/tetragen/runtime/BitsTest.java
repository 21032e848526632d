package dev.tetragen.runtime;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tetragen.runtime.internal.BitWriter;
import java.util.Random;
import org.junit.jupiter.api.Test;

class BitsTest {
  private final Random random = new Random(1);

  private String digits(int length) {
    return random.ints(length, 0, 2).mapToObj(Integer::toString).collect(joining());
  }

  @Test
  void parseAndToStringAreInverses() {
    for (int length = 0; length < 140; length++) {
      String digits = digits(length);
      assertThat(Bits.parse(digits)).hasToString(digits).isEqualTo(Bits.parse(digits));
    }
  }

  @Test
  void trailingZerosCount() {
    assertThat(Bits.parse("10")).isNotEqualTo(Bits.parse("100"));
  }

  @Test
  void parseNamesTheOffendingCharacter() {
    assertThatThrownBy(() -> Bits.parse("012")).hasMessage("'2' at index 2 is not a bit");
  }

  @Test
  void everyWidthIsReadAndWrittenAtEveryOffsetAndTheNeighboursStay() {
    for (int width = 1; width <= 64; width++) {
      for (int offset = 0; offset < 80; offset++) {
        for (int after : new int[] {0, 3, 70}) {
          String around = digits(offset + width + after);
          String row = "1" + digits(width - 1);
          long value = Long.parseUnsignedLong(row, 2);
          byte[] buffer = Bits.parse(around).toByteArray();

          long saved = BitWriter.save(buffer, offset, width);
          int end =
              width <= 57
                  ? BitWriter.put(buffer, offset, value, width)
                  : BitWriter.putWide(buffer, offset, value, width);
          BitWriter.restore(buffer, end, saved);

          assertThat(Bits.copyOf(buffer, 0, around.length()))
              .hasToString(around.substring(0, offset) + row + around.substring(offset + width));
          assertThat(new BitReader(buffer, offset, width).read(width, "row")).isEqualTo(value);
        }
      }
    }
  }

  @Test
  void aRangeOutsideTheBufferIsRefused() {
    assertThatThrownBy(() -> new BitReader(new byte[2], 9, 8))
        .isInstanceOf(IndexOutOfBoundsException.class)
        .hasMessage("8 bits from bit 9 do not fit 2 octets");
    for (int[] range : new int[][] {{-1, 1}, {1, -1}, {Integer.MAX_VALUE, 2}}) {
      assertThatThrownBy(() -> BitWriter.save(new byte[2], range[0], range[1]))
          .isInstanceOf(IndexOutOfBoundsException.class);
    }
  }

  @Test
  void aRunNamesItsFirstFaultEvenIfItIsCutShortLater() {
    Run run = Run.empty().row("kind", 3, "1, 4..5").row("call", 14);

    assertThatThrownBy(() -> Bits.parse("01011").reader().claim(17, run))
        .hasMessage("kind at bit 0: is 2, but must be 1, 4..5");
    assertThatThrownBy(() -> Bits.parse("10111").reader().claim(17, run))
        .hasMessage("call at bit 3: cut short: 2 of 14 bits");
  }
}
