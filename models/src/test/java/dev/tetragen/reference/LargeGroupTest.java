package dev.tetragen.reference;

import static dev.tetragen.reference.Cast.GROUP;
import static dev.tetragen.reference.Cast.HOME;
import static dev.tetragen.reference.Cast.dial;
import static dev.tetragen.reference.Cast.local;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tetragen.runtime.Message;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tetra.al.Invoke1Result;
import tetra.al.primitives.Invoke1Indication;
import tetra.al.primitives.Invoke3Request;
import tetra.call.ConnectIndication;
import tetra.call.Floor;
import tetra.call.HangUpRequest;
import tetra.call.TalkEndRequest;
import tetra.call.TalkIndication;
import tetra.call.TalkRequest;
import tetra.ss.TxDemandPriority;

/** Groups with more members than a call has seats. */
class LargeGroupTest {
  private static final int ALL = 9000;

  private static Site calling(int members) {
    Site site = new Site(members, 1);
    site.directory.addGroup(ALL, HOME, IntStream.rangeClosed(1, members).boxed().toList());
    site.does(1, dial(ALL, GROUP));
    return site;
  }

  @Test
  void fiveThousandMembersAreCalledByOnePduAndTheLastCanTalk() {
    Site site = calling(5000);
    assertThat(site.groupPdus).isOne();
    assertThat(site.shown.values())
        .hasSize(5000)
        .allMatch(all -> all.get(0) instanceof ConnectIndication);

    site.does(5000, new TalkRequest());

    assertThat(site.terminal(5000).microphoneOpen()).isTrue();
    assertThat(site.shown.get(2500)).endsWith(new TalkIndication(Floor.TAKEN));
    site.does(1, new HangUpRequest());
    assertThat(site.swmi.instances()).isZero();
    assertThat(site.clock.waiting()).isZero();
  }

  @Test
  void aTalkerKeepsTheTurnWhileAllOtherSeatsChangeHands() {
    Site site = calling(150);
    site.does(2, new TalkRequest());

    for (int member = 3; member <= 150; member++) {
      site.does(member, new TalkRequest());
      assertThat(site.terminal(member).microphoneOpen()).isFalse();
      site.does(member, new TalkEndRequest());
    }

    assertThat(site.terminal(2).microphoneOpen()).isTrue();
    site.does(2, new TalkEndRequest());
    site.does(3, new TalkRequest());
    assertThat(site.terminal(3).microphoneOpen()).isTrue();
  }

  @Test
  void aMemberWhoHasSentNothingCanBeAskedForASpeechItem() {
    Site site = calling(100);

    List<Message> shown = site.does(1, new Invoke3Request(local(100), TxDemandPriority.LOW, false));

    // This terminal does not allow listening, and has said so itself.
    assertThat(shown).contains(new Invoke1Indication(local(100), Invoke1Result.REJECTED));
  }

  @Test
  void aLargerGroupIsRefused() {
    Site site = new Site(5001, 1);
    List<Integer> members = IntStream.rangeClosed(1, 5001).boxed().toList();

    assertThatThrownBy(() -> site.directory.addGroup(ALL, HOME, members))
        .hasMessage("group 9000 must have 1 to 5000 members");
  }
}
