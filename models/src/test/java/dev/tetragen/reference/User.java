package dev.tetragen.reference;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.runtime.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A terminal, and what its application has been told. */
final class User implements Application {
  final int ssi;
  final Terminal terminal;
  final List<Message> notes = new ArrayList<>();
  final List<Message> impossible = new ArrayList<>();
  final List<String> dropped = new ArrayList<>();
  boolean allowsListening = true;
  Consumer<Message> onShown = message -> {};

  private final World world;
  private final List<Message> shown = new ArrayList<>();

  User(World world, int ssi) {
    this.world = world;
    this.ssi = ssi;
    terminal = new Terminal(world.clock, bits -> world.fromTerminal(ssi, bits), this);
  }

  /** Makes a request, and lets all that follows from it happen. */
  void does(Message request) {
    terminal.request(request);
    world.settle();
  }

  /** Returns what the user has been shown since they last looked. */
  List<Message> shown() {
    List<Message> all = List.copyOf(shown);
    shown.clear();
    return all;
  }

  /** The same, if exactly one such primitive is among it. */
  <T extends Message> T saw(Class<T> type) {
    List<Message> all = shown();
    assertThat(all)
        .filteredOn(type::isInstance)
        .as("%s among %s", type.getSimpleName(), all)
        .hasSize(1);
    return all.stream().filter(type::isInstance).map(type::cast).findFirst().orElseThrow();
  }

  boolean isHeard() {
    return terminal.microphoneOpen();
  }

  @Override
  public void show(Message primitive) {
    shown.add(primitive);
    onShown.accept(primitive);
  }

  @Override
  public void note(Message primitive) {
    notes.add(primitive);
  }

  @Override
  public boolean allowsListening() {
    return allowsListening;
  }

  @Override
  public void notPossible(Message request) {
    impossible.add(request);
  }

  @Override
  public void dropped(String reason) {
    dropped.add(reason);
  }
}
