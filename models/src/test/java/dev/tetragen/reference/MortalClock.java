package dev.tetragen.reference;

import dev.tetragen.runtime.machine.Clock;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;

/** The clock of one process, whose timers die with it. */
final class MortalClock implements Clock {
  private final Clock world;
  private final Map<Object, Alarm> running = new HashMap<>();

  MortalClock(Clock world) {
    this.world = world;
  }

  @Override
  public Alarm schedule(Duration delay, Runnable task) {
    Object key = new Object();
    Alarm alarm =
        world.schedule(
            delay,
            () -> {
              running.remove(key);
              task.run();
            });
    running.put(key, alarm);
    return () -> {
      running.remove(key);
      alarm.cancel();
    };
  }

  void die() {
    running.values().forEach(Alarm::cancel);
    running.clear();
  }
}
