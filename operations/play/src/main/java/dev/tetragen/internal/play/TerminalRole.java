package dev.tetragen.internal.play;

import dev.tetragen.log.LoggedPdu;
import dev.tetragen.reference.Application;
import dev.tetragen.reference.Terminal;
import dev.tetragen.runtime.Bits;
import dev.tetragen.runtime.Message;
import java.util.Map;
import java.util.Set;

/** A terminal, whose user acts only when a line says so. */
final class TerminalRole implements Role, Application {
  /** The address of all radios. */
  private static final int EVERYBODY = Node.LARGEST_SSI;

  private final Stage stage;
  private final int user;
  private final Set<Integer> groups;
  private final boolean allowsListening;
  private final Terminal terminal;
  private boolean microphoneOpen;

  TerminalRole(Stage stage, int user, Set<Integer> groups, boolean allowsListening) {
    this.stage = stage;
    this.user = user;
    this.groups = groups;
    this.allowsListening = allowsListening;
    terminal =
        new Terminal(
            stage.clock(), user, bits -> stage.send(LoggedPdu.up(user, bits), Map.of()), this);
    stage.observers().forEach(terminal::observe);
  }

  @Override
  public LoggedPdu.Direction hears() {
    return LoggedPdu.Direction.DOWN;
  }

  @Override
  public void receive(LoggedPdu pdu) {
    if (pdu.ssi() == user) {
      terminal.receiveAlone(pdu.bits());
    } else if (groups.contains(pdu.ssi()) || pdu.ssi() == EVERYBODY) {
      terminal.receiveInGroup(pdu.ssi(), pdu.bits());
    } else {
      stage.tell("dropped", pdu.ssi() + " is not this terminal, nor one of its groups");
    }
  }

  @Override
  public Runnable prepare(String name, Node arguments) {
    return switch (name) {
      case "linkBroken" -> plain(arguments, terminal::linkBroken);
      case "linkResumed" -> plain(arguments, terminal::linkResumed);
      case "linkReopened" -> plain(arguments, terminal::linkReopened);
      case "transferFailed" -> {
        Node bits = arguments.only("bits").get("bits");
        if (!bits.text().matches("[01]*")) {
          throw bits.fault("must be a string of 0 and 1");
        }
        yield () -> terminal.transferFailed(Bits.parse(bits.text()));
      }
      default -> {
        Message request = Signals.read(name, arguments);
        yield () -> terminal.request(request);
      }
    };
  }

  private static Runnable plain(Node arguments, Runnable action) {
    arguments.only();
    return action;
  }

  @Override
  public void look() {
    if (terminal.microphoneOpen() != microphoneOpen) {
      microphoneOpen = !microphoneOpen;
      stage.tell("microphone", microphoneOpen ? "open" : "shut");
    }
  }

  @Override
  public void show(Message primitive) {
    stage.tell("shown", Signals.write(primitive));
  }

  @Override
  public void status(Message primitive) {
    stage.tell("status", Signals.write(primitive));
  }

  @Override
  public void note(Message primitive) {
    stage.tell("hidden", Signals.write(primitive));
  }

  @Override
  public void notPossible(Message request) {
    stage.tell("notPossible", Signals.write(request));
  }

  @Override
  public boolean allowsListening() {
    return allowsListening;
  }
}
