package dev.tetragen.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tetragen.reference.InMemoryDirectory;
import dev.tetragen.reference.Infrastructure;
import dev.tetragen.reference.Swmi;
import dev.tetragen.reference.Terminal;
import dev.tetragen.runtime.Bits;
import dev.tetragen.runtime.DecodeException;
import dev.tetragen.runtime.Message;
import dev.tetragen.runtime.machine.VirtualClock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tetra.dl.*;
import tetra.dl.DlPdu;
import tetra.dl.Monitor;
import tetra.dl.MonitoringPoint;
import tetra.dl.primitives.InterrogateAckIndication;
import tetra.dl.primitives.InterrogateRequest;
import tetra.ss.Address;
import tetra.ss.Mni;

class ReadmeExampleTest {
  @Test
  void theNetworkOnThePageAboutTheServicesAnswers() {
    List<Message> shown = new ArrayList<>();
    VirtualClock clock = new VirtualClock();
    Mni network = new Mni(901, 1);
    InMemoryDirectory directory = new InMemoryDirectory(List.of(network));
    Map<Integer, Terminal> terminals = new HashMap<>();
    Swmi swmi =
        Swmi.builder(
                network,
                clock,
                directory,
                new Infrastructure() {
                  @Override
                  public void toTerminal(int user, Bits pdu) {
                    terminals.get(user).receive(pdu);
                  }

                  @Override
                  public void toSwmi(Mni other, Bits pdu) {}
                })
            .authority((user, right, subject) -> user == 10)
            .build();
    for (int user : List.of(10, 100)) {
      directory.addUser(user, network);
      terminals.put(user, new Terminal(clock, pdu -> swmi.fromTerminal(user, pdu), shown::add));
    }

    terminals.get(10).request(new InterrogateRequest(new Address.Local(100)));

    assertThat(shown)
        .singleElement()
        .isInstanceOfSatisfying(
            InterrogateAckIndication.class, answer -> assertThat(answer.successful()).isTrue());
  }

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
