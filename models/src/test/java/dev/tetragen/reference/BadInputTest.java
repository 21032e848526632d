package dev.tetragen.reference;

import static dev.tetragen.reference.Cast.AWAY;
import static dev.tetragen.reference.Cast.HOME;
import static dev.tetragen.reference.Cast.OFFICER;
import static dev.tetragen.reference.Cast.SPEECH;
import static dev.tetragen.reference.Cast.STRANGER;
import static dev.tetragen.reference.Cast.SUBJECT;
import static dev.tetragen.reference.Cast.TEAM;
import static dev.tetragen.reference.Cast.list;
import static dev.tetragen.reference.Cast.local;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.runtime.Bits;
import dev.tetragen.runtime.Message;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tetra.al.primitives.Invoke1Request;
import tetra.call.ClearedIndication;
import tetra.call.HangUpRequest;
import tetra.cmce.CallPriority;
import tetra.cmce.CallRouteing;
import tetra.cmce.ClirControl;
import tetra.cmce.DFacility;
import tetra.cmce.Downlink;
import tetra.cmce.RequestToTransmit;
import tetra.cmce.USetup;
import tetra.cmce.Uplink;
import tetra.cmce.UplinkFacility;
import tetra.facility.SsPdu;
import tetra.le.LeDefinition;
import tetra.le.primitives.DefineRequest;
import tetra.requests.RefusedIndication;
import tetra.ss.Address;
import tetra.ss.IsiProblem;
import tetra.ss.Mni;
import tetra.ss.SimplexDuplex;
import tetra.ss.SsNotSupported;

/** Unknown and malformed PDUs (EN 300 392-9, 8.2), and a SwMI with no authority. */
class BadInputTest {
  private final World world = new World();

  private static SsPdu unknown(String bits) {
    return new SsPdu.Unknown(Bits.parse(bits.replace(" ", "")));
  }

  private List<SsPdu> repliesTo(Uplink pdu) {
    List<SsPdu> replies = new ArrayList<>();
    world.medium =
        parcel -> {
          Downlink answer = Downlink.decode(parcel.bits());
          replies.addAll(
              answer instanceof DFacility facility
                  ? facility.ssPdus()
                  : CallPdus.contentOf(answer));
        };
    world.home.fromTerminal(OFFICER, pdu.encode());
    world.assertAtRest();
    return replies;
  }

  @ParameterizedTest
  @CsvSource({
    "001011 00101 0,                  001011 00000 0",
    "010100 11111 0,                  010100 00001 11111 0",
    "001110 11110 101,                001110 00001 11110 0",
    "010101 00101 0,                  010101 00000 0",
    "111111 11111111 010101 11111 0,  111111 11111111 010101 00001 11111 0",
    "111111 11111111 000110 11111 0,  111111 11111111 000110 00001 11111 0"
  })
  void anUnknownServiceOrActionGetsTheGenericReply(String request, String reply) {
    assertThat(repliesTo(CallPdus.uplink(unknown(request))))
        .singleElement()
        .extracting(content -> content.encode().toString())
        .isEqualTo(reply.replace(" ", ""));
  }

  @Test
  void aReplyGetsNoReply() {
    assertThat(repliesTo(CallPdus.uplink(new SsPdu.GenericReply(new SsNotSupported(20)))))
        .isEmpty();
  }

  @Test
  void aRequestForAnUnknownNetworkMeetsAnIsiProblem() {
    world.officer.does(
        new tetra.dl.primitives.InterrogateRequest(new Address.Full(SUBJECT, new Mni(1, 1))));

    assertThat(world.officer.saw(RefusedIndication.class).reply())
        .isEqualTo(new SsPdu.GenericReply(new IsiProblem(20)));
  }

  @Test
  void aTerminalGivesTheGenericReplyToo() {
    world.subject.terminal.receive(CallPdus.downlink(unknown("001011 00101 0")).encode());
    world.settle();

    world.assertFlow("subject>home UFacility:SsNotSupported");
    assertThat(world.subject.shown()).isEmpty();
  }

  @Test
  void aSetUpForListeningInEtsisEncodingDoesNotRing() {
    USetup setup =
        USetup.builder()
            .areaSelection(0)
            .hookSignalling(false)
            .simplexDuplex(SimplexDuplex.DUPLEX)
            .basicService(SPEECH)
            .requestToTransmit(RequestToTransmit.NOT_REQUESTED)
            .callPriority(CallPriority.PRIORITY1)
            .clirControl(ClirControl.DEFAULT)
            .calledParty(local(SUBJECT))
            .facilities(
                List.of(new UplinkFacility(new CallRouteing.EndSwmi(), unknown("010101 00101 0"))))
            .build();

    assertThat(repliesTo(setup)).containsExactly(new SsPdu.GenericReply(new SsNotSupported(21)));
  }

  @Test
  void everyPduOfACallChangesNothingWhenItIsCutShortOrTooLong() {
    List<String> whole = listenAndHangUp(new World());
    int[] malformed = {0};
    world.lost =
        parcel -> {
          String bits = parcel.bits().toString();
          for (int length = 0; length < bits.length(); length++) {
            parcel.recipient().accept(Bits.parse(bits.substring(0, length)));
          }
          parcel.recipient().accept(Bits.parse(bits + "1"));
          malformed[0] += bits.length() + 1;
          return false;
        };

    assertThat(listenAndHangUp(world)).isEqualTo(whole);
    assertThat(
            world.dropped.size()
                + world.users.values().stream().mapToInt(user -> user.dropped.size()).sum())
        .isEqualTo(malformed[0])
        .isGreaterThan(1000);
  }

  private static List<String> listenAndHangUp(World world) {
    world.allow(OFFICER, SUBJECT, Right.LISTEN);
    world.move(SUBJECT, AWAY);
    world.officer.does(new Invoke1Request(local(SUBJECT)));
    assertThat(world.subject.isHeard()).isTrue();
    world.officer.does(new HangUpRequest());
    world.assertAtRest();
    return world.flow();
  }

  @Test
  void bitsFromAUserWhoIsElsewhereOrFromAnUnknownSwmiAreDropped() {
    Bits request = CallPdus.uplink(unknown("001011 00101 0")).encode();

    world.home.fromTerminal(STRANGER, request);
    world.home.fromSwmi(new Mni(1, 1), request);
    world.settle();

    assertThat(world.dropped).hasSize(2);
    assertThat(world.flow()).isEmpty();
  }

  @Test
  void byDefaultNobodyMayUseAnyService() {
    List<Bits> answers = new ArrayList<>();
    Swmi swmi =
        Swmi.builder(
                HOME,
                world.clock,
                world.directory,
                new Infrastructure() {
                  @Override
                  public void toTerminal(int user, Bits pdu) {
                    assertThat(user).isEqualTo(OFFICER);
                    answers.add(pdu);
                  }

                  @Override
                  public void toSwmi(Mni network, Bits pdu) {
                    throw new AssertionError(network);
                  }
                })
            .build();
    List<Message> shown = new ArrayList<>();
    Terminal terminal =
        new Terminal(world.clock, bits -> swmi.fromTerminal(OFFICER, bits), shown::add);

    terminal.request(Monitoring.activation(SUBJECT, SPEECH));
    terminal.request(new Invoke1Request(local(SUBJECT)));
    terminal.request(new DefineRequest(list(TEAM), new LeDefinition.Removed()));
    terminal.request(Restricting.restrict(SUBJECT, Restricting.callsOut(OFFICER)));
    answers.forEach(terminal::receive);

    assertThat(shown)
        .filteredOn(each -> !(each instanceof ClearedIndication))
        .hasSize(4)
        .allSatisfy(
            answer -> assertThat(answer.toString()).containsPattern("(?i)user_?not_?authorized"));
  }
}
