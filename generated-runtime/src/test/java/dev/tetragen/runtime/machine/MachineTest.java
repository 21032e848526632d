package dev.tetragen.runtime.machine;

import static dev.tetragen.runtime.machine.Scripted.State.FIRST;
import static dev.tetragen.runtime.machine.Scripted.State.SECOND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tetragen.runtime.Message;
import dev.tetragen.runtime.internal.Handling;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MachineTest {
  private static final Duration TIMEOUT = Duration.ofSeconds(10);

  private final VirtualClock clock = new VirtualClock();
  private final Scripted machine = new Scripted(clock, TIMEOUT);
  private final Scripted peer = new Scripted(clock, TIMEOUT);

  @Test
  void repliesWaitInOrderUntilTheStepHasEnded() {
    machine.line.connect(peer.line);
    machine.on(
        "go",
        () -> {
          machine.send("ask");
          machine.moveTo(SECOND);
        });
    peer.on(
        "ask",
        () -> {
          peer.send("one");
          peer.send("two");
        });
    machine.on("one", () -> assertThat(machine.state()).isEqualTo(SECOND));

    machine.receive("go");

    assertThat(machine.seen).containsExactly("go>SECOND", "one", "two?");
  }

  @Test
  void aSavedMessageKeepsItsAddress() {
    List<Boolean> toGroup = new ArrayList<>();
    machine.rule(
        "a",
        () -> {
          if (machine.state() == FIRST) {
            return Handling.SAVED;
          }
          toGroup.add(machine.line.isTakingFromGroup());
          return Handling.TAKEN;
        });
    machine.on("open", () -> machine.moveTo(SECOND));

    machine.line.deliverToGroup(new Scripted.Word("a"));
    machine.receive("a");
    machine.receive("open");

    assertThat(toGroup).containsExactly(true, false);
  }

  @Test
  void aFailureReportThatNoRuleTakesIsNotUnexpected() {
    machine.line.transferFailed(new Scripted.Word("a"));

    assertThat(machine.seen).containsExactly("failure of a");
  }

  @Test
  void aLongExchangeDoesNotGrowTheStack() {
    machine.line.connect(peer.line);
    machine.on("ping", () -> machine.send(machine.seen.size() < 50_000 ? "pong" : "end"));
    peer.on("pong", () -> peer.send("ping"));

    machine.receive("ping");

    assertThat(peer.seen).hasSize(50_001).endsWith("end?");
  }

  @Test
  void savedMessagesLetOthersPassAndComeBackOldestFirst() {
    List.of("a", "b")
        .forEach(
            word ->
                machine.rule(
                    word, () -> machine.state() == FIRST ? Handling.SAVED : Handling.TAKEN));
    machine.on("T", () -> machine.moveTo(SECOND));
    machine.timer.set();

    List.of("b", "a", "c").forEach(machine::receive);
    assertThat(machine.seen).containsExactly("c?");
    clock.advance(TIMEOUT);

    assertThat(machine.seen).containsExactly("c?", "T>SECOND", "b", "a");
  }

  @Test
  void aReleasedMessageCanReleaseAnOlderOne() {
    machine.rule("old", () -> machine.seen.contains("young") ? Handling.TAKEN : Handling.SAVED);
    machine.rule("young", () -> machine.state() == SECOND ? Handling.TAKEN : Handling.SAVED);
    machine.on("open", () -> machine.moveTo(SECOND));

    List.of("old", "young", "open").forEach(machine::receive);

    assertThat(machine.seen).containsExactly("open>SECOND", "young", "old");
  }

  @Test
  void settingATimerAgainRestartsIt() {
    machine.timer.set();
    clock.advance(TIMEOUT.minusSeconds(1));
    machine.timer.set();
    clock.advance(TIMEOUT.minusSeconds(1));
    assertThat(machine.seen).isEmpty();

    clock.advance(TIMEOUT.multipliedBy(5));

    assertThat(machine.seen).containsExactly("T?");
    assertThat(machine.timer.isRunning()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"keep, 1, 0", "reset, 0, 0", "set, 0, 1"})
  void anExpiryDuringAStepWaitsAndCanBeWithdrawn(String then, int expiries, int alarms) {
    machine.timer.set();
    machine.on(
        "slow",
        () -> {
          clock.advance(TIMEOUT);
          Map.<String, Runnable>of("reset", machine.timer::reset, "set", machine.timer::set)
              .getOrDefault(then, () -> {})
              .run();
        });

    machine.receive("slow");

    assertThat(machine.seen).startsWith("slow").hasSize(1 + expiries);
    assertThat(clock.waiting()).isEqualTo(alarms);
  }

  @Test
  void anIgnoredInputIsATransitionUnlessTheObserverTellsThemApart() {
    machine.rule("noise", () -> Handling.IGNORED);
    machine.receive("noise");
    machine.observe(
        new Observer<>() {
          @Override
          public void ignored(Scripted.State state, Object input) {
            machine.seen.add("ignored " + input);
          }
        });
    machine.receive("noise");

    assertThat(machine.seen).containsExactly("noise", "ignored noise");
  }

  @Test
  void aTriggerThatTheStateLacksIsNotUnexpected() {
    machine.on("Known", () -> {});

    assertThat(machine.trigger(new Trigger("Other"))).isFalse();
    assertThat(machine.trigger(new Trigger("Known"))).isTrue();
    assertThat(machine.seen).containsExactly("Known");
  }

  @Test
  void aTriggerDuringAStepIsRefused() {
    machine.on("go", () -> machine.trigger(new Trigger("Inner")));

    assertThatIllegalStateException()
        .isThrownBy(() -> machine.receive("go"))
        .withMessage("Inner was called during a step");
  }

  @Test
  void theObserverHearsOnceOfAFailedStepAndFindsTheMachineStopped() {
    List<Boolean> stoppedWhenTold = new ArrayList<>();
    machine.observe(
        new Observer<>() {
          @Override
          public void failed() {
            stoppedWhenTold.add(machine.isStopped());
          }
        });
    machine.on("fine", () -> {});
    machine.on(
        "T",
        () -> {
          throw new UnsupportedOperationException();
        });
    machine.timer.set();

    List.of("fine", "unexpected").forEach(machine::receive);
    assertThat(stoppedWhenTold).isEmpty();
    assertThatThrownBy(() -> clock.advance(TIMEOUT))
        .isInstanceOf(UnsupportedOperationException.class);
    assertThatIllegalStateException().isThrownBy(() -> machine.receive("fine"));

    assertThat(stoppedWhenTold).containsExactly(true);
  }

  @Test
  void aThrowingHookStopsTheMachineAndItsTimers() {
    RuntimeException failure = new UnsupportedOperationException();
    machine.on(
        "go",
        () -> {
          machine.timer.set();
          machine.receive("later");
          throw failure;
        });

    assertThatThrownBy(() -> machine.receive("go")).isSameAs(failure);

    assertThat(machine.isStopped()).isTrue();
    assertThat(machine.seen).isEmpty();
    assertThat(clock.waiting()).isZero();
    assertThatIllegalStateException().isThrownBy(() -> machine.receive("go"));
  }

  @Test
  void aHookMayStopItsOwnMachine() {
    machine.on(
        "go",
        () -> {
          machine.receive("later");
          machine.stop();
          machine.timer.set();
        });

    machine.receive("go");

    assertThat(machine.seen).containsExactly("go");
    assertThat(clock.waiting()).isZero();
  }

  @Test
  void aPortRefusesAMessageThatItDoesNotTake() {
    assertThatIllegalArgumentException().isThrownBy(() -> machine.line.deliver(new Message() {}));
    assertThat(machine.isStopped()).isFalse();
  }

  @Test
  void theRealClockRunsTimersOnItsThreadAndReportsWhatTheyThrow() throws Exception {
    BlockingQueue<Throwable> reported = new LinkedBlockingQueue<>();
    ScheduledExecutorService executor =
        Executors.newSingleThreadScheduledExecutor(
            task -> {
              Thread thread = new Thread(task, "machines");
              thread.setUncaughtExceptionHandler((where, failure) -> reported.add(failure));
              return thread;
            });
    try {
      Scripted withdrawn = new Scripted(Clock.real(executor), Duration.ofMillis(1));
      Scripted failing = new Scripted(Clock.real(executor), Duration.ofMillis(30));
      failing.on(
          "T",
          () -> {
            throw new AssertionError(Thread.currentThread().getName());
          });
      long start = System.nanoTime();
      executor.execute(
          () -> {
            withdrawn.timer.set();
            withdrawn.timer.reset();
            failing.timer.set();
          });

      assertThat(reported.poll(30, TimeUnit.SECONDS)).hasMessage("machines");
      assertThat(Duration.ofNanos(System.nanoTime() - start))
          .isGreaterThanOrEqualTo(Duration.ofMillis(30));
      assertThat(withdrawn.seen).isEmpty();
    } finally {
      executor.shutdownNow();
    }
  }
}
