package dev.tetragen.models;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.internal.language.model.FindingId;
import dev.tetragen.replay.TraceReplay;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tetra.al.behaviour.AlAffectedUser;
import tetra.al.behaviour.AlGroupCall;
import tetra.al.behaviour.AlIndividualCall;
import tetra.al.behaviour.AlListener;
import tetra.cad.behaviour.CadDispatcher;
import tetra.cad.behaviour.CadIndividualCall;
import tetra.checks.Approver;
import tetra.checks.DlScreen;
import tetra.checks.OtherCalls;
import tetra.checks.Screen;
import tetra.checks.Tap;
import tetra.dl.Inform;
import tetra.dl.behaviour.DlAuthorizedUser;
import tetra.dl.behaviour.DlControllingSwmi;
import tetra.dl.behaviour.DlVisitedSwmi;
import tetra.dl.behaviour.MonitoringMs;
import tetra.dl.behaviour.Presence;
import tetra.le.behaviour.LeHomeSwmi;
import tetra.le.behaviour.LeServedUser;
import tetra.le.behaviour.LeVisitedSwmi;

/** Every race on record happens on the generated Java, and not on its guarded form. */
class RaceReplayTest {
  private static final int SUBJECT = 100;

  /** Adds a system's machines, and returns whether the claim is broken now. */
  private interface Cast {
    BooleanSupplier add(RaceMachines machines, String claim);
  }

  private static final Map<String, Cast> CASTS =
      Map.ofEntries(
          Map.entry("DlMigration", RaceReplayTest::migration),
          Map.entry("DlNextCall", RaceReplayTest::monitoring),
          Map.entry("DlLateNever", RaceReplayTest::monitoring),
          Map.entry("DlNeverAndChange", RaceReplayTest::monitoring),
          Map.entry("DlDeactivation", RaceReplayTest::monitoring),
          Map.entry("DlAndAlItem", RaceReplayTest::monitoredItem),
          Map.entry("AlOwnCall", RaceReplayTest::ownCall),
          Map.entry("AlLostRelease", RaceReplayTest::lostRelease),
          Map.entry("AlListenerLeaves", RaceReplayTest::listenerLeaves),
          Map.entry("LeLatePoll", RaceReplayTest::lateEntry),
          Map.entry("LeChannelLost", RaceReplayTest::lateEntry),
          Map.entry("LeRemoval", RaceReplayTest::removal),
          Map.entry("CadNextCall", RaceReplayTest::approval),
          Map.entry("CadRedefinition", RaceReplayTest::approval));

  @ParameterizedTest
  @MethodSource("dev.tetragen.models.Race#all")
  void asWrittenTheClaimBreaks(Race race) {
    TraceReplay replay = TraceReplay.of(race.trace());
    BooleanSupplier broken =
        CASTS.get(race.family()).add(new RaceMachines(replay, false), race.finding().name());

    replay.run();

    assertThat(broken.getAsBoolean()).isTrue();
  }

  @ParameterizedTest
  @MethodSource("dev.tetragen.models.Race#all")
  void guardedItHolds(Race race) {
    TraceReplay replay = TraceReplay.of(race.trace());
    RaceMachines machines = new RaceMachines(replay, true);
    BooleanSupplier broken = CASTS.get(race.family()).add(machines, race.finding().name());

    replay.feed();
    if (race.finding().kind() == FindingId.Kind.INVARIANT) {
      assertThat(broken.getAsBoolean()).isFalse();
    }
    replay.drain();
    machines.supervision().advance(Duration.ofMinutes(5));

    assertThat(broken.getAsBoolean()).isFalse();
  }

  private static BooleanSupplier migration(RaceMachines machines, String claim) {
    machines.add("user", clock -> new DlAuthorizedUser(clock, false) {});
    DlScreen screen = machines.add("screen", clock -> new DlScreen(clock) {});
    machines.dlHome();
    DlVisitedSwmi visited = machines.dlVisited();
    return () -> screen.active().equals(Optional.of(false)) && visited.activation().speechCalls();
  }

  private static BooleanSupplier monitoring(RaceMachines machines, String claim) {
    MonitoringMs ms = machines.add("ms", clock -> new MonitoringMs(clock, false) {});
    DlControllingSwmi swmi = machines.dlControlling();
    BooleanSupplier callsDiffer =
        () -> !ms.offer().map(Inform::otherUser).equals(swmi.offer().map(Inform::otherUser));
    return switch (claim) {
      case "OnlyTheOfferedCallIsHeard" ->
          () ->
              swmi.presence() != Presence.OUT
                  && ms.state() == MonitoringMs.State.LISTENING
                  && callsDiffer.getAsBoolean();
      case "OnlyTheMeantCallIsForced" ->
          () -> swmi.state() == DlControllingSwmi.State.FORCED && callsDiffer.getAsBoolean();
      case "NoOfferOutlivesItsCall" -> () -> swmi.offer().isEmpty() && ms.offer().isPresent();
      default -> () -> swmi.presence() != Presence.OUT && swmi.covered().isEmpty();
    };
  }

  private static BooleanSupplier monitoredItem(RaceMachines machines, String claim) {
    AlGroupCall swmi = machines.alGroupCall();
    Tap dl = machines.tap();
    return () -> swmi.listener().isPresent() && dl.presence() != Presence.OUT;
  }

  private static BooleanSupplier ownCall(RaceMachines machines, String claim) {
    machines.affected(false);
    machines.alCall();
    machines.add("others", clock -> new OtherCalls(clock) {});
    return machines.add("screen", clock -> new Screen(clock) {})::shownEnd;
  }

  private static BooleanSupplier lostRelease(RaceMachines machines, String claim) {
    AlAffectedUser affected = machines.affected(machines.guarded());
    AlIndividualCall swmi = machines.alCall();
    machines.add("screen", clock -> new Screen(clock) {});
    return () -> affected.microphoneOpen() && swmi.state() != AlIndividualCall.State.ACTIVE;
  }

  private static BooleanSupplier listenerLeaves(RaceMachines machines, String claim) {
    AlListener served =
        machines.add("served", clock -> new AlListener(clock, machines.guarded(), false) {});
    AlAffectedUser affected = machines.affected(false);
    machines.alGroupCall();
    return () -> affected.microphoneOpen() && served.state() != AlListener.State.ACTIVE;
  }

  private static BooleanSupplier lateEntry(RaceMachines machines, String claim) {
    LeServedUser member =
        machines.add("member", clock -> new LeServedUser(clock, machines.guarded(), false) {});
    LeHomeSwmi swmi = machines.leHome("swmi", Map.of(0, 201, 1, SUBJECT));
    return claim.equals("OnlyWhoAnsweredIsCounted")
        ? () ->
            swmi.present().contains(SUBJECT)
                && member.announced() == swmi.call()
                && member.call() != swmi.call()
        : () -> member.state() == LeServedUser.State.PAGED && swmi.noChannel();
  }

  private static BooleanSupplier removal(RaceMachines machines, String claim) {
    LeHomeSwmi home = machines.leHome("home", Map.of(0, 201));
    LeVisitedSwmi visited = machines.leVisited();
    return () -> home.rate().isEmpty() && visited.rate().isPresent();
  }

  private static BooleanSupplier approval(RaceMachines machines, String claim) {
    Approver dispatcher = machines.add("dispatcher", clock -> new Approver(clock, false) {});
    CadIndividualCall swmi = machines.cadCall();
    return switch (claim) {
      case "OnlyAnApprovedCallConnects" ->
          () -> swmi.started() && !dispatcher.approved().contains(swmi.called());
      case "OnlyTheMeantCallIsDiverted" ->
          () ->
              swmi.state() == CadIndividualCall.State.DIVERTED
                  && !dispatcher.diverted().contains(swmi.called());
      case "NoRequestOutlivesItsCall" ->
          () -> swmi.state() == CadIndividualCall.State.IDLE && dispatcher.pending().isPresent();
      default -> {
        machines.add("deputy", clock -> new CadDispatcher(clock, false) {});
        yield () ->
            swmi.started()
                && swmi.restriction()
                    .filter(now -> !now.dispatchers().contains(swmi.approvedBy().orElse(0)))
                    .isPresent();
      }
    };
  }
}
