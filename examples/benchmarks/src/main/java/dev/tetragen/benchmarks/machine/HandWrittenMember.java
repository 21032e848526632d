package dev.tetragen.benchmarks.machine;

import benchmark.member.*;
import dev.tetragen.runtime.Message;
import dev.tetragen.runtime.machine.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tetra.cmce.*;
import tetra.ss.CommunicationType;
import tetra.ss.TransmissionGrant;
import tetra.ss.TxDemandPriority;

/** member.tspec as a plain switch: no observer, and no queue for input that comes during a step. */
final class HandWrittenMember {
  private static final Duration PATIENCE = Duration.ofSeconds(5);

  private final Clock clock;
  private final Consumer<Message> out;
  private final Runnable expiry = this::losePatience;
  private Clock.@Nullable Alarm alarm;
  private int call;
  Member.State state = Member.State.IDLE;

  HandWrittenMember(Clock clock, Consumer<Message> out) {
    this.clock = clock;
    this.out = out;
  }

  void receive(Message message) {
    switch (state) {
      case IDLE -> {
        if (message instanceof DSetup setup && isOpenToAll(setup)) {
          call = setup.callIdentifier();
          out.accept(new Joined(call));
          state = Member.State.LISTENING;
        }
      }
      case LISTENING -> {
        if (message instanceof Press) {
          demand();
        } else {
          inCall(message);
        }
      }
      case ASKING -> {
        if (message instanceof DTxGranted turn && turn.callIdentifier() == call) {
          cancelAlarm();
          boolean granted = turn.transmissionGrant() == TransmissionGrant.GRANTED;
          state = granted ? Member.State.TALKING : Member.State.LISTENING;
        } else {
          withKeyPressed(message);
        }
      }
      case TALKING -> {
        if (message instanceof DTxCeased ceased && ceased.callIdentifier() == call) {
          state = Member.State.LISTENING;
        } else {
          withKeyPressed(message);
        }
      }
    }
  }

  private static boolean isOpenToAll(DSetup setup) {
    CommunicationType type = setup.basicService().communicationType();
    return type == CommunicationType.POINT_TO_MULTIPOINT || type == CommunicationType.BROADCAST;
  }

  private void demand() {
    out.accept(
        new UTxDemand(
            call, TxDemandPriority.LOW, false, List.of(), Optional.empty(), Optional.empty()));
    alarm = clock.schedule(PATIENCE, expiry);
    state = Member.State.ASKING;
  }

  private void withKeyPressed(Message message) {
    if (message instanceof LetGo) {
      cancelAlarm();
      out.accept(new UTxCeased(call, List.of(), Optional.empty(), Optional.empty()));
      state = Member.State.LISTENING;
    } else {
      inCall(message);
    }
  }

  private void inCall(Message message) {
    if (message instanceof DRelease release && release.callIdentifier() == call) {
      end(release.disconnectCause());
    } else if (message instanceof Leave) {
      out.accept(new URelease(call, DisconnectCause.USER_REQUESTED, List.of(), Optional.empty()));
      end(DisconnectCause.USER_REQUESTED);
    }
  }

  private void end(DisconnectCause cause) {
    cancelAlarm();
    call = 0;
    out.accept(new Left(cause));
    state = Member.State.IDLE;
  }

  private void losePatience() {
    alarm = null;
    state = Member.State.LISTENING;
  }

  private void cancelAlarm() {
    if (alarm != null) {
      alarm.cancel();
      alarm = null;
    }
  }
}
