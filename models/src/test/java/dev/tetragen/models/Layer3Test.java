package dev.tetragen.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tetragen.runtime.Bits;
import dev.tetragen.runtime.DecodeException;
import org.junit.jupiter.api.Test;
import tetra.cmce.DSdsData;
import tetra.cmce.ShortData;
import tetra.facility.SsPdu;
import tetra.sds.SimpleText;
import tetra.sds.Text;
import tetra.sds.UserData;
import tetra.tpi.Inform;
import tetra.tpi.TpiPdu;

/**
 * What a vector cannot show: bits that encode differently, and PDUs that take a second decoding.
 */
class Layer3Test {
  private static final String PROPRIETARY = "1" + "1111" + "00000001000" + "00000001";
  private static final String REPORT_COMPLETE = "1" + "0100" + "00000000001" + "0";
  private static final String GROUP =
      "1" + "0111" + "00000100011" + "000001" + "11100" + "0".repeat(24);

  @Test
  void aTerminalTakesTheElementsInTheOrderOfTables1And2OfClause16() {
    String attach = "1010" + "000" + "1";
    assertThat(again(attach + PROPRIETARY + REPORT_COMPLETE + GROUP + "0"))
        .isEqualTo(attach + REPORT_COMPLETE + GROUP + PROPRIETARY + "0");
    String ack = "1011" + "00" + "1";
    assertThat(again(ack + PROPRIETARY + GROUP + "0")).isEqualTo(ack + GROUP + PROPRIETARY + "0");
  }

  @Test
  void aTerminalTakesTheElementsInTheOrderOfTable11OfClause16() {
    String accept = "0101" + "011" + "1" + "00000";
    String groups = "1" + "0101" + "00000000011" + "000";
    String lifetime = "1" + "0001" + "00000000010" + "11";

    assertThat(again(accept + groups + lifetime + "0")).isEqualTo(accept + lifetime + groups + "0");
  }

  @Test
  void theUplinkKeepsToTheAscendingOrder() {
    Bits descending = Bits.parse("0111" + "00" + "1" + PROPRIETARY + REPORT_COMPLETE + "0");

    assertThatThrownBy(() -> tetra.mm.Uplink.decode(descending))
        .isInstanceOf(DecodeException.class);
  }

  @Test
  void aTextComesOutOfShortDataInASecondStep() {
    String text = "00000010" + "0" + "0000001" + "01001111" + "01001011";
    DSdsData data =
        DSdsData.decode(
            Bits.parse("01111" + "01" + "0".repeat(24) + "11" + "00000100000" + text + "0"));

    SimpleText message =
        (SimpleText) UserData.decode(((ShortData.Variable) data.shortData()).data());

    assertThat(message.content()).isEqualTo(new Text.Latin1("OK"));
  }

  @Test
  void aFacilityKeepsTalkingPartyIdentificationAsRawBits() {
    Bits inform = Bits.parse("000011" + "10001" + "1" + "0");

    assertThat(SsPdu.decode(inform)).isEqualTo(new SsPdu.Unknown(inform));
    assertThat(((Inform) TpiPdu.decode(inform)).restricted()).isTrue();
  }

  @Test
  void namesBesideALongMaskAreRefusedAndNotMiscounted() {
    String range = "1111" + "01" + "0".repeat(24) + "01" + "0".repeat(20) + "1110";
    String mask = "1" + "1" + "0".repeat(13) + "1";
    String emptyName = "0000001" + "00000000";
    Bits ack = Bits.parse("000011" + "01010" + range + "1" + mask + emptyName + "00" + "0");

    assertThatThrownBy(() -> TpiPdu.decode(ack)).hasMessageContaining("more than 14 bits");
  }

  private static String again(String downlink) {
    return tetra.mm.Downlink.decode(Bits.parse(downlink)).encode().toString();
  }
}
