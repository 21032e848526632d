package example.network;

import dev.tetragen.reference.InMemoryDirectory;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import tetra.al.primitives.Invoke1Indication;
import tetra.al.primitives.Invoke1Request;
import tetra.cad.RestrictedServices;
import tetra.cad.RestrictionChange;
import tetra.cad.Restrictions;
import tetra.cad.primitives.AcceptResponse;
import tetra.cad.primitives.RequestIndication;
import tetra.call.AnswerRequest;
import tetra.call.ConnectIndication;
import tetra.call.HangUpRequest;
import tetra.call.SetupIndication;
import tetra.call.SetupRequest;
import tetra.cmce.CallPriority;
import tetra.dl.ActivationChange;
import tetra.dl.ActivationRequest;
import tetra.dl.Delay;
import tetra.dl.primitives.ActivateAckIndication;
import tetra.dl.primitives.ActivateRequest;
import tetra.dl.primitives.InformIndication;
import tetra.dl.primitives.MonitorConfirm;
import tetra.dl.primitives.MonitorRequest;
import tetra.dl.primitives.MonitoredCallClearedIndication;
import tetra.le.BasicServiceType;
import tetra.le.CallBehaviour;
import tetra.le.LeDefinition;
import tetra.le.RepetitionRate;
import tetra.le.Settings;
import tetra.le.primitives.AcknowledgeLeIndication;
import tetra.le.primitives.AcknowledgeLeResponse;
import tetra.le.primitives.DefineIndication;
import tetra.le.primitives.DefineRequest;
import tetra.ss.Address;
import tetra.ss.AddressSet;
import tetra.ss.BasicServiceInformation;
import tetra.ss.CircuitModeType;
import tetra.ss.CommunicationType;
import tetra.ss.Mni;
import tetra.ss.SpeechService;

/** A dispatcher uses each of the four services on two users, one of whom visits another network. */
public final class Demo {
  private static final Mni HOME = new Mni(901, 1);
  private static final Mni AWAY = new Mni(901, 2);
  private static final int DISPATCHER = 10;
  private static final int TEAM = 500;

  private final Chart chart =
      new Chart(List.of("dispatcher", "driver", "home", "visited", "visitor"));
  private final Consumer<String> out;
  private final Network network;
  private final User dispatcher;
  private final User driver;
  private final User visitor;

  private Demo(Consumer<String> out) throws IOException {
    this.out = out;
    InMemoryDirectory directory = new InMemoryDirectory(List.of(HOME, AWAY));
    network = new Network(directory, (user, right, subject) -> user == DISPATCHER, chart);
    network.addSwmi("home", HOME);
    network.addSwmi("visited", AWAY);
    dispatcher = network.addUser("dispatcher", DISPATCHER, HOME, HOME);
    driver = network.addUser("driver", 100, HOME, HOME);
    visitor = network.addUser("visitor", 200, HOME, AWAY);
    directory.addGroup(TEAM, HOME, List.of(DISPATCHER, 100, 200));
  }

  /** Prints a chart for each service. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    run(System.out::println);
  }

  static void run(Consumer<String> out) throws IOException, InterruptedException {
    Demo demo = new Demo(out);
    try {
      demo.ambienceListening();
      demo.lateEntry();
      demo.discreetListening();
      demo.callAuthorizedByDispatcher();
    } finally {
      demo.network.close();
    }
  }

  private void ambienceListening() throws InterruptedException {
    dispatcher.does(new Invoke1Request(visitor.address()));
    dispatcher.sees(Invoke1Indication.class);
    network.settle();
    String whileHeard = visitor.status();
    dispatcher.does(new HangUpRequest());
    print("Ambience Listening: the dispatcher opens the visitor's microphone");
    out.accept("During the call, " + whileHeard);
  }

  private void lateEntry() throws InterruptedException {
    Address team = new Address.Local(TEAM);
    Settings often =
        new Settings(
            true, CallBehaviour.ALL_SITES, BasicServiceType.ALL_CALLS, RepetitionRate.HIGH);
    dispatcher.does(new DefineRequest(only(team), new LeDefinition.Defined(often)));
    dispatcher.sees(DefineIndication.class);
    dispatcher.does(call(team, CommunicationType.POINT_TO_MULTIPOINT_ACKNOWLEDGED));
    driver.sees(ConnectIndication.class);
    driver.does(new HangUpRequest());
    driver.does(
        new AcknowledgeLeResponse(driver.sees(AcknowledgeLeIndication.class).callIdentifier()));
    network.settle();
    dispatcher.does(new HangUpRequest());
    print("Late Entry: the driver leaves a group call, and comes back at its next announcement");
  }

  private void discreetListening() throws InterruptedException {
    dispatcher.does(monitoring(ActivationChange.ACTIVATE));
    dispatcher.sees(ActivateAckIndication.class);
    driver.does(call(visitor.address(), CommunicationType.POINT_TO_POINT));
    visitor.sees(SetupIndication.class);
    visitor.does(new AnswerRequest());
    driver.sees(ConnectIndication.class);
    InformIndication offer = dispatcher.sees(InformIndication.class);
    dispatcher.does(new MonitorRequest(offer.monitoringPoint(), offer.callReference()));
    dispatcher.sees(MonitorConfirm.class);
    driver.does(new HangUpRequest());
    dispatcher.sees(MonitoredCallClearedIndication.class);
    dispatcher.does(monitoring(ActivationChange.DEACTIVATE));
    print("Discreet Listening: the dispatcher hears a call to the visitor");
  }

  private void callAuthorizedByDispatcher() throws InterruptedException {
    RestrictedServices all = new RestrictedServices(true, true, true, true);
    Restrictions restrictions =
        new Restrictions(List.of(dispatcher.address()), all, all, List.of(), List.of(), List.of());
    dispatcher.does(
        new tetra.cad.primitives.DefineRequest(
            only(driver.address()), RestrictionChange.REPLACE, true, restrictions));
    dispatcher.sees(tetra.cad.primitives.DefineIndication.class);
    driver.does(call(visitor.address(), CommunicationType.POINT_TO_POINT));
    dispatcher.does(new AcceptResponse(dispatcher.sees(RequestIndication.class).callIdentifier()));
    visitor.sees(SetupIndication.class);
    visitor.does(new AnswerRequest());
    driver.sees(ConnectIndication.class);
    driver.does(new HangUpRequest());
    print("Call Authorized by Dispatcher: the driver's call waits for approval");
  }

  private void print(String title) throws InterruptedException {
    network.settle();
    Stream.concat(Stream.of("", title, ""), chart.take().stream()).forEach(out);
    List.of(dispatcher, driver, visitor).forEach(User::clearScreen);
  }

  private ActivateRequest monitoring(ActivationChange speechCalls) {
    return new ActivateRequest(
        visitor.address(),
        speech(CommunicationType.POINT_TO_POINT),
        new ActivationRequest(
            speechCalls, ActivationChange.DEACTIVATE, Delay.NO_DELAY, false, false));
  }

  private static AddressSet only(Address address) {
    return new AddressSet(1, List.of(address));
  }

  private static SetupRequest call(Address called, CommunicationType type) {
    return new SetupRequest(called, speech(type), CallPriority.PRIORITY1);
  }

  private static BasicServiceInformation speech(CommunicationType type) {
    return BasicServiceInformation.builder()
        .circuitModeType(CircuitModeType.SPEECH)
        .encrypted(false)
        .communicationType(type)
        .speechService(SpeechService.TETRA_CODEC)
        .build();
  }
}
