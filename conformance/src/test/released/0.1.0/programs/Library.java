import dev.tetragen.reference.InMemoryDirectory;
import dev.tetragen.reference.Infrastructure;
import dev.tetragen.reference.Swmi;
import dev.tetragen.reference.Terminal;
import dev.tetragen.replay.TraceReplay;
import dev.tetragen.runtime.Bits;
import dev.tetragen.runtime.machine.VirtualClock;
import example.services.Screen;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import tetra.dl.Delay;
import tetra.dl.DlPdu;
import tetra.dl.Monitor;
import tetra.dl.MonitoringPoint;
import tetra.dl.behaviour.Activation;
import tetra.dl.behaviour.DlAuthorizedUser;
import tetra.dl.behaviour.DlHomeSwmi;
import tetra.dl.behaviour.DlVisitedSwmi;
import tetra.dl.primitives.InterrogateAckIndication;
import tetra.dl.primitives.InterrogateRequest;
import tetra.requests.Access;
import tetra.ss.Address;
import tetra.ss.BasicServiceInformation;
import tetra.ss.Mni;

/** Uses the library: a codec, the reference network, and its machines under a saved trace. */
public final class Library {
  private static final Mni NETWORK = new Mni(901, 1);

  private Library() {}

  public static void run(Path release, List<Object> out) {
    Monitor monitor = new Monitor(new MonitoringPoint(NETWORK, 900), 7);
    out.add(monitor.encode());
    out.add(DlPdu.decode(monitor.encode()).equals(monitor));
    interrogate(out);
    replay(release, out);
  }

  private static void interrogate(List<Object> out) {
    VirtualClock clock = new VirtualClock();
    InMemoryDirectory directory = new InMemoryDirectory(List.of(NETWORK));
    Map<Integer, Terminal> terminals = new HashMap<>();
    Infrastructure air =
        new Infrastructure() {
          @Override
          public void toTerminal(int user, Bits pdu) {
            terminals.get(user).receive(pdu);
          }

          @Override
          public void toSwmi(Mni other, Bits pdu) {}
        };
    Swmi swmi =
        Swmi.builder(NETWORK, clock, directory, air)
            .authority((user, right, subject) -> user == 10)
            .build();
    for (int user : List.of(10, 11, 100)) {
      directory.addUser(user, NETWORK);
      terminals.put(
          user,
          new Terminal(
              clock,
              pdu -> swmi.fromTerminal(user, pdu),
              shown ->
                  out.add(
                      user
                          + " "
                          + (shown instanceof InterrogateAckIndication ack && ack.successful()))));
    }
    terminals.get(10).request(new InterrogateRequest(new Address.Local(100)));
    terminals.get(11).request(new InterrogateRequest(new Address.Local(100)));
  }

  private static void replay(Path release, List<Object> out) {
    Activation watching =
        new Activation(
            true,
            false,
            Delay.NO_DELAY,
            true,
            true,
            BasicServiceInformation.decode(Bits.parse("00000000")));
    TraceReplay race =
        TraceReplay.of(
            release.resolve("traces/migration.json"), release.resolve("specs/services.tspec"));
    race.add("user", clock -> new DlAuthorizedUser(clock, false) {});
    Screen screen = race.add("screen", clock -> new Screen(clock) {});
    race.add(
        "home",
        clock ->
            new DlHomeSwmi(clock, false, false, 10, 100, watching, Optional.empty(), 0) {
              @Override
              protected Access access(Address user) {
                return Access.GRANTED;
              }

              @Override
              protected boolean mayMonitor(Activation wanted) {
                return true;
              }

              @Override
              protected boolean permanent() {
                return false;
              }
            });
    DlVisitedSwmi visited =
        race.add(
            "visited",
            clock ->
                new DlVisitedSwmi(clock) {
                  @Override
                  protected boolean supports(Activation wanted) {
                    return true;
                  }
                });
    race.run();
    out.add(screen.active() + " " + visited.activation().speechCalls());
  }
}
