package dev.tetragen.reference;

import static dev.tetragen.reference.Cast.FRIEND;
import static dev.tetragen.reference.Cast.SPEECH;
import static dev.tetragen.reference.Cast.dial;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.reference.internal.time.Agenda;
import dev.tetragen.runtime.Bits;
import dev.tetragen.runtime.machine.Clock;
import dev.tetragen.runtime.machine.VirtualClock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import tetra.call.HangUpRequest;

class ThreadRuleTest {
  private final ScheduledExecutorService executor =
      Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "radio"));
  private final Logger logger = Logger.getLogger("dev.tetragen.reference");
  private final List<String> warnings = new ArrayList<>();
  private final List<Throwable> refusals = new ArrayList<>();
  private final List<Bits> sent = new ArrayList<>();

  ThreadRuleTest() {
    logger.setFilter(
        warning -> {
          warnings.add(warning.getMessage());
          return false;
        });
  }

  @AfterEach
  void stop() {
    executor.shutdownNow();
    logger.setFilter(null);
  }

  private void onTheOtherThread(Runnable task) {
    Throwable failure = CompletableFuture.runAsync(task, executor).handle((it, why) -> why).join();
    if (failure != null) {
      refusals.add(failure.getCause());
    }
  }

  @Test
  void oneThreadMayPrepareWhatAnotherRuns() {
    Terminal terminal = new Terminal(Clock.real(executor), sent::add, shown -> {});
    terminal.request(new HangUpRequest());

    onTheOtherThread(() -> terminal.request(dial(FRIEND, SPEECH)));
    onTheOtherThread(() -> terminal.request(new HangUpRequest()));

    assertThat(sent).hasSize(2);
    assertThat(warnings).isEmpty();
    assertThat(refusals).isEmpty();
  }

  @Test
  void aChangeOfThreadWhileTimersRunIsWarnedOfOnce() {
    Terminal terminal = new Terminal(Clock.real(executor), sent::add, shown -> {});
    onTheOtherThread(() -> terminal.request(dial(FRIEND, SPEECH)));

    terminal.request(new HangUpRequest());
    onTheOtherThread(() -> terminal.request(new HangUpRequest()));

    assertThat(sent).hasSize(2);
    assertThat(warnings).singleElement().asString().contains("after the thread 'radio'");
  }

  @Test
  void aSecondThreadAtOnceIsRefusedAndATimerIsNotLost() {
    VirtualClock clock = new VirtualClock();
    Agenda agenda = new Agenda(clock);
    List<String> done = new ArrayList<>();
    agenda.schedule(Duration.ZERO, () -> done.add("timer"));

    agenda.run(
        () -> {
          onTheOtherThread(() -> agenda.run(() -> done.add("intruder")));
          onTheOtherThread(() -> clock.advance(Duration.ZERO));
        });
    assertThat(done).isEmpty();
    clock.advance(Duration.ofSeconds(1));

    assertThat(done).containsExactly("timer");
    assertThat(refusals)
        .hasSize(2)
        .allSatisfy(it -> assertThat(it).hasMessageContaining("The thread 'radio' came in while"));
  }
}
