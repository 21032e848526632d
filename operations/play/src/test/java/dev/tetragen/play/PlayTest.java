package dev.tetragen.play;

import static dev.tetragen.play.Lines.DIAL_2;
import static dev.tetragen.play.Lines.SPEECH;
import static dev.tetragen.play.Lines.pass;
import static dev.tetragen.play.Lines.say;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tetragen.internal.log.Peers.SwmiSettings;
import dev.tetragen.internal.play.ReferencePeers;
import dev.tetragen.log.Peer;
import dev.tetragen.store.AuditEntry;
import dev.tetragen.store.Database;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class PlayTest {
  private static final String LISTEN =
      "{'action':{'tetra.al.primitives.Invoke1Request':{'affectedUser':{'Local':{'ssi':2}}}}}";

  @TempDir private Path folder;
  private Path network;
  private Peer swmi;
  private Peer one;
  private Peer two;

  @BeforeEach
  void start() throws IOException {
    network =
        Lines.network(
            folder,
            """
            {'networks':[{'mni':'901-1','users':[1,2],'groups':[{'group':9,'members':[1,2]}]}],
             'rights':[{'user':1,'may':['LISTEN','MONITOR'],'over':[2]}]}
            """);
    swmi = Play.swmi(network);
    one = Play.terminal(network, 1, false);
    two = Play.terminal(network, 2, true);
  }

  @Test
  void aCallRingsAndTimesOutInVirtualTime() throws IOException {
    List<String> setup = say(one, "{'t':1.5," + DIAL_2 + "}");
    assertThat(setup).hasSize(2).endsWith("{'t':1.5,'line':1}");
    assertThat(setup.get(0)).startsWith("{'t':1.5,'dir':'up','ssi':1,'bits':'00111");

    assertThat(pass(pass(setup, 1, swmi), 2, two))
        .last()
        .asString()
        .containsPattern(
            "'shown':\\[\\{'tetra.call.SetupIndication':\\{'callIdentifier':\\d+,'callingParty':\\{'Local':\\{'ssi':1");

    List<String> later = say(swmi, "{'t':3600}");
    assertThat(later).hasSizeGreaterThan(1).endsWith("{'t':3600,'line':1}");
    assertThat(later.get(0)).contains("'bits'").doesNotContain("'t':3600", "'t':1.5");
  }

  @Test
  void aGroupIsCalledOnceUnderItsAddress() throws IOException {
    String dial = DIAL_2.replace("'ssi':2", "'ssi':9").replace("ToPoint", "ToMultipoint");
    List<String> sent = pass(say(one, "{" + dial + "}"), 1, swmi);

    assertThat(sent).noneMatch(line -> line.contains("'ssi':2,"));
    assertThat(pass(sent, 9, two).toString()).containsOnlyOnce("tetra.call.ConnectIndication");
  }

  @Test
  void whatDoesNotApplyIsSaid() throws IOException {
    assertThat(
            say(
                one,
                "{'dir':'down','ssi':5,'bits':'1'}",
                "{'dir':'down','ssi':1,'protocol':'mm','bits':'1'}",
                " "))
        .containsExactly(
            "{'t':0,'line':1,'dropped':['5 is not this terminal, nor one of its groups']}",
            "{'t':0,'line':2,'dropped':['mm is not supported']}",
            "{'t':0,'line':3}");
    assertThat(say(one, "{'action':{'tetra.call.HangUpRequest':{}}}").get(0))
        .endsWith("'notPossible':[{'tetra.call.HangUpRequest':{}}]}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          terminal | 'dir':'up','ssi':1,'bits':'1'                        | 'dir' must be down
          terminal | 'dir':'down','ssi':1,'bit':'1'                       | but no 'bits'
          terminal | 'dir':'down','ssi':1,'bits':'1','action':{}          | not both
          terminal | 'action':{}                                          | must have one key
          terminal | 'action':{'HangUpRequest':{}}                        | write tetra.call.HangUpRequest
          terminal | 'action':{'tetra.call.HangUpRequest':[]}             | must be an object
          terminal | 'action':{'tetra.call.SetupRequest':{}}              | SetupRequest.calledParty: is missing
          terminal | 'action':{'tetra.call.AnswerRequest':{'talk':true}}  | is no field
          terminal | 'action':{'tetra.call.ConnectIndication':{'callIdentifier':4294967297}} | does not fit
          terminal | 'action':{'transferFailed':{'bits':'2'}}             | action.transferFailed.bits: must be
          swmi     | 'action':{'linkBroken':{}}                           | actions are grant
          swmi     | 'action':{'move':{'user':1,'network':'901-2'}}       | not one of the networks
          swmi     | 'action':{'grant':{'user':2,'may':['ALL'],'over':[1]}} | may[0]: must be one of
          swmi     | 'action':{'grant':{'user':9,'may':[],'over':[1]}}    | 9 is no user
          """)
  void aBadLineChangesNothingNotEvenTheTime(String side, String keys, String complaint)
      throws IOException {
    List<String> answers =
        say(side.equals("swmi") ? swmi : one, "{'t':9," + keys + "}", "{'t':1}", "{'t':0}");

    assertThat(answers).hasSize(3);
    assertThat(answers.get(0)).startsWith("{'line':1,'$error':{'message':").contains(complaint);
    assertThat(answers.get(1)).isEqualTo("{'t':1,'line':2}");
    assertThat(answers.get(2)).contains("$error", "before the time");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {                                                  | not JSON at 1:2
          {'version':2,'planets':[]}                         | version: this release reads only version 1
          {'networks':[]}                                    | networks: must name one network
          {'networks':[{'mni':'9999-1'}]}                    | networks[0].mni:
          {'networks':[{'mni':'1-1','user':[1]}]}            | networks[0]: there is no key 'user'
          {'networks':[{'mni':'1-1','users':[1,1]}]}         | networks[0].users[1]: the SSI 1 is taken
          {'networks':[{'mni':'1-1','groups':[{'group':9,'members':[1]}]}]} | members[0]: 1 is no user
          """)
  void aFaultInTheNetworkIsNamedWithItsPlace(String json, String complaint) throws IOException {
    Path file = Lines.network(folder, json);

    assertThatThrownBy(() -> Play.swmi(file))
        .isInstanceOf(IOException.class)
        .hasMessageStartingWith(file + ": ")
        .hasMessageContaining(complaint);
  }

  private Peer durableSwmi(String log) throws IOException {
    return new ReferencePeers()
        .swmi(
            new SwmiSettings(
                Optional.of(network),
                List.of(),
                List.of(),
                Optional.of(folder.resolve("swmi.db")),
                Optional.of(folder.resolve(log))));
  }

  @Test
  void aRevokedRightShutsTheMicrophoneAndAllIsOnRecord() throws IOException {
    try (Peer durable = durableSwmi("log")) {
      List<String> accepted = pass(pass(say(one, LISTEN), 1, durable), 2, two);
      assertThat(accepted.toString()).contains("'hidden':").doesNotContain("'shown'");
      assertThat(pass(pass(accepted, 2, durable), 2, two).toString()).contains("['open']");

      List<String> ended =
          say(durable, "{'action':{'revoke':{'user':1,'may':['LISTEN'],'over':[2]}}}");

      assertThat(pass(ended, 2, two).toString()).contains("'microphone':['shut']");
    }
    assertThat(folder.resolve("log")).content().contains("listeningEnded", "\"dir\":\"up\"");
    try (Database database = Database.open(folder.resolve("swmi.db"))) {
      assertThat(database.auditTrail(Instant.MIN, Instant.MAX))
          .map(AuditEntry::began)
          .containsExactly(true, false);
    }
  }

  @Test
  void anActivationOutlivesThePeer() throws IOException {
    String activate =
        "{'action':{'tetra.dl.primitives.ActivateRequest':{'monitoredUser':{'Local':{'ssi':2}},'basicService':"
            + SPEECH
            + ",'request':{'speechCalls':'Activate','dataCalls':'Deactivate','delay':'NoDelay','callIntrusion':false,'forcedRelease':false}}}}";
    String ask =
        "{'action':{'tetra.dl.primitives.InterrogateRequest':{'monitoredUser':{'Local':{'ssi':2}}}}}";
    try (Peer first = durableSwmi("first")) {
      pass(pass(say(one, activate), 1, first), 1, one);
    }

    try (Peer second = durableSwmi("second")) {
      assertThat(pass(pass(say(one, ask), 1, second), 1, one).toString())
          .contains("'speechCalls':true");
    }
    assertThat(pass(pass(say(one, ask), 1, swmi), 1, one).toString())
        .contains("InterrogateAckIndication")
        .doesNotContain("'speechCalls':true");
  }
}
