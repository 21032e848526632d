package example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.tetragen.runtime.Bits;
import dev.tetragen.runtime.DecodeException;
import dev.tetragen.runtime.machine.VirtualClock;
import example.floor.*;
import java.util.OptionalInt;
import java.util.Set;
import org.junit.jupiter.api.Test;

class FloorTest {
  @Test
  void aPduEncodesAndDecodes() {
    Answer answer = Answer.builder().granted(true).seconds(30).build();

    assertEquals("011011110", answer.encode().toString());
    assertEquals(answer, FloorPdu.decode(Bits.parse("011011110")));
  }

  @Test
  void badBitsAreRefusedWithTheirPlace() {
    DecodeException refused =
        assertThrows(DecodeException.class, () -> FloorPdu.decode(Bits.parse("011000000")));

    assertEquals("Answer.seconds at bit 3: is 0, but must be 1..60", refused.getMessage());
  }

  @Test
  void anInvalidValueCannotBeBuilt() {
    assertThrows(IllegalArgumentException.class, () -> new Answer(false, OptionalInt.of(30)));
  }

  @Test
  void anAllowedRadioGetsTheFloor() {
    VirtualClock clock = new VirtualClock();
    Radio radio = new Radio(clock, 7, true) {};
    Controller controller = new AllowListController(clock, Set.of(7));
    radio.air().connect(controller.air());

    radio.button().receive(new Press());

    assertEquals(Radio.State.TALKING, radio.state());
    assertEquals(Controller.State.TAKEN, controller.state());
  }
}
