package dev.tetragen.reference;

import static dev.tetragen.reference.Cast.AWAY;
import static dev.tetragen.reference.Cast.GROUP;
import static dev.tetragen.reference.Cast.HOME;
import static dev.tetragen.reference.Cast.OFFICER;
import static dev.tetragen.reference.Cast.POLLED;
import static dev.tetragen.reference.Cast.RIVAL;
import static dev.tetragen.reference.Cast.SUBJECT;
import static dev.tetragen.reference.Cast.TEAM;
import static dev.tetragen.reference.Cast.dial;
import static dev.tetragen.reference.Cast.list;
import static dev.tetragen.reference.Cast.range;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.runtime.Message;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tetra.call.AnswerRequest;
import tetra.call.ChangeRequest;
import tetra.call.ConnectIndication;
import tetra.call.HangUpRequest;
import tetra.cmce.DInfo;
import tetra.cmce.Downlink;
import tetra.le.BasicServiceType;
import tetra.le.CallBehaviour;
import tetra.le.DefinitionResult;
import tetra.le.InterrogationResult;
import tetra.le.LeDefinition;
import tetra.le.RepetitionRate;
import tetra.le.Settings;
import tetra.le.primitives.AcknowledgeLeIndication;
import tetra.le.primitives.AcknowledgeLeResponse;
import tetra.le.primitives.BroadcastLeIndication;
import tetra.le.primitives.DefineIndication;
import tetra.le.primitives.DefineRequest;
import tetra.le.primitives.InterrogateIndication;
import tetra.le.primitives.InterrogateRequest;
import tetra.le.primitives.PagingLeIndication;
import tetra.le.primitives.PagingLeResponse;
import tetra.ss.Address;
import tetra.ss.AddressSet;
import tetra.ss.BasicServiceInformation;

/** EN 300 392-12-14, 5.5. */
class LateEntryTest {
  private static final Settings EVERYWHERE =
      settings(BasicServiceType.ALL_CALLS, RepetitionRate.NORMAL);
  private static final Duration T1 = Duration.ofSeconds(5);

  private final World world = new World();
  private final User officer = world.officer;
  private final User subject = world.subject;
  private final User friend = world.friend;

  LateEntryTest() {
    world.allow(OFFICER, TEAM, Right.DEFINE_LATE_ENTRY);
  }

  private static Settings settings(BasicServiceType type, RepetitionRate rate) {
    return new Settings(true, CallBehaviour.ALL_SITES, type, rate);
  }

  private void define(AddressSet groups, Settings settings) {
    officer.does(new DefineRequest(groups, new LeDefinition.Defined(settings)));
  }

  /** Starts a call whose set-up the subject misses. */
  private void missTheStart(BasicServiceInformation service) {
    world.lost = parcel -> parcel.way().endsWith(">subject");
    friend.does(dial(TEAM, service));
    world.lost = parcel -> false;
    world.lookAway();
  }

  private List<Integer> countsShownToTheOwner() {
    List<Integer> counts = new ArrayList<>();
    world.medium =
        world.medium.andThen(
            parcel -> {
              if (parcel.way().equals("home>friend")
                  && Downlink.decode(parcel.bits()) instanceof DInfo info) {
                info.pollResponseNumber().ifPresent(counts::add);
              }
            });
    return counts;
  }

  @Test
  void definesInterrogatesAndRemovesForOneGroup() {
    define(list(TEAM), EVERYWHERE);
    world.assertFlow("officer>home UFacility:Define", "home>officer DFacility:DefineAck");
    officer.does(new InterrogateRequest(list(TEAM)));
    officer.does(new DefineRequest(list(TEAM), new LeDefinition.Removed()));
    officer.does(new InterrogateRequest(list(TEAM)));

    assertThat(officer.shown())
        .containsExactly(
            new DefineIndication(list(TEAM), DefinitionResult.ACCEPTED),
            new InterrogateIndication(
                list(TEAM), InterrogationResult.ACCEPTED, Optional.of(EVERYWHERE)),
            new DefineIndication(list(TEAM), DefinitionResult.ACCEPTED),
            new InterrogateIndication(
                list(TEAM), InterrogationResult.NOT_DEFINED, Optional.empty()));
    world.assertAtRest();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aListOrARangeGetsOneAckForEachResult(boolean asRange) {
    world.directory.addGroup(501, HOME, List.of(RIVAL));
    world.directory.addGroup(502, HOME, List.of(RIVAL));
    world.allow(OFFICER, 502, Right.DEFINE_LATE_ENTRY);
    AddressSet groups = asRange ? range(500, 503) : list(500, 501, 502, 503);

    define(groups, EVERYWHERE);
    assertThat(officer.shown())
        .containsExactlyInAnyOrder(
            new DefineIndication(list(500, 502), DefinitionResult.ACCEPTED),
            new DefineIndication(list(501), DefinitionResult.USER_NOT_AUTHORIZED),
            new DefineIndication(list(503), DefinitionResult.UNKNOWN_IDENTITY));

    officer.does(new InterrogateRequest(groups));
    assertThat(officer.shown())
        .hasSize(3)
        .contains(
            new InterrogateIndication(
                list(500, 502), InterrogationResult.ACCEPTED, Optional.of(EVERYWHERE)));
    assertThat(world.store.lateEntryOf(501)).isEmpty();
  }

  @Test
  void aLongRangeIsAnsweredWholeAndOnce() {
    define(range(1000, 2023), EVERYWHERE);
    assertThat(officer.shown())
        .containsExactly(
            new DefineIndication(range(1000, 2023), DefinitionResult.UNKNOWN_IDENTITY));

    define(range(450, 550), EVERYWHERE);
    List<Integer> answered = new ArrayList<>();
    for (Message shown : officer.shown()) {
      AddressSet groups = ((DefineIndication) shown).groups();
      List<Integer> ssis =
          groups.addresses().stream().map(each -> ((Address.Local) each).ssi()).toList();
      answered.addAll(
          groups.rangeType() == 15
              ? IntStream.rangeClosed(ssis.get(0), ssis.get(1)).boxed().toList()
              : ssis);
    }
    assertThat(answered)
        .containsExactlyInAnyOrderElementsOf(IntStream.rangeClosed(450, 550).boxed().toList());
  }

  @Test
  void aRangeThatIsBackwardsOrTooWideAndAReservedValueAreInvalid() {
    define(range(501, 500), EVERYWHERE);
    define(range(1, 1025), EVERYWHERE);
    define(list(TEAM), settings(BasicServiceType.of(0), RepetitionRate.ANY));

    assertThat(officer.shown())
        .hasSize(3)
        .allMatch(
            ack -> ((DefineIndication) ack).result().equals(DefinitionResult.INVALID_PARAMETERS));
    assertThat(world.store.lateEntryOf(TEAM)).isEmpty();
  }

  @Test
  void aVisitedSwmiPassesADefinitionOn() {
    world.move(OFFICER, AWAY);

    define(list(TEAM), EVERYWHERE);

    world.assertFlow(
        "officer>away UFacility:Define",
        "away>home IsiSs:Define",
        "home>away IsiSs:DefineAck",
        "away>officer DFacility:DefineAck");
    assertThat(world.store.lateEntryOf(TEAM)).contains(EVERYWHERE);
  }

  @Test
  void aBroadcastIsJoinedWithoutAWordLeftAndJoinedAgain() {
    define(list(TEAM), EVERYWHERE);
    missTheStart(GROUP);

    for (int round = 0; round < 2; round++) {
      world.lookAway();
      world.pass(T1);
      subject.saw(BroadcastLeIndication.class);
      subject.does(new AnswerRequest());
      subject.saw(ConnectIndication.class);
      assertThat(world.flow()).noneMatch(pdu -> pdu.startsWith("subject>"));
      subject.does(new HangUpRequest());
    }
    friend.does(new HangUpRequest());
    world.assertAtRest();
  }

  @Test
  void anAcknowledgedEntryIsCountedAndSoIsLeaving() {
    define(list(TEAM), EVERYWHERE);
    List<Integer> counts = countsShownToTheOwner();
    missTheStart(POLLED);

    for (int round = 0; round < 2; round++) {
      world.pass(T1);
      subject.does(
          new AcknowledgeLeResponse(subject.saw(AcknowledgeLeIndication.class).callIdentifier()));
      subject.saw(ConnectIndication.class);
      subject.does(new HangUpRequest());
    }

    assertThat(counts).containsExactly(1, 2, 1, 2, 1);
  }

  @Test
  void aResponseOnASiteWithAChannelBringsNoEarlyAnnouncement() {
    define(list(TEAM), EVERYWHERE);
    missTheStart(POLLED);
    world.pass(T1);
    int call = subject.saw(AcknowledgeLeIndication.class).callIdentifier();
    assertThat(world.flow()).anyMatch(pdu -> pdu.contains("DSetup"));

    subject.does(new AcknowledgeLeResponse(call));
    world.pass(T1.dividedBy(2));

    assertThat(world.flow())
        .contains("subject>home UInfo")
        .noneMatch(pdu -> pdu.contains("DSetup"));
  }

  @Test
  void aPagingResponseGetsAChannel() {
    define(list(TEAM), EVERYWHERE);
    world.channelsFree = false;
    friend.does(dial(TEAM, GROUP));
    int call = subject.saw(PagingLeIndication.class).callIdentifier();
    world.channelsFree = true;

    subject.does(new PagingLeResponse(call));

    assertThat(subject.shown()).containsExactly(new ConnectIndication(call));
  }

  @Test
  void theTypeChangesToPagingAndBackWithTheChannel() {
    define(list(TEAM), EVERYWHERE);
    friend.does(dial(TEAM, GROUP));
    int call = subject.saw(ConnectIndication.class).callIdentifier();
    world.channelsFree = false;

    world.home.channelLost(call);
    world.pass(T1);
    assertThat(world.flow()).contains("subject>home UInfo");
    assertThat(subject.shown()).containsExactly(new PagingLeIndication(call));
    world.channelsFree = true;
    world.pass(T1);

    assertThat(subject.shown()).endsWith(new ConnectIndication(call));
  }

  @ParameterizedTest
  @CsvSource({"HIGH, 10", "NORMAL, 4", "ANY, 4", "LOW, 2"})
  void t1FollowsTheRate(RepetitionRate rate, int inTwentySeconds) {
    define(list(TEAM), settings(BasicServiceType.SPEECH_CALLS, rate));
    missTheStart(GROUP);

    world.pass(Duration.ofSeconds(20));

    assertThat(subject.shown()).hasSize(inTwentySeconds);
  }

  @Test
  void aCallOfAnotherServiceIsNotAnnounced() {
    define(list(TEAM), settings(BasicServiceType.DATA_CALLS, RepetitionRate.HIGH));
    missTheStart(GROUP);

    world.pass(Duration.ofSeconds(20));

    assertThat(world.flow()).isEmpty();
  }

  @Test
  void inform4HasAVisitedSwmiAnnounceAndCount() {
    world.move(SUBJECT, AWAY);
    define(list(TEAM), EVERYWHERE);
    List<Integer> counts = countsShownToTheOwner();
    world.lost = parcel -> parcel.way().equals("away>subject");
    friend.does(dial(TEAM, POLLED));
    assertThat(world.flow()).contains("home>away IsiCallSs:Inform4");
    world.lost = parcel -> false;

    world.pass(T1);
    subject.does(
        new AcknowledgeLeResponse(subject.saw(AcknowledgeLeIndication.class).callIdentifier()));

    assertThat(counts).containsExactly(1, 2);
    friend.does(new HangUpRequest());
    world.assertAtRest();
  }

  @Test
  void aDefinitionMadeOrRemovedDuringACallReachesTheVisitedSwmi() {
    world.move(SUBJECT, AWAY);
    missTheStart(GROUP);

    define(list(TEAM), EVERYWHERE);
    world.pass(T1);
    subject.saw(BroadcastLeIndication.class);

    officer.does(new DefineRequest(list(TEAM), new LeDefinition.Removed()));
    world.lookAway();
    world.pass(T1.multipliedBy(3));
    assertThat(world.flow()).isEmpty();
  }

  private List<Settings> interrogated() {
    officer.shown();
    officer.does(new InterrogateRequest(list(TEAM)));
    return officer.shown().stream()
        .flatMap(ack -> ((InterrogateIndication) ack).settings().stream())
        .toList();
  }

  @Test
  void aDefinitionReplacesOnlyThatForItsKindOfCall() {
    Settings speech = settings(BasicServiceType.SPEECH_CALLS, RepetitionRate.HIGH);
    Settings slowSpeech = settings(BasicServiceType.SPEECH_CALLS, RepetitionRate.LOW);
    Settings data = settings(BasicServiceType.DATA_CALLS, RepetitionRate.NORMAL);

    define(list(TEAM), EVERYWHERE);
    define(list(TEAM), speech);
    assertThat(interrogated()).containsExactlyInAnyOrder(speech, data);
    define(list(TEAM), slowSpeech);
    assertThat(interrogated()).containsExactlyInAnyOrder(slowSpeech, data);
    define(list(TEAM), EVERYWHERE);
    assertThat(interrogated()).containsExactly(EVERYWHERE);
    define(list(TEAM), data);
    officer.does(new DefineRequest(list(TEAM), new LeDefinition.Removed()));
    assertThat(interrogated()).isEmpty();
  }

  @Test
  void aCallFollowsTheDefinitionForItsServiceAlsoAfterAChange() {
    define(list(TEAM), settings(BasicServiceType.SPEECH_CALLS, RepetitionRate.HIGH));
    define(list(TEAM), settings(BasicServiceType.DATA_CALLS, RepetitionRate.LOW));
    missTheStart(GROUP);

    world.pass(Duration.ofSeconds(20));
    assertThat(subject.shown()).hasSize(10);

    friend.does(
        new ChangeRequest(
            Cast.DATA.toBuilder().communicationType(GROUP.communicationType()).build()));
    world.pass(Duration.ofSeconds(20));
    assertThat(subject.shown()).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSiteWhereNobodyWasFoundPagesIfTheDefinitionIsForAllSites(boolean visited) {
    world.move(SUBJECT, visited ? AWAY : HOME);
    define(list(TEAM), EVERYWHERE);
    world.membersFound = false;
    missTheStart(GROUP);

    world.pass(T1);
    int call = subject.saw(PagingLeIndication.class).callIdentifier();
    subject.does(new PagingLeResponse(call));

    assertThat(subject.shown()).containsExactly(new ConnectIndication(call));
  }

  @ParameterizedTest
  @CsvSource({"false, false", "false, true", "true, false", "true, true"})
  void aDefinitionForTheOriginalSitesHoldsOnlyWhereSomebodyWasFound(
      boolean visited, boolean found) {
    world.move(SUBJECT, visited ? AWAY : HOME);
    define(list(TEAM), EVERYWHERE.toBuilder().callBehaviour(CallBehaviour.ORIGINAL_SITES).build());
    world.membersFound = found;
    missTheStart(GROUP);

    world.pass(T1);

    assertThat(subject.shown())
        .hasSize(found ? 1 : 0)
        .allMatch(BroadcastLeIndication.class::isInstance);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aMemberWhoseReleaseOvertakesTheResponseIsNotLeftInTheCount(boolean visited) {
    world.move(SUBJECT, visited ? AWAY : HOME);
    define(list(TEAM), EVERYWHERE);
    List<Integer> counts = countsShownToTheOwner();
    missTheStart(POLLED);
    world.pass(T1);
    List<World.Parcel> overtaken = new ArrayList<>();

    world.lost = overtaken::add;
    subject.does(
        new AcknowledgeLeResponse(subject.saw(AcknowledgeLeIndication.class).callIdentifier()));
    world.lost = parcel -> false;
    subject.does(new HangUpRequest());
    overtaken.forEach(World.Parcel::deliver);
    world.settle();

    assertThat(counts).containsExactly(1, 2, 1);
  }
}
