package dev.tetragen.runtime.machine;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class VirtualClockTest {
  private final VirtualClock clock = new VirtualClock();
  private final List<String> log = new ArrayList<>();

  private Clock.Alarm note(String name, int millis) {
    return clock.schedule(
        Duration.ofMillis(millis), () -> log.add(name + "@" + clock.now().toMillis()));
  }

  @Test
  void tasksRunByTimeThenInTheOrderSet() {
    note("late", 30);
    note("first", 10);
    note("second", 10);
    note("cancelled", 5).cancel();

    clock.advance(Duration.ofMillis(29));

    assertThat(log).containsExactly("first@10", "second@10");
    assertThat(clock.waiting()).isEqualTo(1);
  }

  @Test
  void aTaskSetByATaskRunsInTheSameAdvance() {
    clock.schedule(Duration.ofMillis(10), () -> note("chained", 10));

    clock.advance(Duration.ofMillis(25));

    assertThat(log).containsExactly("chained@20");
    assertThat(clock.now()).hasMillis(25);
  }
}
