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
  private final int peer;

  @SuppressWarnings("unchecked") // An array, since a list would cost a cast for each message.
  private Consumer<? super Message>[] listeners = (Consumer<? super Message>[]) new Consumer<?>[0];

  private boolean takingFromGroup;
  private boolean sendingToGroup;

  /** Makes a port of {@code machine}. */
  @Internal
  protected Port(Machine<?> machine) {
    this(machine, 0);
  }

  /** Makes one of the peers of a port. */
  @Internal
  protected Port(Machine<?> machine, int peer) {
    this.machine = machine;
    this.peer = peer;
  }

  /** Returns its number among the peers of its port. */
  @Internal
  public final int peer() {
    return peer;
  }

  final Machine<?> machine() {
    return machine;
  }

  /** Returns whether the spec lists {@code message} as an input of this port. */
  public abstract boolean takes(Message message);

  /**
   * Receives a message whose type is known only at run time.
   *
   * @throws IllegalArgumentException if the port does not {@linkplain #takes take} it
   */
  public final void deliver(Message message) {
    requireTaken(message);
    accept(message);
  }

  /**
   * As {@link #deliver}, for a message that was addressed to a group.
   *
   * @throws IllegalArgumentException if the port does not {@linkplain #takes take} it
   */
  public final void deliverToGroup(Message message) {
    requireTaken(message);
    machine.accept(this, new Machine.ToGroup(message));
  }

  private void requireTaken(Message message) {
    if (!takes(message)) {
      throw new IllegalArgumentException("this port does not take " + message);
    }
  }

  /**
   * Tells the machine that the transfer of a message that this port sent has failed. A report that
   * no rule takes is ignored.
   */
  public final void transferFailed(Message message) {
    machine.accept(this, new TransferFailure(message));
  }

  /** Passes every message that this port sends to {@code listener}, during the sending step. */
  public final void onOutput(Consumer<? super Message> listener) {
    Objects.requireNonNull(listener, "listener");
    listeners = Arrays.copyOf(listeners, listeners.length + 1);
    listeners[listeners.length - 1] = listener;
  }

  /**
   * Delivers the output of each port to the other, with its address. An {@code optional out} that
   * the other does not take is dropped.
   */
  public final void connect(Port other) {
    forwardTo(other);
    other.forwardTo(this);
  }

  private void forwardTo(Port other) {
    Objects.requireNonNull(other, "other");
    onOutput(
        message -> {
          if (isOptional(message) && !other.takes(message)) {
            return;
          }
          if (sendingToGroup) {
            other.deliverToGroup(message);
          } else {
            other.deliver(message);
          }
        });
  }

  /** Returns whether the spec lists {@code message} after {@code optional out}. */
  @Internal
  protected boolean isOptional(Message message) {
    return false;
  }

  /** Tells a rule how the message that it is looking at was addressed. */
  @Internal
  public final boolean isTakingFromGroup() {
    return takingFromGroup;
  }

  /** Tells a listener how the message that it is being given is addressed. */
  @Internal
  public final boolean isSendingToGroup() {
    return sendingToGroup;
  }

  final void takeFromGroup(boolean fromGroup) {
    takingFromGroup = fromGroup;
  }

  /** A machine takes no step within a step, so nothing else is sent from here meanwhile. */
  final void emitToGroup(Message message) {
    sendingToGroup = true;
    try {
      tell(message);
    } finally {
      sendingToGroup = false;
    }
  }

  /** Hands a message to the machine. */
  @Internal
  protected final void accept(Message message) {
    machine.accept(this, Objects.requireNonNull(message, "message"));
  }

  /** Hands a message to the listeners. */
  @Internal
  protected final void emit(Message message) {
    machine.send(this, message);
  }

  final void tell(Message message) {
    for (int index = 0; index < listeners.length; index++) {
      listeners[index].accept(message);
    }
  }
}
