package dev.tetragen.runtime.machine;

import dev.tetragen.runtime.Message;
import dev.tetragen.runtime.internal.Handling;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** A machine of the shape that is generated, whose rules a test supplies. */
final class Scripted extends Machine<Scripted.State> implements Observer<Scripted.State> {
  enum State {
    FIRST,
    SECOND
  }

  record Word(String text) implements Message {
    @Override
    public String toString() {
      return text;
    }
  }

  final class Line extends Port {
    Line() {
      super(Scripted.this);
    }

    @Override
    public boolean takes(Message message) {
      return message instanceof Word;
    }
  }

  final Line line = new Line();
  final Timer timer;
  final List<String> seen = new ArrayList<>();
  private final Map<String, Supplier<Handling>> rules = new HashMap<>();

  Scripted(Clock clock, Duration timeout) {
    super(clock, State.FIRST);
    timer = timer("T", timeout);
    observe(this);
  }

  void on(String input, Runnable handler) {
    rule(
        input,
        () -> {
          handler.run();
          return Handling.TAKEN;
        });
  }

  void rule(String input, Supplier<Handling> rule) {
    rules.put(input, rule);
  }

  void receive(String word) {
    line.deliver(new Word(word));
  }

  void send(String word) {
    line.emit(new Word(word));
  }

  @Override
  protected Handling dispatch(Port port, Object input) {
    return rules.getOrDefault(input.toString(), () -> Handling.UNEXPECTED).get();
  }

  @Override
  public void transition(State from, Object input, State to) {
    seen.add(from == to ? input.toString() : input + ">" + to);
  }

  @Override
  public void unexpected(State state, Object input) {
    seen.add(input + "?");
  }
}
