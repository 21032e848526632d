package dev.tetragen.runtime.machine;

import dev.tetragen.runtime.Message;
import dev.tetragen.runtime.internal.Internal;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * One end of a connection. Each generated port adds a typed {@code receive} method for every
 * message that it takes, and a typed {@code on…} method for every message that it sends. Output
 * with no listener leaves the system.
 */
public abstract class Port {
  private final Machine<?> machine;

  @SuppressWarnings("unchecked") // An array, since a list would cost a cast for each message.
  private Consumer<? super Message>[] listeners = (Consumer<? super Message>[]) new Consumer<?>[0];

  /** Makes a port of {@code machine}. */
  @Internal
  protected Port(Machine<?> machine) {
    this.machine = machine;
  }

  /** Returns whether the spec lists {@code message} as an input of this port. */
  public abstract boolean takes(Message message);

  /**
   * Receives a message whose type is known only at run time.
   *
   * @throws IllegalArgumentException if the port does not {@linkplain #takes take} it
   */
  public final void deliver(Message message) {
    if (!takes(message)) {
      throw new IllegalArgumentException("this port does not take " + message);
    }
    accept(message);
  }

  /** Passes every message that this port sends to {@code listener}, during the sending step. */
  public final void onOutput(Consumer<? super Message> listener) {
    Objects.requireNonNull(listener, "listener");
    listeners = Arrays.copyOf(listeners, listeners.length + 1);
    listeners[listeners.length - 1] = listener;
  }

  /** Delivers the output of each port to the other. */
  public final void connect(Port other) {
    onOutput(other::deliver);
    other.onOutput(this::deliver);
  }

  /** Hands a message to the machine. */
  @Internal
  protected final void accept(Message message) {
    machine.accept(this, Objects.requireNonNull(message, "message"));
  }

  /** Hands a message to the listeners. */
  @Internal
  protected final void emit(Message message) {
    for (int index = 0; index < listeners.length; index++) {
      listeners[index].accept(message);
    }
  }
}
