package dev.tetragen.reference.internal.time;

import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Notices calls from the wrong thread. Two threads at once are refused. A change of thread while
 * timers run is only warned of, since the owner may hold a lock that we cannot see.
 */
final class ThreadRule {
  private static final String RULE =
      "A Swmi or a Terminal must be called only on the thread on which its Clock runs timers.";

  private final AtomicReference<@Nullable Thread> inside = new AtomicReference<>();
  private @Nullable Thread last;
  private boolean warned;

  /** Returns whether the present thread has entered, and not left yet. */
  boolean isInside() {
    return Thread.currentThread().equals(inside.get());
  }

  /** Lets the present thread in, or throws. */
  void enter() {
    Thread other = inside.compareAndExchange(null, Thread.currentThread());
    if (other != null) {
      throw new IllegalStateException(
          complaint("while the thread '" + other.getName() + "' was at work in it"));
    }
  }

  /** Notes who has entered, and warns once if timers were left running by another. */
  void noteEntry(boolean timersRun) {
    Thread before = last;
    last = Thread.currentThread();
    if (timersRun && !warned && before != null && !before.equals(last)) {
      warned = true;
      System.getLogger("dev.tetragen.reference")
          .log(
              System.Logger.Level.WARNING,
              complaint("after the thread '" + before.getName() + "', with timers running"));
    }
  }

  void leave() {
    inside.set(null);
  }

  private static String complaint(String when) {
    return RULE + " The thread '" + Thread.currentThread().getName() + "' came in " + when + ".";
  }
}
