package example.network;

import dev.tetragen.reference.Application;
import dev.tetragen.reference.Terminal;
import dev.tetragen.runtime.Bits;
import dev.tetragen.runtime.Message;
import dev.tetragen.runtime.machine.Clock;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import tetra.ss.Address;

/** A terminal on its thread, with a user who acts from another. */
final class User implements Application {
  private final String name;
  private final int ssi;
  private final ScheduledExecutorService thread;
  private final Terminal terminal;
  private final BlockingQueue<Message> screen = new LinkedBlockingQueue<>();

  User(String name, int ssi, ScheduledExecutorService thread, Consumer<Bits> uplink) {
    this.name = name;
    this.ssi = ssi;
    this.thread = thread;
    terminal = new Terminal(Clock.real(thread), uplink, this);
  }

  Address address() {
    return new Address.Local(ssi);
  }

  void does(Message request) {
    CompletableFuture.runAsync(() -> terminal.request(request), thread).join();
  }

  /** Waits for a primitive of that type, and passes over any other. */
  <T extends Message> T sees(Class<T> type) throws InterruptedException {
    while (true) {
      Message shown = screen.poll(30, TimeUnit.SECONDS);
      if (shown == null) {
        throw new IllegalStateException(name + " was shown no " + type.getSimpleName());
      } else if (type.isInstance(shown)) {
        return type.cast(shown);
      }
    }
  }

  void clearScreen() {
    screen.clear();
  }

  String status() {
    boolean open = CompletableFuture.supplyAsync(terminal::microphoneOpen, thread).join();
    return name
        + ": microphone "
        + (open ? "open" : "shut")
        + ", "
        + screen.size()
        + " indications on the screen";
  }

  /** Only for the terminal's own thread. */
  void receive(Bits pdu) {
    terminal.receive(pdu);
  }

  @Override
  public void show(Message primitive) {
    screen.add(primitive);
  }

  @Override
  public boolean allowsListening() {
    return true;
  }
}
